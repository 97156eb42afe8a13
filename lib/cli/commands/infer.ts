import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathOf } from '../../catalog/paths.js';
import { createTableSql } from '../../data/ddl.js';
import { readTable } from '../../data/table.js';
import type { BuildSettings } from '../../project/config.js';
import { configOf } from '../config.js';
import { sameTable, wouldOverwrite } from '../errors.js';
import { type DataFlags, readData, tableFileOf } from '../inputs.js';
import { deliver } from '../output/deliver.js';
import type { Context } from '../terminal.js';

export async function infer(operands: string[], flags: BuildSettings & DataFlags, context: Context): Promise<void> {
  const { workspace } = context;
  const { dialect = 'furlong', encoding } = configOf(flags, workspace);
  // People edit a schema, so one is never replaced.
  if (flags.out !== undefined && existsSync(resolve(workspace.cwd, flags.out))) throw wouldOverwrite(flags.out);

  const statements = new Map<string, string>();
  for (const operand of operands) {
    const { table, path } = tableFileOf(operand, workspace.cwd);
    if (statements.has(table.toUpperCase())) throw sameTable(table);
    const { columns } = await readData(path, { ...flags, encoding }, context, readTable);
    statements.set(table.toUpperCase(), `${createTableSql(pathOf(table), columns, dialect)}\n`);
  }
  deliver([...statements.values()].join('\n'), flags.out, context);
}
