import type { IntList } from '../operators/lists.js';
import { extentOf, SPREAD } from './key-table.js';

/** Bit number `Math.imul(hash, multiplier) >>> shift` is set for every hash of a set, and for few others. */
export interface KeyFilter {
  readonly bits: Int32Array;
  readonly multiplier: number;
  readonly shift: number;
}

/** Small enough to stay in the processor's cache, and tested without a branch. */
export function keyFilter(hashes: IntList): KeyFilter {
  const [, span] = extentOf(hashes);
  // Hashes that lie close together keep their low bits, so that neighbours share a word and no two share a bit.
  const isDense = span <= hashes.length * 512;
  const shift = Math.clz32(Math.min(Math.max(isDense ? span * 2 : 0, hashes.length * 32, 256), 2 ** 27));
  const multiplier = isDense ? 1 << shift : SPREAD;
  const bits = new Int32Array(2 ** (27 - shift));
  for (let entry = 0; entry < hashes.length; entry++) {
    const bit = Math.imul(hashes.items[entry], multiplier) >>> shift;
    bits[bit >>> 5] |= 1 << bit;
  }
  return { bits, multiplier, shift };
}
