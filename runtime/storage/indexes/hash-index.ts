import type { Value } from '../../values/types.js';
import { Chains } from './chains.js';
import { hashValue, mix } from './hash-value.js';
import { compareCells, compareKeys, comparePrefix, type KeyColumn, type KeyStructure } from './key.js';

const MIN_SLOTS = 8;

/** Finds rows by a whole key: open addressing with linear probing, a slot per distinct key, at most half full. */
export class HashIndex implements KeyStructure {
  readonly key: readonly KeyColumn[];
  readonly chains = new Chains();
  /** Changes with every write, so that a scan can tell. */
  version = 0;
  /** The number of rows whose key another row had first. */
  private repeats = 0;
  /** Under a unique key, the rows that repeated one when they came. Each repeated key has one among them. */
  private readonly suspects: number[] | null;
  private distinct = 0;
  /** Two entries a slot: the key's hash, and its first row's position plus one. */
  private slots: Int32Array;
  private readonly keepsNulls: boolean;
  /** A lone 32-bit integer has a hash of its own, so finding it never touches the column. */
  private readonly hashIsKey: boolean;
  /** Random, so that no set of keys collides on every run. It never affects the order of rows. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  constructor(key: readonly KeyColumn[], keepsNulls: boolean, unique: boolean, rows: number) {
    this.suspects = unique ? [] : null;
    this.key = key;
    this.keepsNulls = keepsNulls;
    this.hashIsKey = key.length === 1 && key[0].int32 && !keepsNulls;
    let capacity = MIN_SLOTS;
    while (unique && capacity < 2 * rows) capacity *= 2;
    this.slots = new Int32Array(2 * capacity);
  }

  /** The first row with this key of one column, or -1. */
  find(value: Value): number {
    const { slots } = this;
    const mask = slots.length - 2;
    if (this.hashIsKey) {
      if (typeof value !== 'number' || (value | 0) !== value) return -1;
      const hash = mix(this.seed ^ value);
      let at = (hash << 1) & mask;
      while (slots[at + 1] !== 0 && slots[at] !== hash) at = (at + 2) & mask;
      return slots[at + 1] - 1;
    }
    if (value === null) return -1;
    const column = this.key[0];
    const hash = hashValue(this.seed, value);
    for (let at = (hash << 1) & mask; ; at = (at + 2) & mask) {
      const head = slots[at + 1] - 1;
      if (head < 0 || (slots[at] === hash && compareCells(column, column.values[head], value) === 0)) return head;
    }
  }

  /** The first row with this key, or -1. */
  first(values: readonly Value[]): number {
    if (values.length === 1) return this.find(values[0]);
    let hash = this.seed;
    for (let i = 0; i < values.length; i++) {
      if (values[i] === null) return -1;
      hash = hashValue(hash, values[i]);
    }
    const { slots } = this;
    const mask = slots.length - 2;
    for (let at = (hash << 1) & mask; ; at = (at + 2) & mask) {
      const head = slots[at + 1] - 1;
      if (head < 0 || (slots[at] === hash && comparePrefix(this.key, head, values) === 0)) return head;
    }
  }

  add(position: number): void {
    const at = this.slotOfRow(position);
    if (at < 0) return;
    const { slots } = this;
    this.version++;
    if (slots[at + 1] === 0) {
      slots[at + 1] = position + 1;
      if (4 * ++this.distinct > slots.length) this.grow();
    } else {
      this.chains.append(slots[at + 1] - 1, position);
      this.repeats++;
      this.suspects?.push(position);
    }
  }

  remove(position: number): void {
    const at = this.slotOfRow(position);
    if (at < 0) return;
    const head = this.slots[at + 1] - 1;
    this.version++;
    if (this.repeats > 0 && this.chains.after(head) >= 0) {
      this.slots[at + 1] = this.chains.remove(head, position) + 1;
      if (--this.repeats === 0) this.suspects?.splice(0);
    } else {
      this.vacate(at);
    }
  }

  /** The first of several rows that share a unique key, or -1. */
  repeatedKey(): number {
    for (const { suspects } = this; suspects?.length; suspects.pop()) {
      const at = this.slotOfRow(suspects[suspects.length - 1]);
      const head = at < 0 ? -1 : this.slots[at + 1] - 1;
      if (head >= 0 && this.chains.after(head) >= 0) return head;
    }
    return -1;
  }

  /** The slot of a row's key, or a free one that is given its hash; -1 if a NULL keeps the row out. */
  private slotOfRow(position: number): number {
    const { key, slots } = this;
    let hash = this.seed;
    for (let i = 0; i < key.length; i++) {
      const value = key[i].values[position];
      if (value === null && !this.keepsNulls) return -1;
      hash = hashValue(hash, value);
    }
    const mask = slots.length - 2;
    let at = (hash << 1) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) {
      if (slots[at] === hash && (this.hashIsKey || compareKeys(key, slots[at + 1] - 1, position) === 0)) return at;
    }
    slots[at] = hash;
    return at;
  }

  /** Frees a slot by moving later keys of its run back, so that deleting leaves no tombstones. */
  private vacate(hole: number): void {
    const { slots } = this;
    const mask = slots.length - 2;
    for (let at = (hole + 2) & mask; slots[at + 1] !== 0; at = (at + 2) & mask) {
      const displacement = (at - (slots[at] << 1)) & mask;
      if (displacement < ((at - hole) & mask)) continue;
      slots[hole] = slots[at];
      slots[hole + 1] = slots[at + 1];
      hole = at;
    }
    slots[hole + 1] = 0;
    this.distinct--;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = (old[from] << 1) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}
