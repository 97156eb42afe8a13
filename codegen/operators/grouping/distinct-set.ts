import type { Identifier } from 'estree';
import { js, type Block } from '../../builder/index.js';
import type { Expr } from '../../ir/expression.js';
import { groupingParts, KeyedEntries } from '../state/keys.js';

/** The combinations of some values that have been seen so far. */
export class DistinctSet {
  readonly #entries: KeyedEntries;
  readonly #table: Identifier;

  constructor(setup: Block, values: readonly Expr[]) {
    this.#entries = new KeyedEntries(setup, 'seen', groupingParts(values));
    this.#table = setup.declare('seen', this.#entries.newTable(setup));
  }

  skipRepeat(row: Block): void {
    const key = this.#entries.encode(row, 'build');
    row.skipUnless(js`${this.#entries.search(row, this.#table, key)} < 0`);
    const added = this.#entries.add(row, this.#table, key);
    row.emit`${added};`;
  }
}
