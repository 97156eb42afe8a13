import type { Value } from '../values/types.js';
import type { Accumulator } from './accumulator.js';

/** Scaling by a power of two changes no digit. */
export const SHRINK = 2 ** -64;

/** `shrunkSum` adds up the same values, each times SHRINK. */
export function meanOfSums(sum: number, shrunkSum: number, count: number): number | null {
  if (count === 0) return null;
  return Number.isFinite(sum) ? sum / count : shrunkSum / count / SHRINK;
}

class Mean implements Accumulator {
  #count = 0;
  #sum = 0;
  #shrunkSum = 0;

  add(value: Value): void {
    this.#count++;
    this.#sum += Number(value);
    this.#shrunkSum += Number(value) * SHRINK;
  }

  result(): Value {
    return meanOfSums(this.#sum, this.#shrunkSum, this.#count);
  }

  merge(later: this): void {
    this.#count += later.#count;
    this.#sum += later.#sum;
    this.#shrunkSum += later.#shrunkSum;
  }
}

/** The mean of doubles, even if their sum is beyond the range of a double. */
export function unboundedMean(): Accumulator {
  return new Mean();
}
