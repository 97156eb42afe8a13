import { expect } from 'chai';
import { buildModule, loadSchema } from '../../../dist/lib/compile/index.js';
import { inputsOf } from '../../../dist/codegen/ir/traverse.js';
import { runCases } from '../../support/index.js';
import { range } from '../../support/lists.js';
import { runInEveryLayout, table } from './support.js';

const schema = ['CREATE TABLE l (n INT NOT NULL, k INT)', 'CREATE TABLE r (m INT NOT NULL, k INT)'];
const tables = {
  l: table('n k', [1, 10], [2, 10], [3, 20], [4, 30], [5, null]),
  r: table('m k', [1, 10], [2, 10], [3, 20], [4, 40], [5, null]),
};

const pairs = [
  [1, 1],
  [1, 2],
  [2, 1],
  [2, 2],
  [3, 3],
];
const onlyLeft = (...numbers) => numbers.map((n) => [n, null]);
const onlyRight = (...numbers) => numbers.map((m) => [null, m]);
const single = (...numbers) => numbers.map((n) => [n]);

const joins = [
  { sql: 'SELECT n, m FROM l JOIN r ON l.k = r.k', rows: pairs },
  { sql: 'SELECT n, m FROM l JOIN r ON l.k IS NOT DISTINCT FROM r.k', rows: [...pairs, [5, 5]] },
  { sql: 'SELECT n, m FROM l LEFT JOIN r ON l.k = r.k', rows: [...pairs, ...onlyLeft(4, 5)] },
  { sql: 'SELECT n, m FROM l LEFT JOIN r ON l.k = r.k AND n < m', rows: [[1, 2], ...onlyLeft(2, 3, 4, 5)] },
  { sql: 'SELECT n, m FROM l RIGHT JOIN r ON l.k = r.k', rows: [...pairs, ...onlyRight(4, 5)] },
  { sql: 'SELECT n, m FROM l FULL JOIN r ON l.k = r.k', rows: [...pairs, ...onlyLeft(4, 5), ...onlyRight(4, 5)] },
  {
    sql: 'SELECT n, m FROM l FULL JOIN r ON l.k = r.k AND n < m',
    rows: [[1, 2], ...onlyLeft(2, 3, 4, 5), ...onlyRight(1, 3, 4, 5)],
  },
  { sql: 'SELECT n FROM l WHERE EXISTS (SELECT 1 FROM r WHERE l.k = r.k)', rows: single(1, 2, 3) },
  { sql: 'SELECT n FROM l WHERE EXISTS (SELECT 1 FROM r WHERE l.k = r.k AND n < m)', rows: single(1) },
  { sql: 'SELECT n FROM l WHERE NOT EXISTS (SELECT 1 FROM r WHERE l.k = r.k)', rows: single(4, 5) },
  { sql: 'SELECT n FROM l WHERE NOT EXISTS (SELECT 1 FROM r WHERE l.k = r.k AND n < m)', rows: single(2, 3, 4, 5) },
];

function tableThatIsBuilt(sql, stats) {
  const settings = { dialect: 'furlong' };
  const loaded = loadSchema([{ fileName: 'schema.sql', text: schema.join(';') }], settings).schema;
  const { statements } = buildModule({ fileName: 'join.sql', text: sql }, { ...settings, schema: loaded, stats });
  const first = (kind, plan) => (plan.kind === kind ? plan : first(kind, inputsOf(plan)[0]));
  const join = first('HashJoin', statements[0].statement.body.plan);
  return first('Scan', join[join.build]).table.label;
}

describe('operators: joins', () => {
  for (const [small, large] of ['lr', 'rl']) {
    describe(`that build ${small}`, () => {
      const stats = { [small]: { rows: 100 }, [large]: { rows: 1_000_000 } };
      it('are planned so', () => {
        for (const { sql } of joins) expect(tableThatIsBuilt(sql, stats), sql).to.equal(small);
      });
      runInEveryLayout(joins, { schema, tables, options: { stats }, modes: ['arrays', 'database'] });
    });
  }

  describe('by nested loops', () =>
    runCases(joins, { schema: schema.join(';'), tables, options: { optimize: false }, modes: ['arrays'] }));

  runInEveryLayout(
    [
      {
        name: 'a full join with an empty side keeps the other',
        tables: { ...tables, r: [] },
        sql: 'SELECT n, m FROM r FULL JOIN l ON l.k = r.k',
        rows: onlyLeft(1, 2, 3, 4, 5),
      },
      {
        name: 'full joins in a row, which copy their consumers only up to a point',
        sql: `SELECT COUNT(*), COUNT(t7.n) FROM l t0 ${range(7, (i) => `FULL JOIN l t${i + 1} ON t${i}.n = t${i + 1}.n + 1`).join(' ')}`,
        rows: [[12, 5]],
      },
      {
        name: 'an outer join that is computed once for two readers keeps its NULLs',
        options: { stats: { l: { rows: 10 }, r: { rows: 1_000_000, columns: { m: { distinct: 1_000_000 } } } } },
        modes: ['arrays'],
        sql: `SELECT COUNT(m), MIN(m) FROM l LEFT JOIN r ON m = n + 3
              UNION ALL SELECT COUNT(m + 1), MAX(m) FROM l LEFT JOIN r ON m = n + 3`,
        rows: [
          [2, 4],
          [2, 5],
        ],
      },
      {
        name: 'NOT IN is unknown beside a NULL, but true for no rows',
        sql: `SELECT n, k NOT IN (SELECT k FROM r), k NOT IN (SELECT k FROM r WHERE m > 9) FROM l WHERE n >= 3`,
        rows: [
          [3, false, true],
          [4, null, true],
          [5, null, true],
        ],
      },
      {
        name: 'a scalar subquery with two rows fails',
        sql: 'SELECT (SELECT m FROM r WHERE r.k = l.k) FROM l',
        sqlState: '21000',
      },
      {
        name: 'but not where a CASE avoids it',
        sql: 'SELECT CASE WHEN n = 3 THEN (SELECT m FROM r WHERE r.k = l.k) END FROM l WHERE n IN (1, 3)',
        rows: [[null], [3]],
      },
    ],
    { schema, tables },
  );
});
