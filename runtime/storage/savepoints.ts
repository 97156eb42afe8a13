// A savepoint belongs to the innermost open transaction.
import type { Engine } from './engine.js';
import { noSuchSavepoint, savepointExists, savepointOutsideTransaction, transactionNotOwned } from './errors.js';
import { closeCursors, type Savepoint } from './transactions.js';

export function savepointNames(database: Engine): string[] {
  return database.frames.at(-1)?.savepoints.map(({ name }) => name) ?? [];
}

export function setSavepoint(database: Engine, name: string): void {
  const savepoints = savepointsOf(database);
  if (savepoints.some((savepoint) => savepoint.name === name)) throw savepointExists(name);
  savepoints.push({ name, mark: database.log.mark });
}

/** The savepoint stays, and later ones go. Without a name, it is the latest. */
export function rollbackToSavepoint(database: Engine, name?: string): void {
  const savepoints = savepointsOf(database);
  const at = placeOf(savepoints, name);
  savepoints.length = at + 1;
  database.log.undoTo(savepoints[at].mark);
  closeCursors(database);
}

/** Later savepoints go too. */
export function releaseSavepoint(database: Engine, name: string): void {
  const savepoints = savepointsOf(database);
  savepoints.length = placeOf(savepoints, name);
}

function savepointsOf(database: Engine): Savepoint[] {
  const frame = database.frames.at(-1);
  if (!frame) throw savepointOutsideTransaction();
  if (frame.depth !== database.depth) throw transactionNotOwned('use a savepoint of');
  return frame.savepoints;
}

function placeOf(savepoints: readonly Savepoint[], name: string | undefined): number {
  const at = savepoints.findLastIndex((savepoint) => name === undefined || savepoint.name === name);
  if (at < 0) throw noSuchSavepoint(name);
  return at;
}
