/** A one-to-one map of 31-bit integers that sends neighbours far apart. */
export function scatter(index) {
  const mixed = Math.imul(index + 1, 0x2c1b3c6d) & 0x7fffffff;
  return Math.imul(mixed ^ (mixed >>> 15), 0x297a2d39) & 0x7fffffff;
}

/** Random choices that depend on nothing but the seed. */
export function createRandom(seed) {
  let state = scatter(seed) || 1;
  const fraction = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(fraction() * limit);
  /** Half of the draws fall in the first eighth of the range. */
  const skewed = (limit) => Math.floor(fraction() ** 3 * limit);
  return {
    fraction,
    below,
    skewed,
    pick: (items) => items[below(items.length)],
    favour: (items) => items[skewed(items.length)],
    sometimes: (share, value) => (fraction() < share ? value : null),
  };
}
