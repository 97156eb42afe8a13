import { runCases } from '../../support/index.js';
import { range } from '../../support/lists.js';
import { runInEveryLayout, table } from './support.js';

const SAFE = Number.MAX_SAFE_INTEGER;
const MOST = 2n ** 63n - 1n;
const values = (...rows) => ({ t: table('g v', ...rows) });

describe('operators: a sum of DECIMALs outgrows the type that it is described as', () => {
  const steps = [
    { sql: 'SELECT SUM(rate) FROM t', types: ['DECIMAL(2,2)'], rows: [[150]] },
    {
      sql: 'SELECT SUM(rate) * 2, SUM(rate) + SUM(rate), -SUM(rate) FROM t',
      types: ['DECIMAL(12,2)', 'DECIMAL(3,2)', 'DECIMAL(2,2)'],
      rows: [[300, 300, -150]],
    },
    {
      sql: 'SELECT SUM(rate) / 4, COALESCE(SUM(rate), 0.5) FROM t',
      types: ['DECIMAL(31,31)', 'DECIMAL(2,2)'],
      rows: [[37.5, 150]],
    },
    { sql: 'SELECT SUM(s), MAX(s), AVG(s) FROM (SELECT SUM(rate) AS s FROM t GROUP BY g) sums', rows: [[150, 75, 75]] },
    {
      sql: 'SELECT g FROM t GROUP BY g HAVING SUM(rate) > ?',
      params: [74.5],
      parameters: ['DECIMAL(2,2)'],
      rows: [[0], [1]],
    },
    { sql: 'SELECT SUM(rate) FROM t UNION ALL VALUES 0.5', rows: [[150], [0.5]] },
  ];
  const setup = {
    schema: 'CREATE TABLE t (g INT, rate DECIMAL(2,2))',
    tables: { t: range(200, (i) => ({ g: i % 2, rate: 0.75 })) },
  };
  runCases(
    ['derby', 'furlong'].map((dialect) => ({ name: dialect, options: { dialect }, steps })),
    setup,
  );
  runCases([{ sql: 'SELECT DISTINCT SUM(rate) OVER (PARTITION BY g) FROM t', rows: [[75]] }], setup);
});

describe('operators: grouping', () => {
  runInEveryLayout(
    [
      {
        name: 'a sum stays exact past 2^53, in only the groups that get there',
        tables: values([1, SAFE], [2, 5], [1, SAFE], [1, 1], [3, -SAFE], [3, -2]),
        sql: 'SELECT g, SUM(v) FROM t GROUP BY g',
        rows: [
          [1, 2n ** 54n - 1n],
          [2, 5n],
          [3, -(2n ** 53n) - 1n],
        ],
      },
      {
        name: 'a sum that comes back below 2^53 equals a small number',
        tables: values([1, SAFE], [1, SAFE], [1, -SAFE], [1, 3 - SAFE]),
        sql: 'SELECT SUM(v) = 3, SUM(v) IN (SELECT 3) FROM t',
        rows: [[true, true]],
      },
      {
        name: 'a sum may leave its range on the way',
        tables: values([1, MOST], [1, MOST], [1, -MOST]),
        sql: 'SELECT SUM(v) FROM t',
        rows: [[MOST]],
      },
      {
        name: 'but not end outside it',
        tables: values([1, MOST], [1, 1]),
        sql: 'SELECT SUM(v) FROM t',
        sqlState: '22003',
      },
      {
        name: 'a sum over a sliding frame stays exact',
        tables: values([1, SAFE], [2, 2], [3, -SAFE], [4, 1]),
        sql: 'SELECT SUM(v) OVER (ORDER BY g ROWS 1 PRECEDING) FROM t ORDER BY g',
        rows: [[2n ** 53n - 1n], [2n ** 53n + 1n], [3n - 2n ** 53n], [2n - 2n ** 53n]],
      },
      {
        name: 'a group of NULLs has a count but no sum',
        tables: values([null, null], [1, 2], [null, null]),
        sql: 'SELECT g, COUNT(*), COUNT(v), SUM(v), MIN(v), SUM(v) FILTER (WHERE v > 5) FROM t GROUP BY g',
        rows: [
          [null, 2, 0, null, null, null],
          [1, 1, 1, 2n, 2n, null],
        ],
      },
      {
        name: 'no rows make one total and no groups',
        tables: values(),
        steps: [
          { sql: 'SELECT COUNT(*), MAX(v) FROM t', rows: [[0, null]] },
          { sql: 'SELECT COUNT(*) FROM t GROUP BY g', rows: [] },
          { sql: 'SELECT g, COUNT(*) FROM t GROUP BY ROLLUP (g)', rows: [[null, 0]] },
        ],
      },
      {
        name: 'groups are kept as their table grows downwards, upwards and then sparse',
        tables: values(
          ...[...range(3000, (i) => -i), ...range(3000, (i) => i + 1), ...range(3000, (i) => (i + 1) * 700_001)]
            .flatMap((g) => [
              [g, g],
              [g, g],
            ])
            .reverse(),
        ),
        sql: 'SELECT COUNT(*) FROM (SELECT g FROM t GROUP BY g HAVING COUNT(*) = 2 AND SUM(v) = 2 * CAST(g AS BIGINT)) pairs',
        rows: [[9000]],
      },
      {
        name: 'branches of a UNION ALL feed the same groups',
        tables: values([1, 10], [2, null]),
        sql: `SELECT g, COUNT(v), SUM(v), COUNT(DISTINCT v) FROM (SELECT g, v FROM t UNION ALL VALUES (1, 10) UNION ALL VALUES (2, NULL)) u GROUP BY g`,
        rows: [
          [1, 2, 20n, 1],
          [2, 0, null, 0],
        ],
      },
    ],
    { schema: ['CREATE TABLE t (g INT, v BIGINT)'], options: { exactNumbers: true } },
  );
});
