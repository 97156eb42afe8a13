// Joins, groups and DISTINCT share their keys. Each type has `a` and `b`, which differ, and `same`, which equals `a`.
import { runCases } from '../../support/index.js';
import { runInEveryLayout, table } from './support.js';

const bytes = (...values) => new Uint8Array(values);

const TYPES = [
  { type: 'INTEGER', a: -7, b: 2147483647, why: 'the hash of NULL' },
  { type: 'INTEGER', a: -2147483648, b: 2147483647, why: 'the widest span' },
  { type: 'BIGINT', a: 2n ** 53n + 1n, same: '9007199254740993', b: 2n ** 53n },
  { type: 'BIGINT', a: 0, same: -0, b: 2 ** 32, why: 'negative zero' },
  { type: 'DECIMAL(31,10)', a: 1.5, same: '1.50', b: '1.5000000001' },
  { type: 'DOUBLE', a: 0, same: -0, b: 5e-324 },
  { type: 'CHAR(1)', a: '', same: ' ', b: '\0' },
  { type: 'VARCHAR(9)', a: '__proto__', b: '', why: 'a name of JavaScript' },
  { type: 'VARCHAR(9)', a: 'a  ', same: 'a', b: 'a\t', why: 'trailing blanks' },
  { type: 'VARCHAR(2) FOR BIT DATA', a: bytes(1), b: bytes(1, 0) },
  { type: 'BOOLEAN', a: false, b: true },
  { type: 'DATE', a: '2024-02-29', same: new Date('2024-02-29'), b: '2024-03-01' },
  { type: 'TIME', a: '00:00:00', b: '23:59:59' },
  { type: 'TIMESTAMP', a: '1970-01-01 00:00:00.001', same: new Date(1), b: '1970-01-01 00:00:00.000000001' },
  { type: 'ROW(x INT, y VARCHAR(5))', a: { x: 1, y: 'a' }, same: { x: 1, y: 'a ' }, b: { x: 1, y: 'b' } },
  { type: 'VARCHAR(5) ARRAY', a: ['a', 'b'], b: ['a","b'] },
];

describe('operators: keys', () => {
  const cases = [
    {
      name: 'match in joins, groups and sets',
      steps: [
        { sql: 'SELECT x.n, y.n FROM t x JOIN t y ON x.k = y.k AND x.n < y.n', rows: [[1, 4]] },
        {
          sql: 'SELECT MIN(n), MAX(n), COUNT(DISTINCT k) FROM t GROUP BY k',
          rows: [
            [1, 4, 1],
            [2, 2, 1],
            [3, 5, 0],
          ],
        },
        {
          sql: 'SELECT COUNT(*) FROM (SELECT k FROM t WHERE n < 4 INTERSECT SELECT k FROM t WHERE n > 3) both_sides',
          rows: [[2]],
        },
        {
          sql: 'SELECT k IN (SELECT k FROM t WHERE n = 4) FROM t ORDER BY n',
          rows: [[true], [false], [null], [true], [null]],
        },
        { sql: 'SELECT COUNT(*) OVER (PARTITION BY k) FROM t ORDER BY n', rows: [[2], [1], [2], [2], [2]] },
      ],
    },
  ];
  for (const { type, a, b, same = a, why } of TYPES) {
    describe(`of ${type}${why ? `, with ${why}` : ''}`, () => {
      const tables = { t: table('n k', [1, a], [2, b], [3, null], [4, same], [5, null]) };
      runInEveryLayout(cases, {
        schema: [`CREATE TABLE t (n INT NOT NULL, k ${type})`],
        tables,
        modes: ['arrays', 'database'],
      });
    });
  }

  runInEveryLayout(
    [
      {
        name: 'of two parts differ though their hashes are equal',
        sql: 'SELECT COUNT(*) FROM t GROUP BY x, y',
        rows: [[1], [1]],
      },
    ],
    {
      schema: ['CREATE TABLE t (x INT NOT NULL, y INT NOT NULL)'],
      tables: { t: table('x y', [1, 0], [0, 1000003]) },
    },
  );
});

// A join's keys filter the scans that feed it, even through another join to a column of a wider type.
describe('operators: a filter of keys', () => {
  const CASES = [
    { narrow: 'INT', wide: 'BIGINT', key: 1, others: [2n ** 53n + 1n, 2 ** 32 + 1] },
    { narrow: 'CHAR(1)', wide: 'VARCHAR(5)', key: '', others: [' a', 'b'] },
  ];
  const sql = `SELECT COUNT(*) FROM --DERBY-PROPERTIES joinOrder=FIXED
               wide, b, a WHERE wide.k = b.k AND b.k = a.k`;
  runCases(
    CASES.map(({ narrow, wide, key, others }) => ({
      name: `of ${narrow} meets ${wide}`,
      schema: `CREATE TABLE a (k ${narrow}); CREATE TABLE b (k ${narrow}); CREATE TABLE wide (k ${wide})`,
      tables: { a: [{ k: key }], b: [{ k: key }], wide: [key, ...others].map((k) => ({ k })) },
      sql,
      rows: [[1]],
    })),
    {
      options: { stats: { a: { rows: 1 }, b: { rows: 50 }, wide: { rows: 1e6, columns: { k: { distinct: 1000 } } } } },
      modes: ['arrays'],
    },
  );
});
