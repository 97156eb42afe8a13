import { tableOf } from '../storage/access.js';
import type { Positions } from '../storage/contract.js';
import type { Table } from '../storage/table.js';
import type { Value } from '../values/types.js';
import type { ForeignKey, Row } from './contract.js';
import { defer, isDeferred } from './deferral.js';
import { missingParent, stillReferenced } from './errors.js';
import { readRow } from './rows.js';

function holdsKey(table: Table, index: number, key: readonly Value[]): boolean {
  return table.data.indexes[index].equal(key).next() >= 0;
}

/** Whether the child at `position` has a parent, or a NULL in its key. */
export function hasParent(child: Table, parent: Table, foreignKey: ForeignKey, position: number): boolean {
  const { columns } = child.data;
  const { index, matches } = foreignKey.parent;
  if (matches.length === 1) {
    const value = columns[matches[0]][position];
    return value === null || parent.data.indexes[index].find(value) >= 0;
  }
  const key = matches.map((field) => columns[field][position]);
  return key.includes(null) || holdsKey(parent, index, key);
}

export function childrenOf(parent: Table, { child }: ForeignKey, parentRow: Row): Positions {
  const key = child.matches.map((field) => parentRow[field]);
  return tableOf(parent.database, child.table).data.indexes[child.index].equal(key);
}

/** Whether any row of the parent has the key that `oldRow` had. */
export function keySurvives(parent: Table, { parent: { index } }: ForeignKey, oldRow: Row): boolean {
  const key = parent.definition.indexes[index].columns.map((field) => oldRow[field]);
  return holdsKey(parent, index, key);
}

export function requireParent(child: Table, foreignKey: ForeignKey, position: number): void {
  if (hasParent(child, tableOf(child.database, foreignKey.parent.table), foreignKey, position)) return;
  if (!isDeferred(child.database, foreignKey)) throw missingParent(child, foreignKey, readRow(child, position));
  deferOrphan(child, foreignKey, position);
}

/** NO ACTION: once the statement has written, a key that is gone must have no children. */
export function requireNoOrphans(parent: Table, foreignKey: ForeignKey, oldRow: Row): void {
  const children = childrenOf(parent, foreignKey, oldRow);
  let position = children.next();
  if (position < 0 || keySurvives(parent, foreignKey, oldRow)) return;
  if (!isDeferred(parent.database, foreignKey)) throw stillReferenced(parent, foreignKey, oldRow);
  const child = tableOf(parent.database, foreignKey.child.table);
  for (; position >= 0; position = children.next()) deferOrphan(child, foreignKey, position);
}

function deferOrphan(child: Table, foreignKey: ForeignKey, position: number): void {
  const parent = tableOf(child.database, foreignKey.parent.table);
  defer(child, foreignKey, position, (orphan) => {
    if (child.data.live[orphan] && !hasParent(child, parent, foreignKey, orphan)) {
      throw missingParent(child, foreignKey, readRow(child, orphan), '23516');
    }
  });
}
