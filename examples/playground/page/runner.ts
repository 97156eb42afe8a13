import type { Reply, Request } from '../protocol.js';

const TIME_LIMIT_SECONDS = 10;
/** How long a run that is no longer wanted may go on. Waiting for it keeps the worker, and its compiler, warm. */
const PATIENCE_MS = 700;

type Listener = (reply: Reply, request: Request) => void;

/** Runs one request at a time in a worker, which is replaced whenever it has to be stopped. */
export class Runner {
  readonly #listener: Listener;
  #worker?: Worker;
  #isReady = false;
  #running?: Request;
  #waiting?: Request;
  #timer?: number;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  /** Replies to earlier requests are dropped from now on. */
  run(request: Request): void {
    if (this.#running && !this.#waiting)
      this.#after(PATIENCE_MS, () => {
        this.#discardWorker();
        this.#next();
      });
    this.#waiting = request;
    this.#next();
  }

  stop(message: string): void {
    const request = this.#waiting ?? this.#running;
    if (!request) return;
    this.#waiting = undefined;
    this.#discardWorker();
    this.#listener({ kind: 'finished', problems: [{ severity: 'error', message }] }, request);
  }

  #start(): Worker {
    const worker = new Worker('worker.js', { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = ({ message }) => this.stop(message ?? 'The compiler could not be loaded. Is the server running?');
    return worker;
  }

  #discardWorker(): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#isReady = false;
    this.#running = undefined;
    this.#worker = undefined;
  }

  #receive(reply: Reply): void {
    if (reply.kind === 'ready') this.#isReady = true;
    if (this.#running && !this.#waiting) this.#listener(reply, this.#running);
    if (reply.kind === 'finished') {
      clearTimeout(this.#timer);
      this.#running = undefined;
    }
    this.#next();
  }

  #next(): void {
    this.#worker ??= this.#start();
    if (!this.#isReady || this.#running || !this.#waiting) return;
    [this.#running, this.#waiting] = [this.#waiting, undefined];
    this.#worker.postMessage(this.#running);
    this.#after(TIME_LIMIT_SECONDS * 1000, () => this.stop(`Stopped after ${TIME_LIMIT_SECONDS} seconds.`));
  }

  #after(ms: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, ms);
  }
}
