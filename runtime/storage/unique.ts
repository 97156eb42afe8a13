import { describeKey } from './describe-key.js';
import { duplicateKey } from './errors.js';
import type { Table } from './table.js';

/** The position of a row whose key in that unique index is repeated, or -1. It does not scan the table. */
export function findDuplicate(table: Table, index: number): number {
  return table.data.indexes[index].repeatedKey();
}

export function checkUnique(table: Table, index: number, sqlState = '23505'): void {
  const position = findDuplicate(table, index);
  if (position < 0) return;
  const { definition, data } = table;
  const { name, columns } = definition.indexes[index];
  const row = data.columns.map((column) => column[position]);
  throw duplicateKey(sqlState, definition, name, describeKey(definition, columns, row));
}
