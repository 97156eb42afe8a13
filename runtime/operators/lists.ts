// Growing lists for hash tables and sorts. A plain array changes its inner form with its contents, and V8 throws optimized
// code away each time. The two classes are alike on purpose: shared code would see both kinds of array, and be slow.

import type { Value } from '../values/types.js';

export class IntList {
  /** Longer than `length`. */
  items = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.items = grown(this.items);
    this.items[this.length++] = value;
  }
}

export class DoubleList {
  /** Longer than `length`. */
  items = new Float64Array(8);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.items = grown(this.items);
    this.items[this.length++] = value;
  }
}

/** An empty array that is already in the form that holds anything. */
export function valueList(): Value[] {
  return [null].slice(1);
}

/** An empty array that holds doubles without boxing them, until it is given a bigint. */
export function numberList(): Value[] {
  return [0.5].slice(1);
}

/** A copy with room for more. */
export function grown<T extends Int32Array | Float64Array>(items: T): T {
  const larger = new (items.constructor as new (length: number) => T)(items.length * (items.length < 1e6 ? 4 : 2));
  larger.set(items);
  return larger;
}
