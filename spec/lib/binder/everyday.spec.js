// What people who know PostgreSQL write, and what they are told where that does not work.
import { expect } from 'chai';
import { connect } from 'furlong';
import { errorOf, runCases } from '../../support/index.js';

const schema = `
  CREATE TABLE users (id INT4 PRIMARY KEY, name TEXT NOT NULL, seen TIMESTAMPTZ, score FLOAT8, meta JSONB);
  CREATE TABLE orders (id INT PRIMARY KEY, userId INT NOT NULL, total NUMERIC(6,2) NOT NULL, placed DATE);
  INSERT INTO users VALUES (1, 'Ann', '2026-01-02 03:00:00', 1.256, '{"tags": ["a", 2]}'), (2, 'Bob', NULL, NULL, NULL);
  INSERT INTO orders VALUES (1, 1, 10.5, '2026-01-05'), (2, 1, 20, '2026-02-05'), (3, 9, 5.25, NULL);`;

const queries = (...entries) => entries.map(([sql, ...rows]) => ({ sql, rows }));

describe('everyday SQL', () => {
  describe('DISTINCT ON', () => {
    runCases(
      queries(
        ['SELECT DISTINCT ON (userId) id FROM orders ORDER BY userId, placed DESC', [2], [3]],
        ['SELECT DISTINCT ON (1, total > 6) userId % 2 AS odd, id FROM orders ORDER BY total', [1, 3], [1, 1]],
        ['SELECT id FROM (SELECT DISTINCT ON (userId) * FROM orders ORDER BY userId, total) WHERE id > 1', [3]],
      ),
      { schema },
    );
  });

  describe('nested results', () => {
    runCases(
      queries(
        [
          'SELECT ARRAY_AGG(o ORDER BY id) FROM (SELECT id, total FROM orders WHERE userId = 1) o',
          [
            [
              { id: 1, total: 10.5 },
              { id: 2, total: 20 },
            ],
          ],
        ],
        ['SELECT TO_JSON(o) FROM orders o WHERE id = 1', [{ id: 1, userId: 1, total: 10.5, placed: '2026-01-05' }]],
        [
          `SELECT JSON_BUILD_OBJECT(name, JSONB_BUILD_ARRAY(id, '{}', NULL), '__proto__', 1)::TEXT FROM users WHERE id = 2`,
          ['{"Bob":[2,"{}",null],"__proto__":1}'],
        ],
        ['SELECT JSON_AGG(placed ORDER BY id DESC) FROM orders', [[null, '2026-02-05', '2026-01-05']]],
        ["SELECT tag FROM users, JSONB_ARRAY_ELEMENTS_TEXT(meta -> 'tags') tag", ['a'], ['2']],
        ['SELECT meta, COUNT(*) FROM users u, orders GROUP BY u.id', [{ tags: ['a', 2] }, 3], [null, 3]],
      ),
      { schema },
    );
  });

  describe('series, times and numbers', () => {
    runCases(
      queries(
        ['SELECT id, n FROM users, GENERATE_SERIES(id + 1, 1, -2) g (n)', [1, 2], [2, 3], [2, 1]],
        [
          "SELECT * FROM GENERATE_SERIES('2026-02-27', '2026-03-02', INTERVAL '2 days')",
          ['2026-02-27'],
          ['2026-03-01'],
        ],
        [
          "SELECT d FROM GENERATE_SERIES('2026-01-31', '2026-03-30', INTERVAL '1 month') d",
          ['2026-01-31'],
          ['2026-02-28'],
        ],
        ["SELECT EXTRACT(EPOCH FROM seen - TIMESTAMP '2026-01-02 02:59:58.75') FROM users", [1.25], [null]],
        ["SELECT o.id FROM orders o, users WHERE placed - seen > INTERVAL '1 week'", [2]],
        ["SELECT id FROM orders WHERE placed LIKE '2026-02%'", [2]],
        ['SELECT ROUND(score::NUMERIC, 2), 1.234::NUMERIC, 7::NUMERIC / 2 FROM users WHERE id = 1', [1.26, 1.234, 3.5]],
      ),
      { schema },
    );
  });

  describe('writes that join', () => {
    runCases(
      [
        ...queries(
          [
            'UPDATE orders o SET total = u.id FROM users u WHERE u.id = userId RETURNING o.id, total, name',
            [1, 1, 'Ann'],
            [2, 1, 'Ann'],
          ],
          [
            'UPDATE orders SET userId = v.b FROM (VALUES (3, 2)) v (a, b) WHERE id = a RETURNING *',
            [3, 2, 5.25, null, 3, 2],
          ],
          ['DELETE FROM users u USING orders o WHERE u.id = o.userId RETURNING u.name', ['Ann']],
        ),
        { sql: 'UPDATE users SET score = score + 1 FROM orders WHERE userId = users.id', changes: 1 },
        { sql: 'DELETE FROM users USING orders WHERE id = 1', sqlState: '42X03' },
        { sql: 'DELETE FROM users USING users', sqlState: '42X09' },
      ],
      { schema },
    );
  });

  it('finds a cursor by the spelling of its name', () => {
    const connection = connect();
    connection.exec(schema);
    connection.prepare('SELECT id FROM users FOR UPDATE').open(undefined, { name: 'myCursor' }).next();
    expect(connection.execute('DELETE FROM users WHERE CURRENT OF myCursor').changes).to.equal(1);
  });

  it('infers JSON for Dates among other text', () => {
    const connection = connect();
    connection.attach('log', [{ at: new Date(0) }, { at: 'never' }]);
    expect(connection.execute('SELECT at FROM log').rows).to.deep.equal([['1970-01-01T00:00:00.000Z'], ['never']]);
  });

  it('says where the function of each() goes', () => {
    expect(
      errorOf(() =>
        connect()
          .prepare('VALUES 1')
          .each(() => {}),
      ).message,
    ).to.match(/after the parameters/);
  });

  describe('advice', () => {
    const advice = (...entries) => entries.map(([sqlState, sql, message]) => ({ sql, sqlState, message }));
    runCases(
      advice(
        ['42Y03', 'SELECT GROUP_CONCAT(name) FROM users', 'STRING_AGG'],
        ['42X94', 'CREATE TABLE t (id SERIAL)', 'AS IDENTITY'],
        ['42X01', 'INSERT OR IGNORE INTO users VALUES (1)', 'ON CONFLICT'],
        ['42X02', 'SELECT name FROM users WHERE id = $1', ':name'],
        ['42Y95', 'SELECT seen - seen FROM users', 'EPOCH'],
        ['42605', "SELECT JSON_BUILD_OBJECT('a')", 'after each key'],
        ['42884', "SELECT TO_JSON(X'00')", 'JSON can hold'],
        ['22023', 'SELECT * FROM GENERATE_SERIES(1, 2, 0)', 'other than 0'],
      ),
      { schema, modes: ['connection'] },
    );
    runCases(
      advice(
        ['42X04', 'SELECT a + 1 AS b FROM t GROUP BY b', 'GROUP BY an alias'],
        ['42Y36', 'SELECT a FROM t GROUP BY 1', 'GROUP BY a position'],
        ['42846', 'SELECT CAST(a AS VARCHAR(9)) FROM t', 'not part of the Derby dialect'],
        ['42Y95', 'VALUES CURRENT_DATE + 1', 'Arithmetic on dates'],
        ['42X01', 'SELECT t.select FROM t', 'After a dot'],
        ['42X01', 'SELECT DISTINCT ON (a) a FROM t', 'DISTINCT ON'],
        ['42X01', 'UPDATE t SET a = 1 FROM t u', 'UPDATE ... FROM'],
        ['42X01', 'DELETE FROM t USING t u', 'DELETE ... USING'],
      ),
      { schema: 'CREATE TABLE t (a INT)', options: { dialect: 'derby' }, modes: ['connection'] },
    );
  });
});
