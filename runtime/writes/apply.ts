// Derby's order of work: RESTRICT, BEFORE triggers, every write, the other constraints, AFTER triggers.
import type { Output } from '../activation/contract.js';
import { checkUnique } from '../storage/unique.js';
import { deleteRow, insertRow, updateRow } from '../storage/writes.js';
import { type Batch, filterBatch } from './batch.js';
import { cascadeDelete } from './cascade-delete.js';
import { cascadeUpdate, changedParents, dropOverwrites, type Originals, rememberOriginals } from './cascade-update.js';
import { enforceCheck, enforceKey } from './constraints.js';
import type { Change, Row } from './contract.js';
import { stillReferenced } from './errors.js';
import { keySurvives, requireNoOrphans, requireParent } from './foreign-keys.js';
import { readRow, requireNullable, updatedRow } from './rows.js';
import { fireTriggers } from './triggers.js';

/** Carries out a batch and all that it entails. */
export function applyBatch(batch: Batch, out: Output): void {
  const { change } = batch;
  if (isWatched(change)) return applyBatches(change.event === 'DELETE' ? cascadeDelete(batch) : [batch], out);
  write(batch);
  enforce(batch);
}

/** Carries out a clause of MERGE. An earlier clause may have deleted some rows, and without rows no trigger fires. */
export function applyClause(batch: Batch, out: Output): void {
  dropDeleted(batch);
  if (batch.positions.length + batch.newRows.length > 0) applyBatch(batch, out);
}

/** Carries out batches as one change: constraints are judged once all are written. */
export function applyBatches(batches: readonly Batch[], out: Output): void {
  for (const batch of batches) fireBefore(batch, out);
  for (const batch of batches) if (batch.change.event === 'DELETE') writeDeletes(batch);
  const consequences = writeUpdates(batches, out);
  for (const batch of batches) if (batch.change.event === 'INSERT') write(batch);
  const all = consequences.length > 0 ? [...consequences.reverse(), ...batches] : batches;
  for (const batch of all) enforce(batch);
  for (const batch of all) fireTriggers(batch, batch.change.after, out);
}

function dropDeleted(batch: Batch): void {
  const { live } = batch.table.data;
  filterBatch(batch, (position) => live[position] === 1);
}

/** Whether anything needs to see the rows before and after. */
function isWatched({ referrers, before, after }: Change): boolean {
  return (referrers ?? before ?? after) !== undefined;
}

function readTransition(batch: Batch): void {
  const { table, change, positions, values } = batch;
  if (change.event === 'INSERT') return;
  batch.oldRows = positions.map((position) => readRow(table, position));
  if (change.fields) batch.newRows = positions.map((position, i) => updatedRow(table, change, position, values[i]));
}

function fireBefore(batch: Batch, out: Output): void {
  if (batch.change.before) readTransition(batch);
  fireTriggers(batch, batch.change.before, out);
}

function writeDeletes(batch: Batch): void {
  if (batch.oldRows.length < batch.positions.length) readTransition(batch);
  write(batch);
}

/** Writes the updates among the batches, and those that their foreign keys lead to. Gives the latter. */
function writeUpdates(batches: readonly Batch[], out: Output): Batch[] {
  const consequences: Batch[] = [];
  let originals: Originals | undefined;
  const writeUpdate = (batch: Batch): void => {
    const { table, change } = batch;
    readTransition(batch);
    const referrers = change.referrers ?? [];
    const restricted = referrers
      .filter(({ restrict }) => restrict)
      .map(({ foreignKey }) => ({ foreignKey, parents: changedParents(batch, foreignKey) }));
    for (const referrer of referrers) {
      const children = cascadeUpdate(batch, referrer);
      if (children) consequences.push(children);
    }
    if (consequences.length > 0) rememberOriginals((originals ??= new Map()), batch);
    write(batch);
    // As in Derby, RESTRICT lets rows swap their keys.
    for (const { foreignKey, parents } of restricted) {
      const lost = parents.find((i) => !keySurvives(table, foreignKey, batch.oldRows[i]));
      if (lost !== undefined) throw stillReferenced(table, foreignKey, batch.oldRows[lost]);
    }
  };
  for (const batch of batches) if (batch.change.event === 'UPDATE') writeUpdate(batch);
  for (const batch of consequences) {
    if (originals) dropOverwrites(originals, batch);
    fireBefore(batch, out);
    writeUpdate(batch);
  }
  return consequences;
}

function write(batch: Batch): void {
  const { table, change, positions, newRows } = batch;
  if (change.event === 'INSERT') for (const row of newRows) positions.push(insertRow(table, row));
  else if (!change.fields) for (const position of positions) deleteRow(table, position);
  else for (let i = 0; i < positions.length; i++) writeFields(batch, change.fields, i);
}

function writeFields({ table, change, positions, values, newRows }: Batch, fields: readonly number[], i: number): void {
  const row = newRows.at(i) ?? (change.generate && updatedRow(table, change, positions[i], values[i]));
  const cells = row ? fields.map((field) => row[field]) : (values[i] as Row);
  for (let j = 0; j < cells.length; j++) if (cells[j] === null) requireNullable(table, fields[j]);
  updateRow(table, positions[i], fields, cells);
}

function enforce(batch: Batch): void {
  const { table, change, oldRows } = batch;
  const { checks, unique, keys, parents, referrers } = change;
  // SET NULL also reaches rows that the statement deletes. As in Derby, only triggers take notice of those.
  if (oldRows.length > 0 && change.fields) dropDeleted(batch);
  const { positions } = batch;
  if (checks) for (const position of positions) for (const check of checks) enforceCheck(table, check, position);
  if (unique) for (const index of unique) checkUnique(table, index);
  if (keys) for (const key of keys) enforceKey(table, key);
  if (parents) for (const key of parents) for (const position of positions) requireParent(table, key, position);
  if (referrers) {
    for (const { foreignKey } of referrers) for (const row of oldRows) requireNoOrphans(table, foreignKey, row);
  }
}
