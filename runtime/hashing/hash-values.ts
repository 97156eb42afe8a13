import { trimBlanks } from '../values/text.js';
import type { Exact, Value } from '../values/types.js';
import { SPREAD } from './key-table.js';

const asDouble = /* @__PURE__ */ new Float64Array(1);
const asWords = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ (() => asDouble.buffer)());

/** A 32-bit integer is its own hash. */
export function hashNumber(value: Exact): number {
  if (typeof value === 'bigint')
    return Number(BigInt.asIntN(32, value ^ ((value >> 32n) * 0x9e3779b1n) ^ (value >> 64n)));
  if ((value | 0) === value) return value | 0;
  asDouble[0] = value;
  return Math.imul(asWords[0] ^ (asWords[0] >>> 15), SPREAD) ^ asWords[1];
}

/** A text that two ROW or ARRAY values share exactly when they are not distinct. */
export function compositeKey(value: Value): string {
  if (Array.isArray(value)) return `[${(value as Value[]).map(compositeKey).join()}]`;
  if (typeof value === 'string') return JSON.stringify(trimBlanks(value));
  return typeof value === 'bigint' ? `${value}n` : JSON.stringify(value);
}
