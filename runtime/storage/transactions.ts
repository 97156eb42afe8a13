import type { CursorState } from '../activation/stored.js';
import type { Engine } from './engine.js';
import { asyncTransaction, closedByRollback, noTransaction, notAFunction, transactionNotOwned } from './errors.js';
import { abortStatement, beginStatement, endStatement } from './statement.js';

export type Savepoint = Readonly<{ name: string; mark: number }>;

/** An open transaction. */
export interface Frame {
  readonly mark: number;
  /** The number of statements that were running when it began. Only code at that depth may end it. */
  readonly depth: number;
  /** Whether `transaction(fn)` will end it. */
  readonly managed: boolean;
  readonly savepoints: Savepoint[];
}

export function beginTransaction(database: Engine, managed: boolean): void {
  database.frames.push({ mark: database.log.mark, depth: database.depth, managed, savepoints: [] });
}

export function endTransaction(database: Engine, action: 'commit' | 'roll back'): void {
  const frame = database.frames.at(-1);
  if (!frame) throw noTransaction(action);
  if (frame.managed || frame.depth !== database.depth) throw transactionNotOwned(action);
  finish(database, database.frames.length - 1, action === 'commit');
}

export function runTransaction<Result>(database: Engine, work: () => Result): Result {
  if (typeof work !== 'function') throw notAFunction();
  // Such a function would go on after the transaction has ended, so it is not even started.
  if (/Async|Generator/.test(work.constructor.name)) throw asyncTransaction();
  const level = database.frames.length;
  beginTransaction(database, true);
  let succeeded = false;
  try {
    const result = work();
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') throw asyncTransaction();
    succeeded = true;
    return result;
  } finally {
    finish(database, level, succeeded);
  }
}

/** Ends the transaction at `level`, with any that were left open inside it. */
function finish(database: Engine, level: number, commit: boolean): void {
  const [{ mark }] = database.frames.splice(level);
  beginStatement(database);
  try {
    if (commit) endStatement(database);
  } catch (error) {
    rollBack(database, mark);
    throw error;
  }
  if (!commit) rollBack(database, mark);
  else if (level === 0) leaveCurrentRows(database);
}

function rollBack(database: Engine, mark: number): void {
  try {
    closeCursors(database);
  } finally {
    abortStatement(database, mark);
  }
}

/** As in Derby, a cursor that is held over a commit must move before it has a current row again. */
function leaveCurrentRows(database: Engine): void {
  for (const { cursor } of database.namedCursors.values()) (cursor as CursorState).position = undefined;
}

export function closeCursors(database: Engine): void {
  for (const { cursor } of database.cursors) (cursor as CursorState).abort(closedByRollback());
}
