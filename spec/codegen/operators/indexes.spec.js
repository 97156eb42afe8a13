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
