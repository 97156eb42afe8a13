// ON CONFLICT. A proposed row may meet one in the table, or one that the statement proposed earlier.
import { compositeKey } from '../hashing/hash-values.js';
import { scanRange } from '../storage/indexes/range.js';
import type { Table } from '../storage/table.js';
import type { Value } from '../values/types.js';
import type { Row } from './contract.js';
import { changedTwice } from './errors.js';

/** The position of a row that has one of `row`'s keys, or -1. */
export function findConflict(table: Table, indexes: readonly number[], row: Row): number {
  for (const index of indexes) {
    const key = uniqueKey(table, index, row);
    const position = key ? findKey(table, index, key) : -1;
    if (position >= 0) return position;
  }
  return -1;
}

/** Records the keys of a row to insert, unless an earlier row took one of them. */
export function reserveKeys(table: Table, indexes: readonly number[], taken: Set<string>, row: Row): boolean {
  const texts = indexes.flatMap((index) => {
    const key = uniqueKey(table, index, row);
    return key ? compositeKey([index, key]) : [];
  });
  if (texts.some((text) => taken.has(text))) return false;
  for (const text of texts) taken.add(text);
  return true;
}

/** DO UPDATE cannot change a row that its own statement inserts. */
export function claimKeys(table: Table, indexes: readonly number[], taken: Set<string>, row: Row): void {
  if (!reserveKeys(table, indexes, taken, row)) throw changedTwice(table);
}

/** The row's key, unless a NULL sets it apart from every other. */
function uniqueKey({ definition }: Table, index: number, row: Row): Value[] | undefined {
  const { columns, nullsEqual } = definition.indexes[index];
  const key = columns.map((field) => row[field]);
  return nullsEqual || !key.includes(null) ? key : undefined;
}

function findKey({ data, definition }: Table, index: number, key: readonly Value[]): number {
  const firstNull = key.indexOf(null);
  if (firstNull < 0) return data.indexes[index].equal(key).next();
  // No probe matches a NULL, but in reverse order those rows come first.
  const { columns } = definition.indexes[index];
  const wanted = compositeKey(key);
  const rows = scanRange(data.indexes[index], key.slice(0, firstNull), null, null, true);
  for (let position; (position = rows.next()) >= 0;) {
    const candidate = columns.map((field) => data.columns[field][position]);
    if (candidate[firstNull] !== null) break;
    if (compositeKey(candidate) === wanted) return position;
  }
  return -1;
}
