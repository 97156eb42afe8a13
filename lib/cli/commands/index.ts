// What each command takes. Its code is loaded only when it runs, so that start-up stays quick.
import { Option } from 'commander';
import {
  dataOptions,
  formatOptions,
  outOption,
  projectOptions,
  settingOptions,
  statementOptions,
  tableOption,
} from '../options.js';
import type { Context } from '../terminal.js';

/** Commander has checked the flags against the command's options. */
export type Action = (operands: string[], flags: never, context: Context) => void | Promise<void>;

export interface CommandDefinition {
  readonly name: string;
  readonly summary: string;
  readonly operands: readonly [syntax: string, description: string];
  readonly options: readonly Option[];
  readonly examples: readonly string[];
  readonly load: () => Promise<Action>;
}

const SQL_FILES = ['[files...]', '.sql files, or folders of them'] as const;
const DATA_FILES = 'CSV, TSV, JSON or JSON Lines files, each as file or table=file';

export function commandDefinitions(): CommandDefinition[] {
  return [
    {
      name: 'build',
      summary: 'Compile .sql files to JavaScript modules, with types and source maps',
      operands: SQL_FILES,
      options: [outOption(), new Option('-w, --watch', 'build again after each change'), ...projectOptions()],
      examples: ['reports.sql --schema schema.sql', 'queries --schema schema.sql --out generated --watch'],
      load: async () => (await import('./build.js')).build,
    },
    {
      name: 'check',
      summary: 'Report the faults in .sql files, and write nothing',
      operands: SQL_FILES,
      options: [
        new Option('--stale', 'also fail if a build would change any generated file'),
        outOption(),
        ...projectOptions(),
      ],
      examples: ['reports.sql --schema schema.sql', 'queries --schema schema.sql --out generated --stale'],
      load: async () => (await import('./check.js')).check,
    },
    {
      name: 'explain',
      summary: 'Print the plan of each statement, with its estimated rows',
      operands: ['[files...]', '.sql files, folders of them, or SQL text'],
      options: [
        new Option('-a, --analyze', 'run each statement on the data, and show the actual rows too'),
        tableOption(),
        ...statementOptions(),
        ...projectOptions(),
        ...dataOptions(),
      ],
      examples: [
        'reports.sql --schema schema.sql',
        '"SELECT * FROM orders WHERE total > 100" --analyze --table orders.csv',
      ],
      load: async () => (await import('./explain.js')).explain,
    },
    {
      name: 'run',
      summary: 'Run SQL on data files, and print the rows',
      operands: ['<sql>', 'a .sql file, SQL text, or - to read it from standard input'],
      options: [tableOption(), ...statementOptions(), ...formatOptions(), ...projectOptions(), ...dataOptions()],
      examples: [
        '"SELECT COUNT(*) AS n FROM orders" --table orders.csv',
        'reports.sql --schema schema.sql --table customers.json --table orders=orders.csv --param since=2026-01-01 --format json',
      ],
      load: async () => (await import('./run.js')).run,
    },
    {
      name: 'shell',
      summary: 'Type SQL at a prompt',
      operands: ['[files...]', DATA_FILES],
      options: [tableOption(), ...formatOptions(), ...projectOptions(), ...dataOptions()],
      examples: ['orders.csv customers.json', '--schema schema.sql'],
      load: async () => (await import('../shell/index.js')).shell,
    },
    {
      name: 'infer',
      summary: 'Write CREATE TABLE statements for data files',
      operands: ['<files...>', DATA_FILES],
      options: [
        new Option('-o, --out <file>', 'write to this file, which must be new'),
        ...settingOptions(),
        ...dataOptions(),
      ],
      examples: ['orders.csv people=customers.json', 'orders.csv --out tables.sql'],
      load: async () => (await import('./infer.js')).infer,
    },
    {
      name: 'analyze',
      summary: 'Write the statistics of data files, for --stats',
      operands: ['[files...]', DATA_FILES],
      options: [
        new Option('-o, --out <file>', 'write to this file, not to standard output'),
        tableOption(),
        ...projectOptions().filter(({ long }) => long !== '--stats' && long !== '--exact-numbers'),
        ...dataOptions(),
      ],
      examples: ['orders.csv customers.json --schema schema.sql --out stats.json'],
      load: async () => (await import('./analyze.js')).analyze,
    },
  ];
}
