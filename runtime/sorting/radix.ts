/** Each rank as an unsigned 64-bit integer that sorts the same, with how many bits of each half are in use. */
type Words = Readonly<{ low: Int32Array; high: Int32Array; lowBits: number; highBits: number }>;

/** Sorts `ranks` stably, moving `rows` with them. */
export function radixSort(ranks: Float64Array, rows: Int32Array): void {
  if (isSorted(ranks)) return;
  const { low, high, lowBits, highBits } = integerWords(ranks) ?? doubleWords(ranks);
  let places: Int32Array = new Int32Array(ranks.length);
  for (let i = 0; i < places.length; i++) places[i] = i;
  places = sortByWords(places, low, lowBits);
  if (highBits > 0) places = sortByWords(places, gatherInts(high, places), highBits);
  rows.set(gatherInts(rows, places));
  const unsorted = ranks.slice();
  for (let i = 0; i < places.length; i++) ranks[i] = unsorted[places[i]];
}

function isSorted(ranks: Float64Array): boolean {
  for (let i = 1; i < ranks.length; i++) if (ranks[i - 1] > ranks[i]) return false;
  return true;
}

function gatherInts(values: Int32Array, places: Int32Array): Int32Array {
  const gathered = new Int32Array(places.length);
  for (let i = 0; i < places.length; i++) gathered[i] = values[places[i]];
  return gathered;
}

/** Integers become offsets from the lowest, which take fewer passes. The infinities get the offsets at either end. */
function integerWords(ranks: Float64Array): Words | undefined {
  let least = 2 ** 51;
  let greatest = -least;
  for (let i = 0; i < ranks.length; i++) {
    const rank = ranks[i];
    if (Math.abs(rank) === Infinity) continue;
    if (Math.floor(rank) !== rank || Math.abs(rank) >= 2 ** 51) return undefined;
    if (rank < least) least = rank;
    if (rank > greatest) greatest = rank;
  }
  const highest = Math.max(greatest - least, 0) + 2;
  const highBits = 32 - Math.clz32(highest / 2 ** 32);
  const low = new Int32Array(ranks.length);
  const high = new Int32Array(highBits > 0 ? ranks.length : 0);
  for (let i = 0; i < ranks.length; i++) {
    const offset = Math.min(Math.max(ranks[i] - least + 1, 0), highest);
    low[i] = offset;
    if (highBits > 0) high[i] = offset / 2 ** 32;
  }
  return { low, high, lowBits: highBits > 0 ? 32 : 32 - Math.clz32(highest), highBits };
}

/** A double's bits sort as it does once the sign is flipped, and for a negative number all the rest too. */
function doubleWords(ranks: Float64Array): Words {
  const bits = new Int32Array(ranks.buffer, ranks.byteOffset, ranks.length * 2);
  const low = new Int32Array(ranks.length);
  const high = new Int32Array(ranks.length);
  for (let i = 0; i < ranks.length; i++) {
    const sign = bits[2 * i + 1] >> 31;
    low[i] = bits[2 * i] ^ sign;
    high[i] = bits[2 * i + 1] ^ (sign | 0x80000000);
  }
  return { low, high, lowBits: 32, highBits: 32 };
}

/** Gives `places` in stable order of `words`, which has the key of each. Both are overwritten. */
function sortByWords(places: Int32Array, words: Int32Array, width: number): Int32Array {
  const passes = Math.ceil(width / (places.length < 4096 ? 8 : 11));
  const bits = Math.ceil(width / passes);
  let from = { places, words };
  let to: typeof from = { places: new Int32Array(places.length), words: new Int32Array(places.length) };
  for (let pass = 0; pass < passes; pass++) {
    distribute(from.places, from.words, to.places, to.words, pass * bits, (1 << bits) - 1);
    [from, to] = [to, from];
  }
  return from.places;
}

function distribute(
  places: Int32Array,
  words: Int32Array,
  toPlaces: Int32Array,
  toWords: Int32Array,
  shift: number,
  mask: number,
): void {
  const starts = new Int32Array(mask + 2);
  for (let i = 0; i < words.length; i++) starts[((words[i] >>> shift) & mask) + 1]++;
  for (let digit = 1; digit <= mask; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < words.length; i++) {
    const place = starts[(words[i] >>> shift) & mask]++;
    toPlaces[place] = places[i];
    toWords[place] = words[i];
  }
}
