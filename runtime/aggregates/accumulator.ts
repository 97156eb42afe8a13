import type { Value } from '../values/types.js';

/** The state of one group of an aggregate that has no inline code. */
export interface Accumulator {
  add(...values: Value[]): void;
  /** May be called more than once, between additions. */
  result(): Value;
  /** Adds everything that `later` has seen. It lets a sliding window frame cost O(log n) a row. */
  merge?(later: this): void;
}
