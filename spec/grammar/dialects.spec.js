import { expect } from 'chai';
import { faultOf, outline, parse, parseExpression } from './support.js';

/** A statement, what the Derby dialect's message must name, and the SQLSTATE if it is not 42X01. */
const additions = [
  ['SELECT a FROM t LIMIT 1', 'LIMIT'],
  ['SELECT a FROM t OFFSET 1', 'OFFSET'],
  ['SELECT 1', 'SELECT without FROM'],
  ['SELECT *, a FROM t', '*'],
  ['SELECT NULL FROM t', 'NULL'],
  ['VALUES COALESCE(NULL, 1)', 'NULL'],
  ['VALUES ((NULL))', 'NULL'],
  ['VALUES 5 % 2', '%'],
  ["VALUES 'a' ILIKE 'A'", 'ILIKE'],
  ['VALUES 1 IS DISTINCT FROM 2', 'IS DISTINCT FROM'],
  ['VALUES TRUE IS TRUE', 'IS TRUE'],
  ['VALUES NOT NOT TRUE', 'NOT NOT'],
  ['VALUES 1::int', '::'],
  ['VALUES (1, 2) = (1, 2)', 'row values'],
  ["VALUES DATE '2026-01-31'", 'DATE'],
  ["VALUES INTERVAL '1' DAY", 'INTERVAL'],
  ['VALUES EXTRACT(YEAR FROM d)', 'EXTRACT'],
  ["VALUES POSITION('a' IN 'b')", 'POSITION'],
  ['VALUES ARRAY[1]', 'ARRAY'],
  ["SELECT j ->> 'a' FROM t", '->>'],
  ['SELECT a[1] FROM t', 'subscripts'],
  ['SELECT a FROM t WHERE a = :a', 'named parameters'],
  ['SELECT a FROM t ORDER BY a = 1', 'condition'],
  ['SELECT * FROM (VALUES 1)', 'without an alias'],
  ['SELECT * FROM a FULL JOIN b ON p', 'FULL JOIN'],
  ['SELECT * FROM a, LATERAL (VALUES 1) v', 'LATERAL'],
  ['SELECT * FROM a, UNNEST(b) u', 'UNNEST'],
  ['WITH w AS (VALUES 1) SELECT * FROM w', 'WITH'],
  ['SELECT a FROM t GROUP BY GROUPING SETS (a)', 'GROUPING SETS'],
  ['SELECT COUNT(*) FILTER (WHERE p) FROM t', 'FILTER'],
  ['SELECT ROW_NUMBER() OVER (PARTITION BY a) FROM t', 'PARTITION BY'],
  ['SELECT ROW_NUMBER() OVER (ORDER BY a) FROM t', 'ORDER BY', '0A000'],
  ['SELECT SUM(a) OVER () FROM t', 'window functions', '0A000'],
  ['DELETE FROM t RETURNING a', 'RETURNING'],
  ['INSERT INTO t VALUES 1 ON CONFLICT DO NOTHING', 'ON CONFLICT'],
  ['CREATE TABLE IF NOT EXISTS t (a INT)', 'IF NOT EXISTS'],
  ['CREATE TABLE t (a VARCHAR)', 'VARCHAR without a length'],
  ['CREATE TABLE t (a TEXT)', 'TEXT', '42X94'],
  ['CREATE TABLE t (a ROW(b INT))', 'ROW'],
  ['CREATE TABLE t (a INT DEFAULT 1 + 1)', 'default'],
  ['CREATE TABLE t (a INT REFERENCES u ON UPDATE CASCADE)', 'ON UPDATE CASCADE'],
  ["CREATE TABLE t (a INT) WITH (layout = 'columns')", 'table options'],
  ['CREATE TABLE t AS SELECT * FROM u WITH DATA', 'with data', '0A000'],
  ['CREATE TABLE t (_id INT)', '_'],
  ['CREATE TABLE t (year INT)', 'YEAR is reserved in the Derby dialect'],
  ['DROP TABLE t CASCADE', 'CASCADE'],
  ['BEGIN', 'BEGIN'],
];

/** Derby does not reserve these words, so they keep their meaning as names. */
const sameInBoth = [
  'SELECT a limit FROM t offset',
  'SELECT limit - 1, offset FROM t limit (a) ORDER BY offset OFFSET 1 ROW',
  'SELECT interval -1 day, date, time, value, count FROM lateral',
  'SELECT a ilike, COUNT(*) over, MAX(a) filter FROM unnest returning',
  'SELECT CASE when WHEN then THEN when END FROM t',
  'INSERT INTO position (row, array) VALUES (NULL, DEFAULT)',
  'UPDATE t SET a = NULL, b = CAST(NULL AS INT), c = CASE WHEN p THEN NULL ELSE f(NULL) END',
];

describe('grammar: dialects', () => {
  for (const [sql, feature, sqlState = '42X01'] of additions) {
    it(`only the default dialect takes ${sql}`, () => {
      parse(sql);
      const error = faultOf(sql, 'derby');
      expect(error.sqlState).to.equal(sqlState);
      expect(error.message).to.include(feature).and.include('Derby dialect');
    });
  }

  for (const sql of sameInBoth) {
    it(`both read ${sql} alike`, () => expect(parse(sql)).to.deep.equal(parse(sql, 'derby')));
  }

  it("prefers Derby's reading where a statement has two", () => {
    const { source, returning } = parse(['INSERT INTO t SELECT a FROM s', 'returning (a)'].join(' '));
    expect(outline(source.body.from[0].correlation.name)).to.equal('RETURNING');
    expect(returning).to.deep.equal([]);
  });

  it('takes everyday words as names in the default dialect', () => {
    for (const word of 'year key value user count first last min max end desc left current next rows'.split(' ')) {
      const { items, orderBy } = {
        ...parse(`SELECT ${word} FROM ${word}`).query.body,
        ...parse(`VALUES 1 ORDER BY ${word}`).query,
      };
      expect(outline([items[0].expression, orderBy[0].expression])).to.deep.equal([
        word.toUpperCase(),
        word.toUpperCase(),
      ]);
      expect(parse(`CREATE TABLE t (${word} INT)`).elements[0].name.spelling).to.equal(word);
    }
  });

  it('takes any word after a dot or AS in the default dialect', () => {
    expect(outline(parseExpression('m.from.select'))).to.equal('M.FROM.SELECT');
    expect(parse('SELECT 1 AS order').query.body.items[0].alias.name).to.equal('ORDER');
    expect(faultOf('SELECT m.from FROM m', 'derby').sqlState).to.equal('42X01');
  });

  it('reads USER as the function only where it is reserved', () => {
    expect(outline(parseExpression('USER', 'derby'))).to.deep.equal({ kind: 'FunctionCall', name: 'CURRENT_USER' });
    expect(outline(parseExpression('USER'))).to.equal('USER');
  });
});
