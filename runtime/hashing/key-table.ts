/** 2^32 divided by the golden ratio: multiplying by it spreads any run of integers over the high bits. */
export const SPREAD = 0x9e3779b1 | 0;

const NO_SLOTS = /* @__PURE__ */ new Int32Array(1);

/**
 * Numbered entries, found by a 32-bit hash. Entries with equal hashes form a chain, and the caller keeps the keys that
 * tell them apart. An integer key is its own hash, and when those lie close together they index the slots directly.
 */
export class KeyTable {
  readonly hashes: number[];
  /** The entry after each one in its chain, or -1. */
  next = NO_SLOTS;
  /** The first entry of a chain plus one, or 0. */
  slots = NO_SLOTS;
  /** The hash of slot 0, when slots are indexed directly. */
  base = 0;
  /** How far to shift a spread hash to get its slot, or 0 when slots are indexed directly. */
  shift = 0;

  constructor(hashes: number[]) {
    this.hashes = hashes;
    this.arrange(hashes.length, 0);
  }

  /** The first entry with this hash, or -1. */
  find(hash: number): number {
    const { slots } = this;
    if (this.shift !== 0) return slots[this.search(hash)] - 1;
    const slot = hash - this.base;
    return slot >= 0 && slot < slots.length ? slots[slot] - 1 : -1;
  }

  add(hash: number): number {
    const entry = this.hashes.push(hash) - 1;
    const slot = hash - this.base;
    if (entry >= this.next.length) this.arrange(entry * 4 + 16, 1);
    else if (this.shift === 0 && (slot < 0 || slot >= this.slots.length)) this.arrange(this.next.length, 1);
    else this.link(entry);
    return entry;
  }

  private search(hash: number): number {
    const { slots, hashes } = this;
    let slot = Math.imul(hash, SPREAD) >>> this.shift;
    while (slots[slot] !== 0 && hashes[slots[slot] - 1] !== hash) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private link(entry: number): void {
    const hash = this.hashes[entry];
    const slot = this.shift === 0 ? hash - this.base : this.search(hash);
    this.next[entry] = this.slots[slot] - 1;
    this.slots[slot] = entry + 1;
  }

  /** Lays the slots out for `capacity` entries. Direct slots get `margin` times their span to spare on each side. */
  private arrange(capacity: number, margin: number): void {
    const { hashes } = this;
    const [low, span] = extentOf(hashes);
    if (span <= capacity * 8 + 64) {
      this.shift = 0;
      this.base = low - Math.min(margin * span, low < 0 ? low + 2 ** 31 : low);
      this.slots = new Int32Array(low - this.base + span + margin * span);
    } else {
      this.shift = Math.clz32(capacity) - 1;
      this.slots = new Int32Array(2 ** (32 - this.shift));
    }
    if (capacity > this.next.length || this.next === NO_SLOTS) this.next = new Int32Array(capacity);
    for (let entry = hashes.length - 1; entry >= 0; entry--) this.link(entry);
  }
}

/** The lowest hash, and how many integers there are from it to the highest. */
export function extentOf(hashes: readonly number[]): [number, number] {
  let low = hashes.length > 0 ? hashes[0] : 0;
  let high = low;
  for (let entry = 1; entry < hashes.length; entry++) {
    const hash = hashes[entry];
    if (hash < low) low = hash;
    if (hash > high) high = hash;
  }
  return [low, high - low + 1];
}
