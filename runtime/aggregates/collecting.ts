import type { Value } from '../values/types.js';
import type { Accumulator } from './accumulator.js';

class Elements implements Accumulator {
  readonly #values: Value[] = [];

  add(value: Value): void {
    this.#values.push(value);
  }

  result(): Value {
    return this.#values.length === 0 ? null : this.#values.slice();
  }

  merge(later: this): void {
    for (const value of later.#values) this.#values.push(value);
  }
}

class Joined implements Accumulator {
  #text: string | null = null;
  /** What would stand before the first value, if anything came earlier. */
  #firstSeparator = '';

  add(text: string, separator: string): void {
    if (this.#text === null) this.#firstSeparator = separator;
    this.#text = this.#text === null ? text : this.#text + separator + text;
  }

  result(): Value {
    return this.#text;
  }

  merge(later: this): void {
    if (later.#text !== null) this.add(later.#text, later.#firstSeparator);
  }
}

export function arrayAggregate(): Accumulator {
  return new Elements();
}

export function stringAggregate(): Accumulator {
  return new Joined();
}
