// The SQL and the data files that a command line names.
import { basename, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { SourceFile, Warning } from '../compile/diagnostics.js';
import { NO_FILE } from '../compile/options.js';
import type { DataOptions, ReadOptions } from '../data/options.js';
import { EncodedText } from '../files/decode.js';
import { readText, statOf } from '../files/read.js';
import { isSqlFile } from '../project/workspace.js';
import { stdinTaken } from './errors.js';
import { withProgress } from './output/progress.js';
import type { Context } from './terminal.js';

export const STDIN = '-';

/** A data file, and the table that it is for. */
export type TableFile = Readonly<{ table: string; path: string }>;

export type DataFlags = DataOptions & Readonly<{ encoding?: string }>;

/** Reads `orders=2026.csv`, or `order items.csv`, which is the table `order_items`. */
export function tableFileOf(operand: string, cwd: string): TableFile {
  const named = statOf(resolve(cwd, operand)) ? null : /^([^=/\\]+)=(.+)$/s.exec(operand);
  if (named) return { table: named[1], path: named[2] };
  const stem = basename(operand)
    .replace(/\.[^.]*$/, '')
    .normalize('NFC');
  const word = stem.replace(/[^\p{L}\p{N}_]+/gu, '_').replace(/^_+|_+$/g, '');
  return { table: operand === STDIN ? 'stdin' : word.replace(/^(?!\p{L})/u, 't'), path: operand };
}

/** Whether an operand names a file or folder. SQL text has a space or a bracket in it. */
export function isPath(operand: string, cwd: string): boolean {
  return isSqlFile(operand) || !/[\s(]/.test(operand) || statOf(resolve(cwd, operand)) !== undefined;
}

export async function readSql(operand: string, encoding: string | undefined, context: Context): Promise<SourceFile> {
  const { workspace } = context;
  if (!isPath(operand, workspace.cwd)) return workspace.remember(NO_FILE, operand.replace(/\r\n?/g, '\n'));
  const source = await open(operand, encoding, context);
  return workspace.remember(source.name, source.toString());
}

/** Opens a data file for some work, and shows how far that has got. */
export async function readData<Result>(
  path: string,
  flags: DataFlags,
  context: Context,
  work: (source: EncodedText, options: ReadOptions) => Result,
): Promise<Result> {
  const source = await open(path, flags.encoding, context);
  const warn = (warning: Warning): void => context.workspace.report([warning]);
  return withProgress(context.terminal.stderr, source.name, (progress) => work(source, { ...flags, warn, progress }));
}

async function open(
  path: string,
  encoding: string | undefined,
  { terminal, workspace }: Context,
): Promise<EncodedText> {
  const options = { encoding, warn: (warning: Warning) => workspace.report([warning]) };
  const absolute = resolve(workspace.cwd, path);
  if (path !== STDIN) return readText(absolute, { ...options, name: workspace.nameOf(absolute) });
  if (terminal.stdin.readableEnded) throw stdinTaken();
  return new EncodedText(await buffer(terminal.stdin), { ...options, name: '<stdin>' });
}
