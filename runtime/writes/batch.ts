import type { Table } from '../storage/table.js';
import type { Assigned, Change, Row } from './contract.js';
import { changedTwice } from './errors.js';
import { completeRow } from './rows.js';

/** Rows that wait for one change, so that a statement has read everything before it writes anything. */
export interface Batch {
  readonly table: Table;
  readonly change: Change;
  /** The rows to update or delete, and once an insert is written, its new rows. */
  positions: number[];
  /** An update's values for each position. */
  values: Assigned[];
  /** What triggers and foreign keys see. Updates and deletes fill these only if there are any. */
  oldRows: Row[];
  newRows: Row[];
}

export function newBatch(table: Table, change: Change): Batch {
  return { table, change, positions: [], values: [], oldRows: [], newRows: [] };
}

export function addInsert(batch: Batch, row: Row): void {
  batch.newRows.push(completeRow(batch.table, batch.change, row));
}

export function addUpdate(batch: Batch, position: number, values: Assigned): void {
  batch.positions.push(position);
  batch.values.push(values);
}

export function addDelete(batch: Batch, position: number): void {
  batch.positions.push(position);
}

/** MERGE and ON CONFLICT may change each row only once. */
export function claimRow(table: Table, claimed: Set<number>, position: number): void {
  if (claimed.has(position)) throw changedTwice(table);
  claimed.add(position);
}

/** Keeps only the rows that pass a test. */
export function filterBatch(batch: Batch, keep: (position: number, i: number) => boolean): void {
  const kept = batch.positions.map(keep);
  batch.positions = batch.positions.filter((_, i) => kept[i]);
  batch.values = batch.values.filter((_, i) => kept[i]);
}
