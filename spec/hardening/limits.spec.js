// Large statements are answered, and those past a limit are refused. docs/limits.md has the numbers.
import { expect } from 'chai';
import { connect } from 'furlong';
import { connectionTo, openSession } from '../../dist/lib/connection/index.js';
import { errorOf, runCases } from '../support/index.js';
import { nest, repeat } from '../support/lists.js';

const upTo = (count) => Array.from({ length: count }, (_, i) => i);

const schema = 'CREATE TABLE t (id INT PRIMARY KEY, a INT); INSERT INTO t VALUES (1, 1), (2, NULL), (3, 3);';
const views = (count, query) =>
  `${schema} CREATE VIEW v0 AS SELECT a FROM t; ${repeat(count, (i) => `CREATE VIEW v${i + 1} AS ${query(`v${i}`)};`, '')}`;
const joins = (count, type) =>
  `SELECT COUNT(t${count}.id) FROM t t0 ${repeat(count, (i) => `${type} JOIN t t${i + 1} ON t${i + 1}.id = t${i}.a`, ' ')}`;
const chainOfTables = (count, query) =>
  `WITH c0 AS (SELECT a FROM t), ${repeat(count, (i) => `c${i + 1} AS (${query(`c${i}`)})`)} SELECT SUM(a) FROM c${count}`;

const ANSWERED = {
  'an IN list of 20,000': { sql: `SELECT id FROM t WHERE a IN (${repeat(20_000, (i) => i * 3)})`, rows: [[3]] },
  'an IN list of 20,000 rows': {
    sql: `SELECT id, (id, a) NOT IN (${repeat(20_000, (i) => `(${i}, ${-i})`)}, (3, 3), (NULL, 9)) FROM t`,
    rows: [
      [1, true],
      [2, null],
      [3, false],
    ],
  },
  'a DELETE by 20,000 keys': { sql: `DELETE FROM t WHERE id IN (${repeat(20_000, (i) => i + 2)})`, changes: 2 },
  '20,000 parameters': {
    sql: `SELECT COUNT(*) FROM t WHERE a IN (${repeat(20_000, () => '?')})`,
    params: upTo(20_000),
    rows: [[2]],
    modes: ['connection'],
  },
  'VALUES of 20,000': { sql: `SELECT MAX(n) FROM (VALUES ${repeat(20_000, (i) => `(${i})`)}) v (n)`, rows: [[19_999]] },
  '2,000 ORs': { sql: `SELECT id FROM t WHERE ${repeat(2000, (i) => `a + id = ${i + 3}`, ' OR ')}`, rows: [[3]] },
  'a CASE of 2,000': {
    sql: `UPDATE t SET a = CASE id ${repeat(2000, (i) => `WHEN ${i} THEN ${-i}`, ' ')} END RETURNING a`,
    rows: [[-1], [-2], [-3]],
  },
  '300 UNIONs': {
    sql: `SELECT COUNT(a) FROM (${repeat(300, (i) => `SELECT a + ${i} AS a FROM t`, ' UNION ')}) u`,
    rows: [[302]],
  },
  '40 left joins': { sql: joins(40, 'LEFT'), rows: [[2]] },
  '40 full joins': { sql: joins(40, 'FULL'), rows: [[3]] },
  '80 nested calls that each use their operand twice': {
    sql: `SELECT SUM(${nest(80, 'NULLIF(GREATEST(', 'a', ', 2), 9)')}) FROM t`,
    rows: [[7]],
  },
  '60 nested subqueries': {
    sql: `SELECT COUNT(*) FROM t WHERE ${nest(60, 'a IN (SELECT a FROM t WHERE ', 'TRUE', ')')}`,
    rows: [[2]],
  },
  '1,000 results, in order of 300 keys': {
    sql: `SELECT ${repeat(1000, (i) => `a * ${i}`)} FROM t ORDER BY ${repeat(300, (i) => `id + ${i}`)} LIMIT 1`,
    rows: [upTo(1000)],
  },
  '300 correlated aggregates': {
    sql: `SELECT ${repeat(300, (i) => `(SELECT COUNT(*) + ${i} FROM t u WHERE u.id = t.id + ${i + 9})`)} FROM t LIMIT 1`,
    rows: [upTo(300)],
    modes: ['connection'],
  },
  '100 common tables in a chain': {
    sql: chainOfTables(100, (c) => `SELECT a + 1 AS a FROM ${c} WHERE a > 0`),
    rows: [[204]],
  },
  '40 common tables that each read the last twice': {
    sql: chainOfTables(40, (c) => `SELECT a FROM ${c} JOIN ${c} other USING (a)`),
    rows: [[4]],
  },
  '40 views that each use a column twice': {
    schema: views(40, (view) => `SELECT a * a / a AS a FROM ${view}`),
    sql: 'SELECT a FROM v40 WHERE a > 1',
    rows: [[3]],
  },
  'LIKE with 40 wildcards on long text': {
    sql: `SELECT s LIKE '${'%a_'.repeat(40)}b%', s ILIKE :pattern FROM (VALUES :s::TEXT) v (s)`,
    params: { s: 'a'.repeat(1_000_000), pattern: `${'%a'.repeat(40)}%b` },
    rows: [[false, false]],
  },
};

const REFUSED = [
  ['54001', '100,000 parentheses', () => `VALUES ${nest(100_000, '(', '1', ')')}`],
  ['54001', '100,000 NOTs', () => `VALUES ${nest(100_000, 'NOT ', 'TRUE', '')}`],
  ['54001', 'a sum of 200,000 columns', () => `SELECT ${repeat(200_000, () => 't.a', '+')} FROM t`],
  ['54001', 'a product of 20,000 calls', () => `SELECT ${repeat(20_000, () => 'ABS(a)', '*')} FROM t`],
  ['54001', '101 windows', () => `SELECT ${repeat(101, (i) => `RANK() OVER (ORDER BY a + ${i})`)} FROM t`],
  [
    '54001',
    'views that double 30 times',
    () => views(30, (view) => `SELECT a FROM ${view} UNION SELECT a FROM ${view}`).slice(schema.length),
  ],
  ['54001', 'an endless series', () => 'SELECT * FROM GENERATE_SERIES(1, 2000000000)'],
  [
    '54001',
    'loops nested 800 deep',
    () => `SELECT * FROM ${repeat(2, (i) => `(SELECT 1 FROM ${repeat(400, (j) => `UNNEST(ARRAY[1]) u${j}`)}) q${i}`)}`,
  ],
  ['54004', '10,001 results', () => `SELECT ${repeat(5001, () => 't.*')} FROM t`],
  ['54004', '2,001 sort keys', () => `SELECT a FROM t ORDER BY ${repeat(2001, () => 'a')}`],
  ['54011', '2,001 columns', () => `CREATE TABLE wide (${repeat(2001, (i) => `c${i} INT`)})`],
  ['54023', '65,536 parameters', () => `VALUES 1 IN (${repeat(65_536, () => '?')})`],
];

describe('limits', function () {
  this.timeout(60_000);

  runCases(
    Object.entries(ANSWERED).map(([name, step]) => ({ name: `answers ${name}`, ...step })),
    { schema },
  );

  for (const [sqlState, name, sql] of REFUSED) {
    it(`refuses ${name}`, () => expect(errorOf(() => connect().exec(schema + sql())).sqlState).to.equal(sqlState));
  }

  it('keeps a bounded number of statements, and nothing of those that have run', () => {
    const session = openSession();
    const connection = connectionTo(session);
    connection.exec(schema);
    for (let i = 10; i < 610; i++) {
      connection.execute(`INSERT INTO t VALUES (${i}, ${i})`);
      connection.execute(`DELETE FROM t WHERE id = ${i}`);
    }
    expect(session.statements.size).to.equal(500);
    expect(session.database.tables.t.data.length).to.be.below(100);
  });
});
