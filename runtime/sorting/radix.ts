/** Sorts `order` stably by `words[i]`, the unsigned key of `order[i]`, none above `highest`. Overwrites `words`. */
export function radixSort(order: Int32Array, words: Uint32Array, highest: number): void {
  const count = order.length;
  const width = 32 - Math.clz32(highest);
  const passes = Math.ceil(width / (count < 4096 ? 7 : 12));
  const bits = Math.ceil(width / passes);
  let [fromOrder, fromWords] = [order, words];
  let toOrder: Int32Array = new Int32Array(count);
  let toWords: Uint32Array = new Uint32Array(count);
  for (let pass = 0; pass < passes; pass++) {
    distribute(fromOrder, fromWords, toOrder, toWords, pass * bits, (1 << bits) - 1);
    [fromOrder, fromWords, toOrder, toWords] = [toOrder, toWords, fromOrder, fromWords];
  }
  if (fromOrder !== order) order.set(fromOrder);
}

function distribute(
  fromOrder: Int32Array,
  fromWords: Uint32Array,
  toOrder: Int32Array,
  toWords: Uint32Array,
  shift: number,
  mask: number,
): void {
  const starts = new Int32Array(mask + 2);
  for (let i = 0; i < fromWords.length; i++) starts[((fromWords[i] >>> shift) & mask) + 1]++;
  for (let digit = 1; digit <= mask; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < fromWords.length; i++) {
    const place = starts[(fromWords[i] >>> shift) & mask]++;
    toOrder[place] = fromOrder[i];
    toWords[place] = fromWords[i];
  }
}
