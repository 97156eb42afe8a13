import { at, badParameterList, missingParameter, parameterLabel } from '../errors.js';
import type { Value } from '../types.js';
import { propertyOf, type Converter } from './nested.js';

/** For a statement with `?` markers. Too few values are reported one by one, since some may be optional. */
export function checkParameterList(params: unknown, count: number): void {
  if (Array.isArray(params) ? params.length > count : params !== undefined && params !== null) {
    throw badParameterList(count);
  }
}

/** The caller's value for a marker's name or position. A property that is there but undefined is NULL, not missing. */
export function givenParameter(params: unknown, key: string | number, optional: boolean): unknown {
  const holder = Object(params) as object;
  const raw = propertyOf(holder, key);
  if (raw === undefined && !optional && !Object.hasOwn(holder, key)) throw missingParameter(key);
  return raw ?? null;
}

/** The slow path of reading a parameter. */
export function convertParameter(params: unknown, key: string | number, optional: boolean, convert: Converter): Value {
  const raw = givenParameter(params, key, optional);
  try {
    return raw === null ? null : convert(raw);
  } catch (error) {
    throw at(parameterLabel(key), error);
  }
}
