// A statement happens as a whole or not at all. Outside a transaction, it commits as it ends.
import type { Engine } from './engine.js';

/** Returns the mark that `abortStatement` needs. */
export function beginStatement(database: Engine): number {
  database.depth++;
  return database.log.mark;
}

/** If a deferred check fails, this throws and leaves the statement open, to be aborted. */
export function endStatement(database: Engine): void {
  dropInnerFrames(database);
  if (database.depth === 1 && database.checks.size > 0 && database.frames.length === 0) runChecks(database);
  leave(database);
}

export function abortStatement(database: Engine, mark: number): void {
  dropInnerFrames(database);
  database.log.undoTo(mark);
  leave(database);
}

export function atomically<Result>(database: Engine, work: () => Result): Result {
  const mark = beginStatement(database);
  try {
    const result = work();
    endStatement(database);
    return result;
  } catch (error) {
    abortStatement(database, mark);
    throw error;
  }
}

export function onUndo(database: Engine, action: () => void): void {
  database.log.record(action);
}

/** Asks for `check` to run before the transaction commits, unless one with that key already waits. */
export function checkAtCommit(database: Engine, key: string, check: () => void): void {
  if (database.checks.has(key)) return;
  database.checks.set(key, check);
  onUndo(database, () => database.checks.delete(key));
}

export function dropCheck(database: Engine, key: string): void {
  const check = database.checks.get(key);
  if (!check) return;
  database.checks.delete(key);
  onUndo(database, () => database.checks.set(key, check));
}

/** Runs waiting checks now. One that throws goes on waiting. */
export function runChecks(database: Engine, keys: Iterable<string> = database.checks.keys()): void {
  for (const key of keys) {
    database.checks.get(key)?.();
    dropCheck(database, key);
  }
}

/** A transaction that a routine began and left open becomes part of the statement that called it. */
function dropInnerFrames({ frames, depth }: Engine): void {
  while (frames.length > 0 && frames[frames.length - 1].depth >= depth) frames.pop();
}

function leave(database: Engine): void {
  database.depth--;
  settleIfIdle(database);
}

/** With no statement or transaction open, every change is either undone or there to stay. */
export function settleIfIdle(database: Engine): void {
  if (database.depth > 0 || database.frames.length > 0) return;
  database.log.clear();
  if (database.locals.size > 0) database.locals.clear();
  if (database.untidy.length > 0) for (const table of database.untidy.splice(0)) table.compact();
}
