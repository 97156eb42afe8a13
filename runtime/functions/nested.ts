// Functions on arrays and JSON.
import { exporterOf } from '../values/boundary/by-type.js';
import { classOf } from '../values/errors.js';
import { jsonToText } from '../values/json.js';
import type { SqlType, Value } from '../values/types.js';
import { badArgument } from './errors.js';

type Elements = readonly Value[];

export function elementAt(array: Elements, position: number): Value {
  return array[position - 1] ?? null;
}

export function concatenateArrays(a: Elements | null, b: Elements | null): Elements | null {
  return a && b ? [...a, ...b] : (a ?? b);
}

export function joinElements(array: readonly (string | null)[], separator: string): string {
  return array.filter((element) => element !== null).join(separator);
}

/** Only an object's own properties count. */
export function jsonField(json: Value, key: string): Value {
  const isPresent = classOf(json) === 'Object' && Object.hasOwn(json as object, key);
  return isPresent ? ((json as Record<string, Value | undefined>)[key] ?? null) : null;
}

/** A negative index counts from the end. */
export function jsonElement(json: Value, index: number): Value {
  return Array.isArray(json) ? ((json as Elements).at(index) ?? null) : null;
}

export function jsonElements(json: Value): Elements {
  if (!Array.isArray(json)) throw badArgument('This function', `a JSON array, not ${jsonToText(json).slice(0, 40)}`);
  return Array.from(json as Elements, (element) => element ?? null);
}

export function jsonTexts(json: Value): Elements {
  return jsonElements(json).map((element) => (element === null ? null : jsonToText(element)));
}

export function toJson(value: Value, type: SqlType): Value {
  return exporterOf(type)(value) as Value;
}

/** Of two values with one key, the later stays. */
export function jsonObject(keys: readonly (string | null)[], values: Elements): Value {
  if (keys.includes(null)) throw badArgument('A JSON object', 'keys that are not NULL');
  return Object.fromEntries(keys.map((key, i) => [key, values[i]])) as Value;
}

export function jsonKind(json: Value): string {
  if (Array.isArray(json)) return 'array';
  return classOf(json) === 'Date' ? 'string' : typeof json;
}

/** For a conversion that changes only a value's type. */
export function identity(value: Value): Value {
  return value;
}
