import { expect } from 'chai';
import { BOTH, checkExpressions, DEFAULT, valueOrSqlState, sampleConnection } from '../../../support/expressions.js';

describe('the types of parameters', () => {
  const cases = [
    ['price = -?', 'DECIMAL(7,2)'],
    ['? + big > 0', 'BIGINT'],
    ['? BETWEEN ? AND born', 'DATE', 'DATE'],
    ['? IN (small, price)', 'DECIMAL(7,2)'],
    ['? IN (SELECT seen FROM sample)', 'TIMESTAMP'],
    ['code LIKE ? ESCAPE ?', 'CHAR(5)', 'CHAR(5)'],
    ['? IS NULL', 'VARCHAR(32672)'],
    ['CASE ? WHEN 1 THEN ? WHEN 2.5 THEN flag END', 'DECIMAL(11,1)', 'BOOLEAN'],
    ['COALESCE(small, ?, big) = 1', 'BIGINT'],
    ["SUBSTR(?, ?) = 'a'", 'VARCHAR(32672)', 'INTEGER'],
    ['ABS(?) = 1', 'DOUBLE'],
    ['? = ?', '42X35'],
    ['word = -?', '42X37'],
    ['LENGTH(?) = 1', '42X36'],
    ['COALESCE(?, ?) = 1', '42610'],
    ['CASE WHEN flag THEN ? END', '42X87'],
    ['?', '42X19'],
  ];
  for (const [condition, ...expected] of cases) {
    it(condition, () => {
      const prepare = () => sampleConnection('derby').prepare(`SELECT 1 FROM sample WHERE ${condition}`);
      expect(valueOrSqlState(() => prepare().parameters.map(({ type }) => type))).to.deep.equal(expected);
    });
  }

  it('reports one type for a name that is used several times', () => {
    const { parameters } = sampleConnection().prepare(
      'SELECT 1 FROM sample WHERE :n IS NULL OR whole = :n OR price = :n',
    );
    expect(parameters).to.deep.equal([{ name: 'n', type: 'DECIMAL(12,2)' }]);
  });
});

checkExpressions('the digits of parameters', BOTH, [
  ['whole = ?', 'BOOLEAN', false, [7.2]],
  ['absent <> ?', 'BOOLEAN', null, [7.2]],
  ['whole < ?', 'BOOLEAN', true, [7.2]],
  ['? <= whole', 'BOOLEAN', false, [7.2]],
  ['small < ?', 'BOOLEAN', true, [1e20]],
  ['small > -?', 'BOOLEAN', true, [1e20]],
  ['whole > -?', 'BOOLEAN', true, [-6.5]],
  ['price >= ?', 'BOOLEAN', false, [12.341]],
  ['price IN (?, ?)', 'BOOLEAN', false, [12.341, '12.339']],
  ['? IN (whole, 1.5)', 'BOOLEAN', false, [1.51]],
  ['? IN (whole, 1.5)', 'BOOLEAN', true, [7]],
  ['whole IN (?, 1.5)', 'BOOLEAN', true, [7]],
  ['? BETWEEN ? AND whole', 'BOOLEAN', false, [1.2, 1.3]],
  ['code = ?', 'BOOLEAN', false, ['ab      x']],
  ['code LIKE ?', 'BOOLEAN', true, ['a%']],
  ['price * ?', 'DECIMAL(14,4)', '24.6800', [2]],
  ['price * ?', 'DECIMAL(14,4)', '1.5425', [0.125]],
  ['price * ?', 'DECIMAL(14,4)', '4.1133', [1 / 3]],
  ['(price + 1) * -?', 'DECIMAL(26,4)', '-1.6675', [0.125]],
  ['whole * ?', '22005', undefined, [1.5]],
  ['CAST(? AS CHAR(2))', 'CHAR(2)', 'ab', ['abc']],
]);

checkExpressions('named parameters', DEFAULT, [
  ['price * (1 - :discount)', 'DECIMAL(28,12)', '10.797500000000', { discount: 0.125 }],
  ['price > COALESCE(:least, 0)', 'BOOLEAN', false, { least: 12.341 }],
  ['price > COALESCE(:least, 0)', 'BOOLEAN', true, {}],
  [':top IS NULL OR whole < :top', 'BOOLEAN', true, {}],
  [':top IS NULL OR whole < :top', 'BOOLEAN', false, { top: 6.5 }],
  ['whole < :top', '07000', undefined, {}],
  [':amount * 1.2', 'DECIMAL(22,11)', '1200.15000000000', { amount: 1000.125 }],
  ['whole = ANY (:ids)', 'BOOLEAN', true, { ids: [7.5, 7] }],
  ['whole <> ALL (?)', 'BOOLEAN', null, [[1, null]]],
  ['born > ALL (:days)', 'BOOLEAN', true, { days: ['2020-01-01'] }],
  ['whole IN (:ids)', 'BOOLEAN', true, { ids: [1, 7] }],
  ['whole IN (:ids)', 'BOOLEAN', false, { ids: [7.2, 1e30] }],
  ['absent NOT IN (:ids)', 'BOOLEAN', true, { ids: [] }],
  ['code IN (:codes)', 'BOOLEAN', true, { codes: ['much too long', 'ab'] }],
  ['whole = :x OR born = :x', '42818'],
  ['(whole, word) > (:n, :s)', 'BOOLEAN', true, { n: 7, s: 'A' }],
]);
