// `routine` names a routine with its kind: "function slug".
import { SqlError } from '../sql-error.js';
import { classOf } from '../values/errors.js';

const THREW = '38000';

/** Where one routine calls another, the first failure stays the cause. */
export function routineFailed(routine: string, thrown: unknown): SqlError {
  if (thrown instanceof SqlError && thrown.sqlState === THREW) return thrown;
  const isObject = Object(thrown) === thrown;
  const message = isObject ? (thrown as Partial<Error>).message : String(thrown);
  const reason = typeof message === 'string' ? message : `it threw this ${classOf(thrown)}.`;
  return new SqlError(THREW, `The ${routine} failed: ${reason}`, { cause: thrown });
}

export function asynchronousRoutine(routine: string): SqlError {
  return new SqlError('39000', `The ${routine} is asynchronous, but SQL cannot wait for a promise.`);
}

export function wrongResult(routine: string, wanted: string, result: unknown): SqlError {
  const found = result === null || result === undefined ? String(result) : `this ${classOf(result)}`;
  return new SqlError('22005', `The ${routine} must give ${wanted}, not ${found}.`);
}

export function notAnAggregator(routine: string): SqlError {
  return new SqlError('42ZC4', `The ${routine} must be a class with the methods accumulate and terminate.`);
}

export function tooManyResultSets(routine: string, given: number, declared: number): SqlError {
  return new SqlError('39000', `The ${routine} declares DYNAMIC RESULT SETS ${declared}, but gave ${given}.`);
}

export function mayNotModify(routine: string): SqlError {
  const message = `The ${routine} changed data, which needs MODIFIES SQL DATA and is never allowed in a BEFORE trigger.`;
  return new SqlError('38002', message);
}

export function proceduresTooDeep(limit: number): SqlError {
  return new SqlError('54038', `Procedures and the statements that they run are nested more than ${limit} deep.`);
}

export function noConnection(): SqlError {
  const message = 'A generated module cannot compile SQL text. Run a precompiled statement on this.database instead.';
  return new SqlError('08003', message);
}
