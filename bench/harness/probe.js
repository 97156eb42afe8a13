import { fork } from 'node:child_process';

export class Timeout extends Error {}

/** A module of probes/ in a process of its own, so that no measurement inherits another's heap or compiled code. */
export class Probe {
  #child;

  constructor(name, nodeFlags = []) {
    this.#child = fork(new URL('probe-process.js', import.meta.url), [name], {
      execArgv: ['--expose-gc', '--max-old-space-size=8192', ...nodeFlags],
      serialization: 'advanced',
    });
    process.once('exit', this.stop);
  }

  /** Calls an export of the module. The process is ended if that takes longer than `seconds`. */
  call(name, argument, seconds) {
    const child = this.#child;
    return new Promise((resolve, reject) => {
      const settle = (error, value) => {
        clearTimeout(timer);
        child.off('message', onMessage).off('exit', onExit);
        if (error) reject(error);
        else resolve(value);
      };
      const onMessage = ({ error, value }) => settle(error === undefined ? undefined : new Error(error), value);
      const onExit = (code, signal) => settle(new Error(`The process ended with ${signal ?? `status ${code}`}.`));
      const onTimeout = () => {
        this.stop();
        settle(new Timeout(`No answer within ${seconds} s.`));
      };
      const timer = seconds === undefined ? undefined : setTimeout(onTimeout, seconds * 1000);
      child.on('message', onMessage).on('exit', onExit);
      child.send({ name, argument }, (error) => error && settle(error));
    });
  }

  stop = () => {
    process.off('exit', this.stop);
    this.#child.kill('SIGKILL');
  };
}

/** Makes one call in a new process. */
export async function callOnce(module, name, argument) {
  const probe = new Probe(module);
  try {
    return await probe.call(name, argument);
  } finally {
    probe.stop();
  }
}
