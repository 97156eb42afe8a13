import type { Sighting } from '../errors.js';

/** The ways to read a column, such as day first or month first, narrowed down as its values are seen. */
export class Readings<Way> {
  /** Those that suit every value that any of them suits. */
  ways: readonly Way[];
  /** The number of values that were read. */
  fits = 0;
  /** The first value that was not. */
  misfit: Sighting | undefined;
  /** The first values on which the ways disagreed, one for each set of results that they split into. */
  readonly #disputes = new Map<string, Sighting>();
  readonly #read: (text: string, way: Way) => string | undefined;

  constructor(ways: readonly Way[], read: (text: string, way: Way) => string | undefined) {
    this.ways = ways;
    this.#read = read;
  }

  /** Gives what the first way that is left makes of the text. */
  add(text: string, line: number): string | undefined {
    const { ways } = this;
    const first = this.#read(text, ways[0]);
    const isAgreed = ways.every((way, i) => i === 0 || this.#read(text, way) === first);
    const value = isAgreed ? first : this.#narrow({ line, text });
    if (value === undefined) this.misfit ??= { line, text };
    else this.fits++;
    return value;
  }

  /** A value that the ways that are left read differently. */
  get doubt(): Sighting | undefined {
    return [...this.#disputes.values()].find(
      ({ text }) => new Set(this.ways.map((way) => this.#read(text, way))).size > 1,
    );
  }

  /** Whether some value had two readings when it was seen. */
  get wasDisputed(): boolean {
    return this.#disputes.size > 0;
  }

  #narrow(sighting: Sighting): string | undefined {
    const read = this.ways.map((way) => this.#read(sighting.text, way));
    const split = `${this.ways.join()}:${read.map((value) => read.indexOf(value)).join()}`;
    this.ways = this.ways.filter((_, i) => read[i] !== undefined);
    if (this.ways.length > 1 && !this.#disputes.has(split)) this.#disputes.set(split, sighting);
    return read.find((value) => value !== undefined);
  }
}
