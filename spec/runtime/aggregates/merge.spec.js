import { expect } from 'chai';
import * as aggregates from '../../../dist/runtime/aggregates/index.js';

const NUMBERS = Array.from({ length: 30 }, (_, i) => (i * 37) % 11);

const cases = [
  ['unboundedMean', [], (n) => [n]],
  ['variance', [1], (n) => [n]],
  ['correlation', [], (n, i) => [n, i]],
  ['arrayAggregate', [], (n) => [n]],
  ['stringAggregate', [], (n, i) => [`${n}`, `<${i}>`]],
  ['percentileBetween', [false], (n) => [n, 0.3]],
  ['percentileAt', [true, { kind: 'INTEGER' }], (n) => [n, 0.3]],
  ['mostFrequent', [false, { kind: 'INTEGER' }], (n) => [n]],
];

describe('accumulators', () => {
  for (const [name, options, argumentsOf] of cases) {
    it(`${name} gives one result however its rows are split`, () => {
      const rows = NUMBERS.map(argumentsOf);
      const over = (part) => {
        const accumulator = aggregates[name](...options);
        for (const row of part) accumulator.add(...row);
        return accumulator;
      };
      const expected = over(rows).result();
      for (let cut = 0; cut <= rows.length; cut++) {
        const merged = over(rows.slice(0, cut));
        merged.result();
        merged.merge(over(rows.slice(cut)));
        if (typeof expected === 'number') expect(merged.result()).to.be.closeTo(expected, 1e-12);
        else expect(merged.result()).to.deep.equal(expected);
      }
    });
  }

  it('keeps the variance of large numbers that lie close together', () => {
    const accumulator = aggregates.variance(1);
    for (const offset of [1, 2, 3]) accumulator.add(1e12 + offset);
    expect(accumulator.result()).to.equal(1);
  });
});
