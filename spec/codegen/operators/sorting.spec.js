import { range } from '../../support/lists.js';
import { runInEveryLayout, table } from './support.js';

// Enough rows for a radix sort, and for a top-N to prune several times. Every seventh `k` is NULL.
const COUNT = 300;
const rows = range(COUNT, (i) => (i * 113) % COUNT).map((n) => [n, n % 7 === 0 ? null : n % 50]);
const ids = (...numbers) => numbers.map((n) => [n]);

describe('operators: sorting', () => {
  runInEveryLayout(
    [
      { sql: 'SELECT n FROM t ORDER BY k, n LIMIT 3', rows: ids(50, 100, 150) },
      { sql: 'SELECT n FROM t ORDER BY k DESC, n LIMIT 3', rows: ids(0, 7, 14) },
      { sql: 'SELECT n FROM t ORDER BY k NULLS FIRST, n DESC LIMIT 3', rows: ids(294, 287, 280) },
      { sql: 'SELECT n FROM t ORDER BY k DESC NULLS LAST, n LIMIT 3', rows: ids(99, 149, 199) },
      { sql: 'SELECT n FROM t ORDER BY k NULLS FIRST, n LIMIT 2 OFFSET 42', rows: ids(294, 50) },
      { sql: 'SELECT n FROM t ORDER BY k, n LIMIT 2 OFFSET 256', rows: ids(299, 0) },
      { sql: 'SELECT n FROM t ORDER BY k, n OFFSET 299', rows: ids(294) },
      { sql: 'SELECT n FROM t ORDER BY k LIMIT 0', rows: [] },
      { sql: 'SELECT n FROM t ORDER BY n LIMIT 9223372036854775807 OFFSET 298', rows: ids(298, 299) },
      {
        sql: 'SELECT n FROM t ORDER BY n DESC LIMIT :count OFFSET :skip',
        params: { count: 2, skip: 1 },
        rows: ids(298, 297),
      },
      { sql: 'SELECT n FROM (SELECT n FROM t ORDER BY n LIMIT 5) five ORDER BY n DESC LIMIT 2', rows: ids(4, 3) },
      {
        name: 'each outer row gets a top-N of its own',
        sql: 'SELECT t.n, best.n FROM t, LATERAL (SELECT u.n FROM t u WHERE u.k = t.k ORDER BY u.n DESC LIMIT 2) best WHERE t.n < 3',
        ordered: false,
        rows: [
          [1, 251],
          [1, 201],
          [2, 202],
          [2, 152],
        ],
      },
    ],
    { schema: ['CREATE TABLE t (n INT NOT NULL PRIMARY KEY, k INT)'], tables: { t: table('n k', ...rows) } },
  );

  const ASCENDING = {
    DOUBLE: [-1e300, -1.5, -1e-300, 0, 1e-300, 1, 1.0000000000000002, 1e300],
    BIGINT: [-(2n ** 63n), -(2n ** 53n), -1n, 2n ** 31n, 2n ** 53n - 1n, 2n ** 53n, 2n ** 53n + 1n],
    'VARCHAR(4)': ['\t', '', 'B', 'a\t', 'a', 'a b', 'é', '😀', '\uffff'],
    TIMESTAMP: ['1969-12-31T23:59:59.999Z', '1970-01-01T00:00:00.000000001Z', '1970-01-01T00:00:00.001Z'],
  };
  for (const [type, values] of Object.entries(ASCENDING)) {
    const repeated = values.flatMap((value) => range(20, () => [value]));
    const cases = [
      { name: `${type} ascends`, sql: 'SELECT v FROM t ORDER BY v', rows: repeated },
      { name: `${type} descends`, sql: 'SELECT v FROM t ORDER BY v DESC', rows: repeated.toReversed() },
      {
        name: `${type} has a top`,
        sql: 'SELECT v FROM t ORDER BY v DESC LIMIT 45',
        rows: repeated.toReversed().slice(0, 45),
      },
    ];
    const tables = { t: table('v', ...repeated.map((_, i) => repeated[(i * 11) % repeated.length])) };
    runInEveryLayout(cases, {
      schema: [`CREATE TABLE t (v ${type})`],
      tables,
      options: { exactNumbers: true },
      modes: ['arrays'],
    });
  }
});
