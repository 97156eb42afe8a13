// A JSON value is held as the JavaScript value itself. At the top, JSON's null is SQL's NULL.
import { classOf, invalidJson, jsonTooDeep } from './errors.js';
import type { Value } from './types.js';

const MAX_DEPTH = 1000;

/** Sets an own property, even one named `__proto__`. */
export function setProperty(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

function copyAt(value: unknown, depth: number): Value {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value + 0;
  if (depth >= MAX_DEPTH) throw jsonTooDeep(MAX_DEPTH);
  if (Array.isArray(value)) return Array.from(value, (item) => copyAt(item, depth + 1));
  if (classOf(value) === 'Date' && !Number.isNaN(Number(value))) return (value as Date).toISOString();
  if (classOf(value) !== 'Object') throw invalidJson(value);
  const copy = {};
  for (const [key, item] of Object.entries(value))
    if (item !== undefined) setProperty(copy, key, copyAt(item, depth + 1));
  return copy;
}

/** A deep copy, as a round trip through JSON text would give. What that would lose, such as NaN or a Map, is an error. */
export function copyJson(value: unknown): Value {
  return copyAt(value, 0);
}

export function parseJson(text: string): Value {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw invalidJson(text);
  }
  return copyJson(parsed);
}

export function formatJson(value: Value): string {
  return JSON.stringify(copyJson(value));
}

/** As `formatJson`, but a string has no quotes. */
export function jsonToText(value: Value): string {
  const copy = copyJson(value);
  return typeof copy === 'string' ? copy : JSON.stringify(copy);
}
