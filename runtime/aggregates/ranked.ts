// Aggregates that look at their values in order.
import { badArgument } from '../functions/errors.js';
import { comparatorOf, type Comparator } from '../values/compare.js';
import type { SqlType, Value } from '../values/types.js';
import type { Accumulator } from './accumulator.js';

type Pick = (sorted: readonly Value[], fraction: number, compare: Comparator) => Value;

/** Up to this many new values are inserted one by one, as they come in a growing window frame. */
const FEW = 8;

class Ranked implements Accumulator {
  #values: Value[] = [];
  #pending: Value[] = [];
  #fraction = 0;
  readonly #compare: Comparator;
  readonly #pick: Pick;

  constructor(type: SqlType, descending: boolean, pick: Pick) {
    const compare = comparatorOf(type);
    this.#compare = descending ? (a, b) => compare(b, a) : compare;
    this.#pick = pick;
  }

  add(value: Value, share: Value = 0): void {
    if (share === null) return;
    const fraction = Number(share);
    if (fraction < 0 || fraction > 1) throw badArgument('A percentile', 'a fraction from 0 to 1');
    this.#pending.push(value);
    this.#fraction = fraction;
  }

  result(): Value {
    if (this.#pending.length > FEW) this.#values = this.#values.concat(this.#pending).sort(this.#compare);
    else for (const value of this.#pending) this.#insert(value);
    this.#pending = [];
    return this.#values.length === 0 ? null : this.#pick(this.#values, this.#fraction, this.#compare);
  }

  merge(later: this): void {
    for (const value of later.#values) this.add(value, later.#fraction);
    for (const value of later.#pending) this.add(value, later.#fraction);
  }

  #insert(value: Value): void {
    let low = 0;
    for (let high = this.#values.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#compare(this.#values[middle], value) <= 0) low = middle + 1;
      else high = middle;
    }
    this.#values.splice(low, 0, value);
  }
}

/** PERCENTILE_CONT, on doubles. */
export function percentileBetween(descending: boolean): Accumulator {
  return new Ranked({ kind: 'DOUBLE' }, descending, (sorted, fraction) => {
    const position = fraction * (sorted.length - 1);
    const below = Number(sorted[Math.floor(position)]);
    const above = Number(sorted[Math.ceil(position)]);
    const share = position % 1;
    // Their difference could overflow if their signs differ.
    return below < 0 === above < 0 ? below + (above - below) * share : below * (1 - share) + above * share;
  });
}

/** PERCENTILE_DISC: the first value that reaches the fraction. */
export function percentileAt(descending: boolean, type: SqlType): Accumulator {
  return new Ranked(
    type,
    descending,
    (sorted, fraction) => sorted[Math.max(Math.ceil(fraction * sorted.length), 1) - 1],
  );
}

/** MODE: of equally frequent values, the first. */
export function mostFrequent(descending: boolean, type: SqlType): Accumulator {
  return new Ranked(type, descending, (sorted, _, compare) => {
    let best = 0;
    let bestCount = 0;
    for (let start = 0, end = 1; end <= sorted.length; end++) {
      if (end < sorted.length && compare(sorted[start], sorted[end]) === 0) continue;
      if (end - start > bestCount) [best, bestCount] = [start, end - start];
      start = end;
    }
    return sorted[best];
  });
}
