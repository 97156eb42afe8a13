// Copies the caller's rows into tables in bulk: whole columns first, then the keys, with one entry in the undo log.
import { repeatedKey } from '../activation/errors.js';
import { isIterable } from '../activation/sources.js';
import type { Exact, Value } from '../values/types.js';
import { nextValue, restartCounter, valueAfter, type Counter } from './counters.js';
import type { Engine } from './engine.js';
import { notTables, unknownTable } from './errors.js';
import { readRows } from './read-rows.js';
import { atomically } from './statement.js';
import type { Table } from './table.js';
import { checkUnique, findDuplicate } from './unique.js';

/** Adds the rows given for each table, and checks every constraint. `given` is laid out like `sources`. */
export function loadRows(database: Engine, given: unknown): void {
  if (given === undefined) return;
  atomically(database, () => {
    const paths = database.allTables().map(({ definition }) => definition.path);
    const load = (group: unknown, prefix: readonly string[]): void => {
      if (typeof group !== 'object' || group === null || isIterable(group)) throw notTables();
      for (const [key, entry] of Object.entries(group)) {
        if (entry === undefined) continue;
        const path = [...prefix, key];
        const table = database.tableAt(path);
        if (table) appendRows(table, entry);
        else if (paths.some((known) => path.every((step, i) => known[i] === step))) load(entry, path);
        else throw unknownTable(path);
      }
    };
    load(given, []);
    verifyLoaded(database);
  });
}

/** Adds rows to one table, inside a statement. Of its constraints, only NOT NULL and unique keys are checked. */
export function fillTable(table: Table, source: unknown): void {
  appendRows(table, source);
  table.dropUnpacked();
}

export function verifyLoaded(database: Engine): void {
  database.schema.verify?.(database);
  for (const table of database.allTables()) table.dropUnpacked();
}

/** The table's rows from position `start` on are the caller's, numbered from 0. */
export function checkLoadedKeys(table: Table, start: number): void {
  const { definition } = table;
  definition.indexes.forEach(({ unique, columns }, index) => {
    const first = unique ? findDuplicate(table, index) : -1;
    if (first < 0) return;
    if (first < start) checkUnique(table, index);
    const second = table.data.indexes[index].nextWithKey(first);
    const keys = columns.map((field) => definition.columns[field].key);
    repeatedKey({ table: definition }, first - start, second - start, keys);
  });
}

function appendRows(table: Table, source: unknown): void {
  const { definition, database, identity } = table;
  const start = table.size;
  const identityColumn = definition.identity?.column ?? 0;
  if (identity) restartCounter(database, identity, identity.next);
  const added = readRows(definition, source, (row) => {
    if (identity) row[identityColumn] = identityOf(identity, row[identityColumn]);
    definition.complete?.(row, database);
  });
  table.setRows(start === 0 ? added : table.data.copyColumns().map((column, field) => column.concat(added[field])));
  checkLoadedKeys(table, start);
}

/** A given value moves the counter past it, so that later inserts do not repeat it. */
function identityOf(counter: Counter, given: Value | undefined): Value {
  if (given === undefined || given === null) return nextValue(counter);
  const { definition, next } = counter;
  const value = given as Exact;
  if (next !== null && (definition.increment > 0 ? value >= next : value <= next)) {
    counter.next = valueAfter(definition, value);
  }
  return value;
}
