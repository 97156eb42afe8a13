// An action never overwrites a value that the statement has already changed. That ends every cycle, and lets
// `SET id = id + 1, parent = parent + 1` mean what it says.
import { openTarget } from '../storage/access.js';
import type { Table } from '../storage/table.js';
import { addUpdate, type Batch, filterBatch, newBatch } from './batch.js';
import type { Assigned, ForeignKey, Referrer, Row } from './contract.js';
import { childrenOf } from './foreign-keys.js';

/** Each updated row as it was before the statement. */
export type Originals = Map<Table, Map<number, Row>>;

export function rememberOriginals(originals: Originals, { table, positions, oldRows }: Batch): void {
  const rows = originals.get(table) ?? new Map<number, Row>();
  originals.set(table, rows);
  positions.forEach((position, i) => rows.has(position) || rows.set(position, oldRows[i]));
}

export function dropOverwrites(originals: Originals, batch: Batch): void {
  const { table, change, values } = batch;
  const { columns } = table.data;
  filterBatch(batch, (position, i) => {
    const original = originals.get(table)?.get(position);
    const isChanged = (field: number, j: number): boolean =>
      values[i][j] !== undefined && columns[field][position] !== original?.[field];
    return !original || !change.fields?.some(isChanged);
  });
}

/** The numbers of the batch's rows that have children under a key which the update changes. */
export function changedParents({ table, oldRows, newRows }: Batch, foreignKey: ForeignKey): number[] {
  return [...oldRows.keys()].filter(
    (i) =>
      foreignKey.child.matches.some((field) => oldRows[i][field] !== newRows[i][field]) &&
      childrenOf(table, foreignKey, oldRows[i]).next() >= 0,
  );
}

/** What an update, which is yet to be written, does to the children under one foreign key. */
export function cascadeUpdate(parents: Batch, { foreignKey, change, values }: Referrer): Batch | undefined {
  const changed = change ? changedParents(parents, foreignKey) : [];
  if (!change || changed.length === 0) return undefined;
  const { table, oldRows, newRows } = parents;
  const batch = newBatch(openTarget(table.database, foreignKey.child.table), change());
  for (const i of changed) {
    const children = childrenOf(table, foreignKey, oldRows[i]);
    for (let position; (position = children.next()) >= 0;) {
      addUpdate(batch, position, values?.(table.database) ?? newKey(batch, foreignKey, oldRows[i], newRows[i]));
    }
  }
  return batch;
}

function newKey({ table, change }: Batch, { child }: ForeignKey, oldRow: Row, newRow: Row): Assigned {
  const keyFields = table.definition.indexes[child.index].columns;
  return (change.fields ?? []).map((field) => {
    const source = child.matches[keyFields.indexOf(field)];
    return oldRow[source] === newRow[source] ? undefined : newRow[source];
  });
}
