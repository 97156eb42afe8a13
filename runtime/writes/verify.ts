// Judges rows that no statement wrote: those given to createDatabase, restored, or older than a constraint.
import { rowLabel } from '../activation/errors.js';
import type { SqlError } from '../sql-error.js';
import { tableOf } from '../storage/access.js';
import type { PartialRow } from '../storage/definition.js';
import type { Engine } from '../storage/engine.js';
import { loadRows } from '../storage/load.js';
import type { Table } from '../storage/table.js';
import { at } from '../values/errors.js';
import type { Value } from '../values/types.js';
import type { Rules } from './contract.js';
import { checkFailed, missingParent, wrongGeneratedValue } from './errors.js';
import { hasParent } from './foreign-keys.js';
import { readRow } from './rows.js';

/** Loads rows into tables that already hold some. Errors still number the caller's rows from 0. */
export function loadAfterSeeds(database: Engine, given: unknown): void {
  database.locals.set('seeded', new Map(database.allTables().map((table) => [table, table.size])));
  loadRows(database, given);
}

/** Throws at the first row that an INSERT under these rules would not have made. */
export function verifyRows(database: Engine, rules: Rules): void {
  const table = tableOf(database, rules.table);
  const first = (database.locals.get('seeded') as Map<Table, number> | undefined)?.get(table) ?? 0;
  const { length, live, columns } = table.data;
  const verify = (faultAt: (position: number) => SqlError | false): void => {
    for (let position = first; position < length; position++) {
      const fault = live[position] === 1 && faultAt(position);
      if (fault) throw at(rowLabel(rules.table, position - first), fault);
    }
  };
  if (rules.generate) verify((position) => generationFault(table, rules, position));
  for (const check of rules.checks ?? []) {
    verify((position) => !check.holds(columns, position, database) && checkFailed(table, check));
  }
  for (const foreignKey of rules.parents ?? []) {
    const parent = tableOf(database, foreignKey.parent.table);
    verify(
      (position) =>
        !hasParent(table, parent, foreignKey, position) && missingParent(table, foreignKey, readRow(table, position)),
    );
  }
}

/** Gives a loaded row the generated columns that it lacks. */
export function fillGenerated({ generate }: Rules, row: PartialRow, database: Engine): void {
  const generated = Array.from(row, (value) => value ?? null);
  generate?.(generated, database);
  generated.forEach((value, field) => (row[field] ??= value));
}

function generationFault(table: Table, { generate }: Rules, position: number): SqlError | false {
  const row = readRow(table, position);
  generate?.(row, table.database);
  const field = row.findIndex((value, field) => !isSame(value, table.data.columns[field][position]));
  return field >= 0 && wrongGeneratedValue(table, field);
}

function isSame(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
  const entries = Object.entries(left) as [string, Value][];
  return (
    entries.length === Object.keys(right).length &&
    entries.every(([key, value]) => isSame(value, (right as Record<string, Value>)[key]))
  );
}
