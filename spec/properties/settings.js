export const IS_LONG = process.env.FURLONG_LONG === '1';

/** The seeds of the worlds to try: `quick` of them, or many times more in a long run. FURLONG_SEED gives the first. */
export function seedsOf(quick) {
  const first = Number(process.env.FURLONG_SEED ?? 1);
  return Array.from({ length: IS_LONG ? quick * 10 : quick }, (_, i) => first + i);
}
