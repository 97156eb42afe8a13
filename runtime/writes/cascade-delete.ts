// Finds all that a delete entails before anything is written. Rows wait in lists, so a long chain needs no stack.
import { openTarget } from '../storage/access.js';
import type { Table } from '../storage/table.js';
import { addDelete, addUpdate, type Batch, newBatch } from './batch.js';
import type { Change, Referrer } from './contract.js';
import { stillReferenced } from './errors.js';
import { childrenOf } from './foreign-keys.js';
import { readRow } from './rows.js';

interface Cascade {
  /** A table's deletes share one batch, but each foreign key that sets columns has its own. */
  readonly batches: Map<Change | Referrer, Batch>;
  readonly doomed: Map<Table, Set<number>>;
  /** The deletes that have rows whose children are yet to be found. */
  readonly unfinished: Set<Batch>;
}

/** The delete and its consequences, in the order in which their triggers fire: children before their parents. */
export function cascadeDelete(root: Batch): Batch[] {
  const { referrers } = root.change;
  if (!referrers?.some((referrer) => referrer.change ?? referrer.restrict)) return [root];
  const cascade: Cascade = {
    batches: new Map([[root.change, root]]),
    doomed: new Map([[root.table, new Set(root.positions)]]),
    unfinished: new Set([root]),
  };
  for (const batch of cascade.unfinished) {
    cascade.unfinished.delete(batch);
    const { table, change, positions, oldRows } = batch;
    const first = oldRows.length;
    for (let i = first; i < positions.length; i++) oldRows.push(readRow(table, positions[i]));
    if (oldRows.length === first) continue;
    for (const referrer of change.referrers ?? []) follow(cascade, batch, first, referrer);
  }
  return childrenFirst(cascade, root, new Set(), []);
}

/** Takes a foreign key's action for the parents from number `first` on. */
function follow(cascade: Cascade, { table, oldRows }: Batch, first: number, referrer: Referrer): void {
  const { foreignKey, restrict, values } = referrer;
  const batch = batchFor(cascade, table, referrer);
  if (!batch && !restrict) return;
  for (let i = first; i < oldRows.length; i++) {
    const children = childrenOf(table, foreignKey, oldRows[i]);
    for (let position; (position = children.next()) >= 0;) {
      if (!batch) throw stillReferenced(table, foreignKey, oldRows[i]);
      if (values) addUpdate(batch, position, values(table.database));
      else doom(cascade, batch, position);
    }
  }
}

function keyOf(referrer: Referrer): Change | Referrer {
  return referrer.change && !referrer.values ? referrer.change() : referrer;
}

function batchFor({ batches }: Cascade, parent: Table, referrer: Referrer): Batch | undefined {
  const change = referrer.change?.();
  const key = keyOf(referrer);
  if (change && !batches.has(key)) batches.set(key, newBatch(openTarget(parent.database, change.table), change));
  return batches.get(key);
}

function doom({ doomed, unfinished }: Cascade, batch: Batch, position: number): void {
  let positions = doomed.get(batch.table);
  if (!positions) doomed.set(batch.table, (positions = new Set()));
  if (positions.has(position)) return;
  positions.add(position);
  addDelete(batch, position);
  unfinished.add(batch);
}

function childrenFirst(cascade: Cascade, batch: Batch, seen: Set<Batch>, ordered: Batch[]): Batch[] {
  seen.add(batch);
  for (const referrer of batch.change.event === 'DELETE' ? (batch.change.referrers ?? []) : []) {
    const child = cascade.batches.get(keyOf(referrer));
    if (child && !seen.has(child)) childrenFirst(cascade, child, seen, ordered);
  }
  ordered.push(batch);
  return ordered;
}
