/** A bit for each digit that ends no year between two DATEs. A day before 1 January counts as of the year before. */
export function digitsOfOtherYears(first: number | null, last: number | null): number {
  if (first === null || last === null) return 0;
  let digits = 0b11_1111_1111;
  for (let year = Math.floor(first / 10000); year * 10000 + 101 <= last && digits !== 0; year++)
    digits &= ~(1 << (year % 10));
  return digits;
}
