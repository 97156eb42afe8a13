import { expect } from 'chai';
import { errorOf, importSql } from '../../support/index.js';

const schema = 'CREATE TABLE t (n INT NOT NULL PRIMARY KEY, g INT); CREATE TABLE names (g INT, name VARCHAR(9))';
const options = { schema, stats: { t: { rows: 1_000_000 }, names: { rows: 2 } } };
const names = [{ g: 0, name: 'even' }];

const query = async (sql) => (await importSql(sql, options)).default;

/** Rows that can be read once, and what became of them. */
function stream(count, rowOf = (n) => ({ n, g: n % 2 })) {
  const state = { read: 0, isClosed: false };
  function* generate() {
    try {
      while (state.read < count) yield rowOf(++state.read);
    } finally {
      state.isClosed = true;
    }
  }
  return { sources: { t: generate(), names }, state };
}

describe('operators: iterables', () => {
  const STOPS_EARLY = [
    { sql: 'SELECT n FROM t WHERE g = 0 LIMIT 2', rows: [[2], [4]], read: 4 },
    { sql: 'SELECT n FROM t LIMIT 1 OFFSET 2', rows: [[3]], read: 3 },
    { sql: 'SELECT DISTINCT g FROM t LIMIT 2', rows: [[1], [0]], read: 2 },
    { sql: 'SELECT n, name FROM t JOIN names ON t.g = names.g LIMIT 1', rows: [[2, 'even']], read: 2 },
    { sql: 'SELECT ROW_NUMBER() OVER () FROM t LIMIT 1', rows: [[1]], read: 1 },
    { sql: 'SELECT g FROM names UNION ALL SELECT n FROM t LIMIT 2', rows: [[0], [1]], read: 1 },
  ];
  for (const { sql, rows, read } of STOPS_EARLY) {
    it(`${sql} reads no more than it needs, and closes the rest`, async () => {
      const { sources, state } = stream(1000);
      expect((await query(sql)).values(sources)).to.deep.equal(rows);
      expect(state).to.deep.equal({ read, isClosed: true });
    });
  }

  const READS_AGAIN = [
    { sql: 'SELECT x.n, y.n FROM t x JOIN t y ON y.n = x.n + 2', rows: [[1, 3]] },
    { sql: 'SELECT n FROM t WHERE n = (SELECT MAX(n) FROM t)', rows: [[3]] },
    { sql: 'SELECT n FROM t WHERE g = 0 UNION ALL SELECT n FROM t WHERE n = 1', rows: [[2], [1]] },
    {
      sql: 'SELECT n, g, COUNT(*) FROM t GROUP BY n, g',
      rows: [
        [1, 1, 1],
        [2, 0, 1],
        [3, 1, 1],
      ],
    },
    { sql: 'SELECT g FROM t ORDER BY n DESC LIMIT 2', rows: [[1], [0]] },
    {
      sql: 'WITH RECURSIVE w (n) AS (SELECT 1 UNION ALL SELECT t.n FROM w JOIN t ON t.n = w.n + 1) SELECT MAX(n) FROM w',
      rows: [[3]],
    },
  ];
  for (const { sql, rows } of READS_AGAIN) {
    it(`${sql} gets by on one reading`, async () => {
      expect((await query(sql)).values(stream(3).sources)).to.deep.equal(rows);
    });
  }

  it('are closed when get, each or a cursor stops', async () => {
    const all = await query('SELECT n FROM t');
    const stops = [
      (sources) => all.get(sources),
      (sources) => all.each(sources, undefined, () => false),
      (sources) => expect(() => all.each(sources, undefined, () => expect.fail('stop'))).to.throw('stop'),
      (sources) => {
        const cursor = all.open(sources);
        cursor.next();
        cursor.close();
      },
    ];
    for (const stop of stops) {
      const { sources, state } = stream(1000);
      stop(sources);
      expect(state).to.deep.equal({ read: 1, isClosed: true });
    }
  });

  it('are closed at a bad value, whose row is named', async () => {
    const total = await query('SELECT SUM(g) FROM t');
    const { sources, state } = stream(1000, (n) => ({ n, g: n === 3 ? 'three' : n }));
    expect(errorOf(() => total.all(sources)).message).to.match(/\bt\b.*\b2\b.*\bg\b/);
    expect(state).to.deep.equal({ read: 3, isClosed: true });
  });

  it('may be read by the same query while a cursor is open on it', async () => {
    const distinct = await query('SELECT DISTINCT g FROM t');
    const cursor = distinct.open(stream(4).sources);
    const first = cursor.next().value;
    expect(distinct.all(stream(4).sources)).to.deep.equal([first, ...cursor]);
  });
});
