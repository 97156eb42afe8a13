// A group's exact sum is a double for as long as that is exact. What does not fit is carried in a bigint beside it.
import { toExact } from '../values/exact.js';
import type { Exact } from '../values/types.js';

/** The carried part of each sum that has one, by the sum's place. */
export type Carries = Map<number, bigint>;

/** Moves `sum + value` into the carry, and gives the sum to go on with. */
export function carry(carries: Carries, place: number, sum: number, value: Exact): number {
  carries.set(place, (carries.get(place) ?? 0n) + BigInt(sum) + BigInt(value));
  return 0;
}

export function withCarry(carries: Carries, place: number, sum: number): Exact {
  return toExact((carries.get(place) ?? 0n) + BigInt(sum));
}
