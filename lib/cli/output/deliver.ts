import { resolve } from 'node:path';
import { printableLines } from '../../files/printable.js';
import { writeFiles } from '../../files/write.js';
import type { Context } from '../terminal.js';

/** Writes a command's result to the file `out`, or else to standard output. */
export function deliver(text: string, out: string | undefined, { terminal: { stdout, cwd } }: Context): void {
  if (out === undefined) stdout.write(stdout.isTTY ? printableLines(text) : text);
  else writeFiles([{ path: resolve(cwd, out), text }], cwd);
}
