// Undoable changes to rows. They belong inside a statement, and check no constraint.
import type { Value } from '../values/types.js';
import { noteUpdate } from './cursors.js';
import type { RowStore } from './row-store.js';
import type { Table } from './table.js';

export function insertRow(table: Table, row: readonly Value[]): number {
  const position = table.data.append(row);
  table.database.log.record(leaveGap, table, position);
  return position;
}

/** Does nothing to a row that has been deleted. */
export function updateRow(table: Table, position: number, fields: readonly number[], values: readonly Value[]): void {
  const { data } = table;
  if (data.live[position] !== 1) return;
  if (table.database.namedCursors.size > 0) noteUpdate(table.database, position);
  for (let i = 0; i < fields.length; i++) {
    const old = data.columns[fields[i]][position];
    if (Object.is(old, values[i])) continue;
    data.setCell(position, fields[i], values[i]);
    table.database.log.record(restoreCell, data, position, fields[i], old);
  }
}

/** False if the row was already gone. Its cells can be read until the transaction ends. */
export function deleteRow(table: Table, position: number): boolean {
  const { data } = table;
  if (data.live[position] !== 1) return false;
  leaveGap(table, position);
  table.database.log.record(reviveRow, data, position);
  return true;
}

export function truncateTable(table: Table): void {
  table.setRows();
}

/** An undone insert leaves a gap too, so that no scan under way meets another row at its position. */
function leaveGap(table: Table, position: number): void {
  table.data.remove(position);
  table.noteGaps();
}

function reviveRow(data: RowStore, position: number): void {
  data.revive(position);
}

function restoreCell(data: RowStore, position: number, field: number, value: Value): void {
  data.setCell(position, field, value);
}
