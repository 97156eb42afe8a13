import type { Value } from '../../values/types.js';
import type { Index, Positions } from '../contract.js';
import type { RowStore } from '../row-store.js';
import { HashIndex } from './hash-index.js';
import type { KeyColumn, KeyStructure } from './key.js';
import type { OrderedIndex } from './ordered-index.js';
import { ChainPositions, ListedPositions } from './positions.js';

/** A declared index. Each structure behind it is built when first needed, and kept up to date from then on. */
export class TableIndex implements Index {
  /** Two indexes of a table with the same shape can stand in for each other. */
  readonly shape: string;
  private readonly unique: boolean;
  private readonly keepsNulls: boolean;
  readonly store: RowStore;
  readonly key: readonly KeyColumn[];
  /** By the number of leading columns that they hash. */
  private readonly hashes: (HashIndex | null)[];
  ordered: OrderedIndex | null = null;

  constructor(store: RowStore, key: readonly KeyColumn[], unique: boolean, keepsNulls: boolean) {
    this.shape = `${key.map(({ field }) => field).join()} ${unique} ${keepsNulls}`;
    this.unique = unique;
    this.keepsNulls = keepsNulls;
    this.store = store;
    this.key = key;
    this.hashes = [null, ...key.map(() => null)];
  }

  find(key: Value): number {
    return this.hashOn(1).find(key);
  }

  equal(prefix: readonly Value[]): Positions {
    if (prefix.length === 0) return new ListedPositions(this.store.positions(), this.store.live);
    const hash = this.hashOn(prefix.length);
    return new ChainPositions(hash, prefix, hash.first(prefix), this.store.live);
  }

  anyOf(prefixes: readonly (readonly Value[])[]): Positions {
    const heads = new Set<number>();
    const list: number[] = [];
    for (const prefix of prefixes) {
      const hash = this.hashOn(prefix.length);
      const head = hash.first(prefix);
      if (head < 0 || heads.has(head)) continue;
      heads.add(head);
      for (let position = head; position >= 0; position = hash.chains.after(position)) list.push(position);
    }
    return new ListedPositions(list, this.store.live);
  }

  /** The first of several rows that share their whole key, or -1. Only for a unique index. */
  repeatedKey(): number {
    return this.hashOn(this.key.length).repeatedKey();
  }

  /** The next row with the same whole key, or -1. */
  nextWithKey(position: number): number {
    return this.hashOn(this.key.length).chains.after(position);
  }

  structures(): KeyStructure[] {
    return [...this.hashes, this.ordered].filter((structure) => structure !== null);
  }

  private hashOn(length: number): HashIndex {
    return this.hashes[length] ?? this.buildHash(length);
  }

  private buildHash(length: number): HashIndex {
    const { store } = this;
    const whole = length === this.key.length;
    const key = this.key.slice(0, length);
    const hash = new HashIndex(key, whole && this.keepsNulls, whole && this.unique, store.size);
    const { live } = store;
    for (let position = 0; position < live.length; position++) if (live[position] === 1) hash.add(position);
    return (this.hashes[length] = store.maintain(hash));
  }
}
