import { expect } from 'chai';
import fc from 'fast-check';
import { sortRows, TopRows } from '../../../dist/runtime/sorting/index.js';
import { comparePlain, compareText } from '../../../dist/runtime/values/index.js';

const kinds = [
  [fc.integer({ min: -3, max: 3 }), comparePlain],
  [fc.integer(), comparePlain],
  [fc.maxSafeInteger(), comparePlain],
  [fc.double({ noNaN: true, noDefaultInfinity: true }), comparePlain],
  [fc.oneof(fc.integer(), fc.bigInt({ min: 2n ** 53n, max: 2n ** 60n })), comparePlain],
  [fc.boolean(), comparePlain],
  [fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\t'), maxLength: 3 }), compareText],
];

const keyOf = (count) =>
  fc.constantFrom(...kinds).chain(([value, compare]) =>
    fc.record({
      values: fc.array(fc.option(value), { minLength: count, maxLength: count }),
      descending: fc.boolean(),
      nullsFirst: fc.boolean(),
      compare: fc.constant(compare),
    }),
  );

function modelOrder(keys, a, b) {
  for (const { values, descending, nullsFirst, compare } of keys) {
    const [x, y] = [values[a], values[b]];
    const order =
      x === null || y === null
        ? ((x === null) - (y === null)) * (nullsFirst ? -1 : 1)
        : compare(x, y) * (descending ? -1 : 1);
    if (order) return order;
  }
  return 0;
}

describe('sorting', () => {
  it('agrees with a stable sort by comparison', () => {
    const keyLists = fc
      .constantFrom(0, 5, 60, 400)
      .chain((count) => fc.array(keyOf(count), { minLength: 1, maxLength: 3 }));
    const property = fc.property(keyLists, (keys) => {
      const expected = [...keys[0].values.keys()].sort((a, b) => modelOrder(keys, a, b));
      expect([...sortRows(expected.length, keys)]).to.deep.equal(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('keeps the first rows, and the earlier of any that tie', () => {
    const compare = (a, b) => a[0] - b[0];
    const property = fc.property(fc.array(fc.nat(20), { maxLength: 200, size: 'max' }), fc.nat(30), (keys, limit) => {
      const rows = keys.map((key, i) => [key, i]);
      const top = new TopRows(limit, compare);
      for (const row of rows) if (top.last === null || row[0] <= top.last[0]) top.add(row);
      expect(top.sorted()).to.deep.equal(rows.toSorted(compare).slice(0, limit));
    });
    fc.assert(property, { seed: 2 });
  });
});
