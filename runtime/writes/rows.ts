import type { Table } from '../storage/table.js';
import type { Assigned, Change, Row } from './contract.js';
import { nullNotAllowed } from './errors.js';

export function readRow(table: Table, position: number): Row {
  return table.data.columns.map((column) => column[position]);
}

/** Fills in a new row's generated columns, and refuses a NULL where there may be none. */
export function completeRow(table: Table, change: Change, row: Row): Row {
  change.generate?.(row, table.database);
  for (let field = 0; field < row.length; field++) if (row[field] === null) requireNullable(table, field);
  return row;
}

export function requireNullable(table: Table, field: number): void {
  if (!table.definition.columns[field].nullable) throw nullNotAllowed(table, field);
}

/** What the row at `position` would be with new `values` for the change's fields. */
export function updatedRow(table: Table, change: Change, position: number, values: Assigned): Row {
  const row = readRow(table, position);
  change.fields?.forEach((field, i) => {
    const value = values[i];
    if (value !== undefined) row[field] = value;
  });
  return completeRow(table, change, row);
}
