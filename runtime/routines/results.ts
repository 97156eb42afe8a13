// What a routine hands back, on its way into the engine.
import { isIterable } from '../activation/sources.js';
import { nullInRequiredColumn } from '../activation/errors.js';
import { type Converter, propertyOf } from '../values/boundary/nested.js';
import { at } from '../values/errors.js';
import type { Value } from '../values/types.js';
import { asynchronousRoutine, wrongResult } from './errors.js';

export function refusePromise(routine: string, result: unknown): void {
  const promise = result as Partial<PromiseLike<unknown>> | null | undefined;
  if (typeof promise?.then !== 'function') return;
  // Nobody will wait for it, so its rejection must not end the process.
  if (promise instanceof Promise) promise.catch(() => undefined);
  throw asynchronousRoutine(routine);
}

/** The slow path of taking a function's result. */
export function convertResult(routine: string, result: unknown, convert: Converter): Value {
  refusePromise(routine, result);
  try {
    return result === null || result === undefined ? null : convert(result);
  } catch (error) {
    throw at(`The result of the ${routine}`, error);
  }
}

/** The slow path of taking a table function's column, or an output parameter. */
export function convertOutput(routine: string, row: object, key: string, convert: Converter, nullable: boolean): Value {
  const raw = propertyOf(row, key);
  refusePromise(routine, raw);
  try {
    if (raw !== null && raw !== undefined) return convert(raw);
    if (nullable) return null;
    throw nullInRequiredColumn();
  } catch (error) {
    throw at(`The ${key} that the ${routine} gave`, error);
  }
}

export function requireRows(routine: string, result: unknown): Iterable<unknown> {
  if (isIterable(result)) return result;
  refusePromise(routine, result);
  if (Symbol.asyncIterator in Object(result)) throw asynchronousRoutine(routine);
  throw wrongResult(routine, 'an iterable of rows', result);
}

export function requireObject(routine: string, wanted: string, result: unknown): Record<string, unknown> {
  if (typeof result !== 'object' || result === null || Array.isArray(result)) {
    throw wrongResult(routine, wanted, result);
  }
  refusePromise(routine, result);
  return result as Record<string, unknown>;
}
