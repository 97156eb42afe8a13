import { grown } from '../operators/lists.js';
import { SPREAD } from './key-table.js';

export const LONGEST_PACKED = 40;

/** A record is a code, a length, and then two characters to a word. */
const HEADER = 2;

/**
 * Codes by short text. A Map compares strings wherever they lie on the heap, which with many texts misses the processor's
 * cache at every step. This keeps their characters side by side.
 */
export class PackedTexts {
  private records = new Int32Array(4096);
  /** Where the next record goes. The text that was last searched for waits there. */
  private end = 1;
  /** Pairs of a record's start, or 0, and its hash. */
  private slots = new Int32Array(4096);
  private shift = 20;
  private count = 0;
  private hash = 0;
  private slot = 0;

  /** The text's code, or -1. */
  find(text: string): number {
    const { records, slots, end } = this;
    const { length } = text;
    let hash = (records[end + 1] = length);
    let last = end + 1;
    for (let i = 0; i < length; i += 2) {
      const word = text.charCodeAt(i) | (i + 1 < length ? text.charCodeAt(i + 1) << 16 : 0);
      records[++last] = word;
      hash = Math.imul(hash ^ word ^ (hash >>> 15), SPREAD);
    }
    let slot = (hash >>> this.shift) & ~1;
    for (; slots[slot] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot + 1] !== hash) continue;
      const distance = end - slots[slot];
      let at = end + 1;
      while (at <= last && records[at] === records[at - distance]) at++;
      if (at > last) return records[slots[slot]];
    }
    this.hash = hash;
    this.slot = slot;
    return -1;
  }

  /** Gives a code to the text that `find` has just missed. */
  addMissed(code: number): void {
    const { records, slots, end } = this;
    records[end] = code;
    slots[this.slot] = end;
    slots[this.slot + 1] = this.hash;
    this.end += HEADER + ((records[end + 1] + 1) >> 1);
    if (this.end + HEADER + LONGEST_PACKED > records.length) this.records = grown(records);
    if (++this.count * 4 > slots.length) this.spread();
  }

  private spread(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 4));
    this.shift -= 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1] >>> this.shift) & ~1;
      while (slots[slot] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
