// The commands that start with a dot.
import { Command, CommanderError } from 'commander';
import { resolve } from 'node:path';
import { didYouMean } from '../../binder/suggest.js';
import { allRelations } from '../../catalog/index.js';
import { findByName } from '../../data/load.js';
import { counted } from '../../wording.js';
import { noSuchTable, shellUsage, stdinTaken, unknownShellCommand } from '../errors.js';
import { type DataFlags, STDIN, type TableFile, tableFileOf } from '../inputs.js';
import { dataOptions } from '../options.js';
import type { OutputOptions } from '../output/index.js';
import { Parameters } from '../parameters.js';
import { describeRelation, listRelations, writtenName } from './describe.js';
import type { Shell } from './shell.js';

interface DotCommand {
  readonly operands: string;
  readonly summary: string;
  /** What the rest of the line must match. */
  readonly accepts: RegExp;
  readonly run: (shell: Shell, rest: string) => void | Promise<void>;
}

export const COMMANDS: ReadonlyMap<string, DotCommand> = new Map<string, DotCommand>([
  ['.tables', { operands: '', summary: 'List the tables and views', accepts: /^$/, run: listRelations }],
  ['.describe', { operands: 'TABLE', summary: 'Show its columns, keys and indexes', accepts: /./, run: describe }],
  [
    '.load',
    {
      operands: '[TABLE=]FILE [OPTIONS]',
      summary: 'Load a CSV, TSV or JSON file, with the options of furlong run',
      accepts: /./,
      run: load,
    },
  ],
  ['.read', { operands: 'FILE', summary: 'Run the statements of a .sql file', accepts: /./, run: read }],
  ['.explain', { operands: 'SQL', summary: 'Show its plan', accepts: /./, run: (shell, sql) => explain(shell, sql) }],
  [
    '.analyze',
    {
      operands: 'SQL',
      summary: 'Show its plan with the actual rows, and change nothing',
      accepts: /./,
      run: (shell, sql) => explain(shell, sql, new Parameters()),
    },
  ],
  [
    '.format',
    {
      operands: 'table|json|jsonl|csv',
      summary: 'Choose how rows are printed',
      accepts: /^(table|jsonl?|csv)$/,
      run: (shell, format) => setOutput(shell, { format: format as OutputOptions['format'] }),
    },
  ],
  [
    '.limit',
    {
      operands: 'ROWS|off',
      summary: 'Print at most this many rows of a result',
      accepts: /^(\d+|off)$/,
      run: (shell, rows) => setOutput(shell, { limit: rows === 'off' ? undefined : Number(rows) }),
    },
  ],
  [
    '.timer',
    {
      operands: 'on|off',
      summary: 'Show how long each statement takes',
      accepts: /^(on|off)$/,
      run: (shell, state) => void (shell.showsTimes = state === 'on'),
    },
  ],
  ['.help', { operands: '', summary: 'Show this list', accepts: /^/, run: help }],
  [
    '.quit',
    {
      operands: '',
      summary: 'Leave. The tables are in memory, and are not kept',
      accepts: /^$/,
      run: (shell) => void (shell.hasQuit = true),
    },
  ],
]);

/** What people type from the habit of other shells. */
const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    exit: '.quit',
    quit: '.quit',
    help: '.help',
    '.exit': '.quit',
    '.schema': '.describe',
    '.mode': '.format',
    '.import': '.load',
  }),
);

export function runCommand(shell: Shell, line: string): void | Promise<void> {
  const [, word, rest] = /^\s*([^\s;]+)\s*(.*?)[\s;]*$/s.exec(line) ?? [];
  const typed = word.toLowerCase();
  const starting = [...COMMANDS.keys()].filter((name) => name.startsWith(typed));
  const name = ALIASES.get(typed) ?? (starting.length === 1 ? starting[0] : typed);
  const command = COMMANDS.get(name);
  if (!command) throw unknownShellCommand(word);
  if (!command.accepts.test(rest)) throw shellUsage(`${name} ${command.operands}`.trim());
  return command.run(shell, rest);
}

export async function loadFile(shell: Shell, file: TableFile, flags?: DataFlags): Promise<void> {
  const { workbench } = shell;
  if (file.path === STDIN) throw stdinTaken();
  const table = await workbench.load(file, flags);
  shell.say(`${writtenName(table)} has ${counted(workbench.session.stored(table).size, 'row')}`);
}

function load(shell: Shell, rest: string): Promise<void> {
  const parser = new Command()
    .argument('<file...>')
    .option('--encoding <name>')
    .helpOption(false)
    .exitOverride()
    .configureOutput({ outputError: () => {} });
  for (const option of dataOptions()) parser.addOption(option);
  try {
    parser.parse(wordsOf(rest), { from: 'user' });
  } catch (error) {
    throw error instanceof CommanderError ? shellUsage(`.load [TABLE=]FILE [OPTIONS] (${error.message})`) : error;
  }
  const given = Object.entries(parser.opts()).filter(([key]) => parser.getOptionValueSource(key) === 'cli');
  const file = tableFileOf(parser.args.join(' '), shell.context.workspace.cwd);
  return loadFile(shell, file, { ...shell.workbench.flags, ...Object.fromEntries(given) });
}

function read(shell: Shell, rest: string): void {
  const { workspace } = shell.context;
  shell.runFile(workspace.read(resolve(workspace.cwd, wordsOf(rest).join(' ')), shell.workbench.flags.encoding));
}

/** Splits at the spaces that are outside quotes. */
function wordsOf(text: string): string[] {
  return (text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

function describe(shell: Shell, rest: string): void {
  const { session } = shell.workbench;
  const name = wordsOf(rest).join(' ');
  const relation = findByName(session, name);
  if (!relation)
    throw noSuchTable(
      name,
      didYouMean(
        name,
        allRelations(session.catalog).map((known) => known.name),
      ),
    );
  describeRelation(shell, relation);
}

function explain(shell: Shell, sql: string, parameters?: Parameters): void {
  const file = shell.typed(sql);
  for (const piece of shell.workbench.split(file)) shell.print(shell.workbench.explain(piece, file, parameters));
}

function setOutput(shell: Shell, change: Partial<OutputOptions>): void {
  shell.output = { ...shell.output, ...change };
}

function help(shell: Shell): void {
  const lines = [...COMMANDS].map(([name, { operands, summary }]) => `${`${name} ${operands}`.padEnd(30)}${summary}`);
  shell.print(lines.join('\n'));
}
