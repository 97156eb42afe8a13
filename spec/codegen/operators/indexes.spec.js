import { runCases } from '../../support/index.js';
import { table } from './support.js';

const HUGE = 2n ** 53n + 1n;
const [none, all] = [[], [[1], [2], [3]]];

describe('operators: an index of integers is searched for a number that no column could hold', () => {
  const cases = [
    { sql: `SELECT n FROM t WHERE n >= -${HUGE}`, rows: all },
    { sql: `SELECT n FROM t WHERE n > ${HUGE}`, rows: none },
    { sql: `SELECT n FROM t WHERE n BETWEEN -${HUGE} AND ${HUGE} ORDER BY n`, rows: all },
    { sql: `SELECT n FROM t WHERE n = ${HUGE}`, rows: none },
    { sql: `SELECT n FROM t WHERE n IN (2, ${HUGE}, ${2 ** 32 + 1})`, rows: [[2]] },
    { sql: `SELECT n FROM t WHERE a = ${HUGE}`, rows: none },
    { sql: `SELECT n FROM t WHERE a IN (${HUGE}, -${HUGE}, 2) AND b < ${HUGE}`, rows: [[3]] },
    { sql: `SELECT n FROM t WHERE a = 1 AND b IN (${HUGE}, 2)`, rows: [[2]] },
    { sql: `SELECT MAX(b) FROM t WHERE a = 1 AND b < ${HUGE}`, rows: [[2]] },
    { sql: 'SELECT n FROM t JOIN wide ON n = k', rows: [[3]] },
    { sql: 'SELECT n FROM wide, LATERAL (SELECT n FROM t WHERE n >= k ORDER BY n LIMIT 1) next_up', rows: [[1], [3]] },
  ];
  runCases(cases, {
    schema: `CREATE TABLE t (n INT PRIMARY KEY, a INT, b SMALLINT); CREATE INDEX by_both ON t (a, b);
             CREATE TABLE wide (k BIGINT)`,
    tables: { t: table('n a b', [1, 1, 1], [2, 1, 2], [3, 2, 1]), wide: table('k', [-HUGE], [3], [HUGE]) },
    options: { stats: { t: { rows: 1_000_000 }, wide: { rows: 3 } } },
    modes: ['arrays', 'database'],
  });
});

describe('operators: an index is searched for', () => {
  runCases(
    [
      {
        name: 'the keys of a join, but not where NULL matches NULL',
        steps: [
          { sql: 'SELECT k FROM t INTERSECT SELECT k FROM few', rows: [[null]] },
          { sql: 'SELECT n FROM t JOIN few ON t.k IS NOT DISTINCT FROM few.k', rows: [[1]] },
        ],
      },
      {
        name: 'the value of a costly subquery',
        sql: `SELECT (SELECT COUNT(*) FROM t), x.n FROM t x, t y WHERE x.other = y.other
              AND x.k = (SELECT p.n FROM t p, t q WHERE p.other = q.other AND p.n > 1 ORDER BY 1 FETCH FIRST 1 ROW ONLY)`,
        rows: [[3, 3]],
      },
    ],
    {
      schema: 'CREATE TABLE t (n INT NOT NULL, k INT, other INT); CREATE INDEX by_k ON t (k); CREATE TABLE few (k INT)',
      tables: { t: table('n k other', [1, null, 1], [2, 5, 2], [3, 2, 3]), few: table('k', [null]) },
      options: { stats: { t: { rows: 20_000, columns: { k: { distinct: 20_000 } } }, few: { rows: 1 } } },
      modes: ['arrays', 'database'],
    },
  );
});
