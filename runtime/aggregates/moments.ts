// Sums of deviations from a running mean, which keep their digits where sums of squares would cancel.
import { checkDouble } from '../values/floats.js';
import type { Value } from '../values/types.js';
import type { Accumulator } from './accumulator.js';

class Moments implements Accumulator {
  count = 0;
  meanX = 0;
  meanY = 0;
  xx = 0;
  yy = 0;
  xy = 0;
  readonly #finish: (moments: Moments) => number | null;

  constructor(finish: (moments: Moments) => number | null) {
    this.#finish = finish;
  }

  add(x: Value, y: Value = 0): void {
    if (y !== null) this.#include(1, Number(x), Number(y));
  }

  result(): Value {
    const value = this.#finish(this);
    return value === null ? null : checkDouble(value);
  }

  merge(later: this): void {
    if (later.count === 0) return;
    this.#include(later.count, later.meanX, later.meanY);
    this.xx += later.xx;
    this.yy += later.yy;
    this.xy += later.xy;
  }

  #include(count: number, x: number, y: number): void {
    const dx = x - this.meanX;
    const dy = y - this.meanY;
    const share = count / (this.count + count);
    const weight = this.count * share;
    this.xx += weight * dx * dx;
    this.yy += weight * dy * dy;
    this.xy += weight * dx * dy;
    this.meanX += dx * share;
    this.meanY += dy * share;
    this.count += count;
  }
}

/** `lost` is the number of degrees of freedom lost: 1 for a sample and 0 for a population. */
export function variance(lost: number): Accumulator {
  return new Moments(({ count, xx }) => (count > lost ? xx / (count - lost) : null));
}

export function deviation(lost: number): Accumulator {
  return new Moments(({ count, xx }) => (count > lost ? Math.sqrt(xx / (count - lost)) : null));
}

export function covariance(lost: number): Accumulator {
  return new Moments(({ count, xy }) => (count > lost ? xy / (count - lost) : null));
}

export function correlation(): Accumulator {
  return new Moments(({ xx, yy, xy }) => (xx > 0 && yy > 0 ? xy / Math.sqrt(xx * yy) : null));
}
