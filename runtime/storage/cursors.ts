import type { CursorState, Reader } from '../activation/stored.js';
import type { Engine } from './engine.js';
import { columnNotUpdatable, cursorNotUpdatable, cursorOnOtherTable, noCurrentRow, noSuchCursor } from './errors.js';
import type { Table } from './table.js';

export function findCursor(database: Engine, name: string): CursorState | undefined {
  return database.namedCursors.get(name)?.cursor;
}

/** The row that WHERE CURRENT OF means. `fields` are the columns that an UPDATE sets, or null for a DELETE. */
export function currentPosition(table: Table, name: string, fields: readonly number[] | null): number {
  const reader: Reader | undefined = table.database.namedCursors.get(name);
  if (!reader?.cursor) throw noSuchCursor(name);
  const { updatable, position } = reader.cursor;
  if (!updatable) throw cursorNotUpdatable(name);
  if (table.database.tableAt(updatable.table.path) !== table) {
    throw cursorOnOtherTable(name, table.definition, fields !== null);
  }
  const forbidden = fields?.find((field) => !updatable.fields.includes(field));
  if (forbidden !== undefined) throw columnNotUpdatable(name, table.definition.columns[forbidden].key);
  if (position === undefined || !table.isReadBy(reader) || table.data.live[position] !== 1) throw noCurrentRow(name);
  return position;
}
