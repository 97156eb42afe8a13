import type { ReadStream } from 'node:tty';
import type { SourceFile } from '../../compile/diagnostics.js';
import { NO_FILE } from '../../compile/options.js';
import { printableLines } from '../../files/printable.js';
import { counted } from '../../wording.js';
import type { OutputOptions } from '../output/index.js';
import { Parameters } from '../parameters.js';
import { type Context, printDiagnostics } from '../terminal.js';
import type { Outcome, Workbench } from '../workbench.js';

/** More rows than this would push all else off the screen. */
const ROWS_SHOWN = 200;

/** The state of a shell, and its ways of answering. */
export class Shell {
  readonly workbench: Workbench;
  readonly context: Context;
  readonly isInteractive: boolean;
  output: OutputOptions;
  showsTimes = false;
  hasQuit = false;

  constructor(workbench: Workbench, output: OutputOptions, context: Context) {
    this.workbench = workbench;
    this.context = context;
    this.isInteractive = Boolean(context.terminal.stdin.isTTY && context.terminal.stdout.isTTY);
    this.output = { ...output, limit: this.isInteractive ? ROWS_SHOWN : undefined };
  }

  print(text: string): void {
    this.context.terminal.stdout.write(`${printableLines(text)}\n`);
  }

  /** Prints a remark for a person. A script's output holds only results. */
  say(text: string): void {
    if (this.isInteractive) this.print(text);
  }

  typed(text: string): SourceFile {
    return this.context.workspace.remember(NO_FILE, text);
  }

  runText(text: string): void {
    this.runFile(this.typed(text));
  }

  /** Stops at the first statement that fails. */
  runFile(file: SourceFile): void {
    for (const piece of this.workbench.split(file)) {
      const start = performance.now();
      const outcome = this.workbench.run(piece, file, new Parameters(), this.output);
      const time = this.showsTimes ? ` in ${(performance.now() - start).toFixed(1)} ms` : '';
      if (this.showsTimes || this.isInteractive) this.print(this.#summary(outcome, time));
    }
  }

  /** Does some work, and reports its failure. Meanwhile Ctrl+C ends the process, since nothing else can stop a query. */
  async interruptibly(work: () => void | Promise<void>): Promise<void> {
    const stdin = this.context.terminal.stdin as Partial<ReadStream>;
    const wasRaw = stdin.isRaw;
    if (wasRaw) stdin.setRawMode?.(false);
    try {
      await work();
    } catch (error) {
      this.context.workspace.fail(error);
    } finally {
      if (wasRaw) stdin.setRawMode?.(true);
    }
    printDiagnostics(this.context);
  }

  #summary({ rows, changes }: Outcome, time: string): string {
    if (rows === undefined) return `${changes === undefined ? 'Done' : `${counted(changes, 'row')} changed`}${time}`;
    const { limit = Infinity } = this.output;
    return `${counted(rows, 'row')}${time}${rows > limit ? `, of which the first ${limit} are shown (see .limit)` : ''}`;
  }
}
