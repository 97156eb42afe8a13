import { Call } from '../activation/call.js';
import type { CursorState, Reader } from '../activation/stored.js';
import type { Engine } from './engine.js';
import { columnNotUpdatable, cursorNotUpdatable, cursorOnOtherTable, noCurrentRow, noSuchCursor } from './errors.js';
import { RowStore } from './row-store.js';
import type { Table } from './table.js';

/** The row that WHERE CURRENT OF means. `fields` are the columns that an UPDATE sets, or null for a DELETE. */
export function currentPosition(table: Table, name: string, fields: readonly number[] | null, spelling = name): number {
  const { namedCursors } = table.database;
  const reader: Reader | undefined = namedCursors.get(name) ?? namedCursors.get(spelling);
  if (!reader?.cursor) throw noSuchCursor(name);
  const { updatable, position } = reader.cursor;
  if (!updatable) throw cursorNotUpdatable(name);
  if (table.database.tableAt(updatable.table.path) !== table) {
    throw cursorOnOtherTable(name, table.definition, fields !== null);
  }
  const forbidden = fields?.find((field) => !updatable.fields.includes(field));
  if (forbidden !== undefined) throw columnNotUpdatable(name, table.definition.columns[forbidden].key);
  if (position === undefined || !table.isReadBy(reader) || table.data.live[position] !== 1) throw noCurrentRow(name);
  if (reader.cursor.updated === position && !stillMatches(table, reader.cursor, position)) throw noCurrentRow(name);
  return position;
}

export function noteUpdate(database: Engine, position: number): void {
  for (const { cursor } of database.namedCursors.values()) if (cursor?.position === position) cursor.updated = position;
}

/** As in Derby, a row that an update has taken out of the cursor's result is no longer its current row. */
function stillMatches(
  { definition, data, database }: Table,
  { updatable, params }: CursorState,
  position: number,
): boolean {
  if (!updatable?.matches) return true;
  const rowAlone = new RowStore(
    definition,
    data.columns.map((column) => [column[position]]),
  );
  const sources = { original: database, findTable: () => ({ openTable: () => rowAlone }) };
  return updatable.matches(sources, params, new Call(false)) === true;
}
