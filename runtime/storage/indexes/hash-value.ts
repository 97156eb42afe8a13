import type { Value } from '../../values/types.js';

const BLANK = 32;
const asDouble = /* @__PURE__ */ new Float64Array(1);
const asWords = /* @__PURE__ */ (() => new Int32Array(asDouble.buffer))();

/** Scrambles 32 bits. No two inputs give the same output. */
export function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}

/** Folds a value into a hash. Values that SQL finds equal fold alike. */
export function hashValue(hash: number, value: Value): number {
  if (typeof value === 'number' && (value | 0) === value) return mix(hash ^ value);
  return typeof value === 'string' ? hashText(hash, value) : hashOther(hash, value);
}

function hashText(hash: number, text: string): number {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === BLANK) end--;
  for (let i = 0; i < end; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return mix(hash ^ end);
}

function hashOther(hash: number, value: Value): number {
  if (typeof value === 'number') {
    asDouble[0] = value;
    return mix(mix(hash ^ asWords[0]) ^ asWords[1]);
  }
  if (typeof value === 'bigint') {
    for (let rest = value; rest !== 0n && rest !== -1n; rest >>= 32n) hash = mix(hash ^ Number(rest & 0xffffffffn));
    return hash;
  }
  if (Array.isArray(value)) return (value as Value[]).reduce(hashValue, mix(hash ^ value.length));
  return mix(hash ^ (value ? 0x2545f491 : 0x4f6cdd1d));
}
