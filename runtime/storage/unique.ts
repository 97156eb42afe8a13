import { duplicateKey } from './errors.js';
import { encoderOf } from './snapshot/values.js';
import type { Table } from './table.js';

/** The position of a row whose key in that index is repeated, or -1. Without one, it takes constant time. */
export function findDuplicate(table: Table, index: number): number {
  return table.data.indexes[index].repeatedKey();
}

export function checkUnique(table: Table, index: number, sqlState = '23505'): void {
  const position = findDuplicate(table, index);
  if (position < 0) return;
  const { definition, data } = table;
  const key = definition.indexes[index].columns.map((field) => {
    const column = definition.columns[field];
    return `${column.key} = ${JSON.stringify(encoderOf(column.type)(data.columns[field][position]))}`;
  });
  throw duplicateKey(sqlState, definition, definition.indexes[index].name, key.join(', '));
}
