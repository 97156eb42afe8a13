import { expect } from 'chai';
import fc from 'fast-check';
import { argument, BOOLEAN, compileValue, constant, foldedOutcome, node, outcome, varchar } from './harness.js';

const TEXT = varchar(1_000_000);

/** The outcome with the pattern as a constant, a column and a parameter, and with everything folded. */
function outcomes(text, pattern, escape, ignoreCase = false) {
  const given = escape === undefined ? [pattern] : [pattern, escape];
  const like = (operand, [pattern, escape]) => node('Like', BOOLEAN, { operand, pattern, escape, ignoreCase });
  const [subject, ...columns] = [text, ...given].map((_, i) => argument(i, TEXT));
  const constants = given.map((value) => constant(value, TEXT));
  const markers = given.map((_, index) => node('Parameter', TEXT, { index }));
  const options = { parameters: given.map(() => ({ type: TEXT })) };
  const run = (parts) =>
    outcome(() => compileValue(like(subject, parts), [subject, ...columns], options)([text, ...given], given));
  return [...[constants, columns, markers].map(run), foldedOutcome(like(constant(text, TEXT), constants))];
}

describe('LIKE', function () {
  this.timeout(60_000);

  it('agrees with a regular expression', () => {
    const stringOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });
    const property = fc.property(
      stringOf('a', 'b', 'eqa'),
      stringOf('a', 'b', 'eqa', '%', '%', '%', '_'),
      (text, pattern) => {
        const expected = new RegExp(`^${pattern.replaceAll('%', '.*').replaceAll('_', '.')}$`).test(text);
        expect(outcomes(text, pattern)).to.deep.equal(Array(4).fill(expected));
      },
    );
    fc.assert(property, { seed: 13, numRuns: 2000 });
  });

  const cases = [
    ['trailing blanks count', ['a ', 'a'], false],
    ['a prefix and a suffix cannot overlap', ['aba', 'ab%ba'], false],
    ['_ matches a line break', ['a\nb', 'a_b'], true],
    ['an escaped % is itself', ['5%', '_!%', '!'], true],
    ['an escaped _ is only itself', ['ab', 'a!_', '!'], false],
    ['% may be the escape', ['%', '%%', '%'], true],
    ['NULL text', [null, '%'], null],
    ['a NULL pattern', ['a', null], null],
    ['a NULL escape', ['a', 'a', null], { sqlState: '22501' }],
    ['a long escape', ['a', 'a', '!!'], { sqlState: '22019' }],
    ['an escape at the end', ['a', 'a!', '!'], { sqlState: '22025' }],
    ['an escaped letter', ['a', '!a', '!'], { sqlState: '22025' }],
    ['ILIKE ignores case', ['ÉCLAIR', 'éc%R', undefined, true], true],
    ['ILIKE keeps the length of each letter', ['İΟΣ', '_οσ', undefined, true], true],
    ['many wildcards do not backtrack', ['a'.repeat(200_000), `${'%a'.repeat(40)}%b_`], false],
  ];
  for (const [name, args, expected] of cases) {
    it(name, () => expect(outcomes(...args)).to.deep.equal(Array(4).fill(expected)));
  }
});
