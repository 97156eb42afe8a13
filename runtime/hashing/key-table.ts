import { grown, type IntList } from '../operators/lists.js';
import { outOfLine } from '../out-of-line.js';

/** 2^32 divided by the golden ratio: multiplying by it spreads any run of integers over the high bits. */
export const SPREAD = 0x9e3779b1 | 0;

/**
 * Numbered entries, found by a 32-bit hash. Entries with equal hashes form a chain, and the caller keeps the keys that
 * tell them apart. An integer key is its own hash, and when those lie close together they index the slots directly.
 */
export class KeyTable {
  declare readonly hashes: IntList;
  /** The entry after each one in its chain, or -1. */
  declare next: Int32Array;
  /** The first entry of a chain plus one, or 0. Unless slots are direct, each is followed by its chain's hash. */
  declare slots: Int32Array;
  /** The hash of slot 0, when slots are indexed directly. */
  base = 0;
  /** How far to shift a spread hash to get its slot, or 0 when slots are indexed directly. */
  shift = 0;

  /** Entries that are given here are chained in order. */
  constructor(hashes: IntList) {
    this.hashes = hashes;
    this.slots = this.next = new Int32Array(hashes.items.length);
    this.arrange(0);
  }

  /** The first entry with this hash, or -1. */
  find(hash: number): number {
    const { slots } = this;
    if (this.shift !== 0) return slots[search(this, hash)] - 1;
    const slot = (hash - this.base) | 0;
    return slot >= 0 && slot < slots.length ? slots[slot] - 1 : -1;
  }

  add(hash: number): number {
    return insert(this, hash);
  }

  link(entry: number, hash: number): void {
    const slot = this.shift === 0 ? (hash - this.base) | 0 : search(this, hash);
    this.next[entry] = this.slots[slot] - 1;
    this.slots[slot] = entry + 1;
    if (this.shift !== 0) this.slots[slot + 1] = hash;
  }

  /** Lays the slots out afresh. A `margin` of 1 leaves room for three times the entries, or the span. */
  arrange(margin: number): void {
    const { items, length } = this.hashes;
    const [low, span] = extentOf(this.hashes);
    if (span <= length * 16 + margin * 1024 + 64) {
      const below = low < 0 ? margin * span : Math.min(margin * span, low);
      this.shift = 0;
      this.base = (low - below) | 0;
      this.slots = new Int32Array(below + span + margin * 2 * span);
    } else {
      this.shift = Math.clz32(length) - 2 - margin;
      this.slots = new Int32Array(2 ** (32 - this.shift));
    }
    for (let entry = length - 1; entry >= 0; entry--) this.link(entry, items[entry]);
  }
}

/** The slot that has a spread hash, or the empty one where it belongs. */
const search = /* @__PURE__ */ outOfLine(({ slots, shift }: KeyTable, hash: number) => {
  let slot = (Math.imul(hash, SPREAD) >>> shift) & ~1;
  while (slots[slot] !== 0 && slots[slot + 1] !== hash) slot = (slot + 2) & (slots.length - 1);
  return slot;
});

const insert = /* @__PURE__ */ outOfLine((table: KeyTable, hash: number) => {
  const entry = table.hashes.length;
  table.hashes.push(hash);
  if (entry === table.next.length) table.next = grown(table.next);
  const used = table.shift === 0 ? (hash - table.base) | 0 : entry * 4;
  if (used >= 0 && used < table.slots.length) table.link(entry, hash);
  else table.arrange(1);
  return entry;
});

/** The lowest hash, and how many integers there are from it to the highest. */
export function extentOf({ items, length }: IntList): [number, number] {
  let low = items[0];
  let high = low;
  for (let entry = 1; entry < length; entry++) {
    low = Math.min(low, items[entry]);
    high = Math.max(high, items[entry]);
  }
  return [low, high - low + 1];
}
