// Undoable changes to the tables and sequences of a Database. They belong inside a statement.
import { newCounter } from './counters.js';
import type { SequenceDefinition, TableDefinition } from './definition.js';
import type { Engine } from './engine.js';
import { nullColumn } from './row-store.js';
import { onUndo } from './statement.js';
import { Table } from './table.js';

export function addTable(database: Engine, definition: TableDefinition): Table {
  const table = new Table(database, definition);
  register(table);
  return table;
}

export function dropTable(table: Table): void {
  table.database.unregister(table);
  onUndo(table.database, () => table.database.register(table));
}

/**
 * Gives a table a new name, columns or indexes. Its identity goes on from where it was. No constraint is checked.
 * `origins` has the old number of each column, or null for a new one, which is filled with NULLs.
 */
export function alterTable(table: Table, definition: TableDefinition, origins?: readonly (number | null)[]): void {
  const { data, identity, definition: old } = table;
  const columns = origins?.map((origin) => (origin === null ? nullColumn(data.size) : data.copyColumn(origin)));
  const counter = definition.identity ? newCounter(definition.identity) : null;
  if (counter && identity) counter.next = identity.next;
  dropTable(table);
  table.change({ definition, identity: counter });
  if (columns || definition.layout !== old.layout) {
    table.setRows(columns ?? data.copyColumns());
  } else {
    data.setIndexes(definition);
    onUndo(table.database, () => data.setIndexes(old));
  }
  table.dropUnpacked();
  register(table);
}

/** Makes statements read the caller's rows in place of the table's own, or with undefined, its own again. */
export function attachRows(table: Table, rows: Iterable<unknown> | undefined): void {
  table.change({ attached: rows });
}

export function addSequence(database: Engine, definition: SequenceDefinition): void {
  const byName = database.sequencesIn(definition.schema);
  byName.set(definition.name, newCounter(definition));
  onUndo(database, () => byName.delete(definition.name));
}

export function dropSequence(database: Engine, schema: string, name: string): void {
  const byName = database.sequencesIn(schema);
  const counter = byName.get(name);
  if (!counter) return;
  byName.delete(name);
  onUndo(database, () => byName.set(name, counter));
}

function register(table: Table): void {
  table.database.register(table);
  onUndo(table.database, () => table.database.unregister(table));
}
