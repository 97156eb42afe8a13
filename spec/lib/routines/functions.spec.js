import { expect } from 'chai';
import { compile, connect } from 'furlong';
import { errorOf, runCases } from '../../support/index.js';
import { events, external, inBothModes, options } from './support.js';

const schema = `
  CREATE TABLE posts (id INTEGER PRIMARY KEY, title VARCHAR(40));
  INSERT INTO posts VALUES (1, 'Hello World'), (2, NULL), (3, 'Bye');
  CREATE FUNCTION slug(title VARCHAR(20)) RETURNS VARCHAR(20) PARAMETER STYLE JAVA NO SQL
    DETERMINISTIC RETURNS NULL ON NULL INPUT ${external('slug')};
  CREATE FUNCTION util.total(n INTEGER...) RETURNS INTEGER PARAMETER STYLE DERBY ${external('sum')};
  CREATE FUNCTION strictTotal(n INTEGER...) RETURNS INTEGER RETURNS NULL ON NULL INPUT ${external('sum')};
  CREATE FUNCTION kinds(DECIMAL(5,2), BIGINT, DATE, TIMESTAMP, CHAR(2) FOR BIT DATA, BOOLEAN, CHAR(3))
    RETURNS VARCHAR(200) CALLED ON NULL INPUT ${external('describe')};
  CREATE FUNCTION price(DOUBLE) RETURNS DECIMAL(5,2) ${external('same')};
  CREATE FUNCTION asDate(VARCHAR(20)) RETURNS DATE ${external('same')};
  CREATE FUNCTION asText(INTEGER) RETURNS VARCHAR(9) ${external('same')};
  CREATE FUNCTION short(VARCHAR(9)) RETURNS CHAR(3) ${external('same')};
  CREATE FUNCTION nothing() RETURNS INTEGER ${external('nothing')};
  CREATE FUNCTION later() RETURNS INTEGER ${external('later')};
  CREATE FUNCTION fail(VARCHAR(20)) RETURNS INTEGER DETERMINISTIC ${external('fail')};
  CREATE FUNCTION pure(INTEGER) RETURNS INTEGER DETERMINISTIC ${external('noted')};
  CREATE FUNCTION impure(INTEGER) RETURNS INTEGER NOT DETERMINISTIC ${external('noted')};
  CREATE FUNCTION ticket() RETURNS INTEGER ${external('next')};
  CREATE FUNCTION cos(INTEGER) RETURNS INTEGER ${external('same')};
  CREATE FUNCTION length(INTEGER) RETURNS INTEGER ${external('same')};`;

const KINDS = `VALUES kinds(1.5, 7, DATE('2026-01-31'), TIMESTAMP('2026-01-31 10:00:00'), X'0102', NULL, 'a')`;

describe('functions', () => {
  for (const dialect of ['furlong', 'derby']) {
    describe(`in the ${dialect} dialect`, () => {
      const calls = [
        { sql: 'SELECT slug(title) FROM posts', rows: [['hello-world'], [null], ['bye']], types: ['VARCHAR(20)'] },
        {
          sql: 'SELECT id FROM posts WHERE slug(title) = slug(?)',
          params: ['BYE'],
          rows: [[3]],
          parameters: ['VARCHAR(20)'],
        },
        { sql: 'VALUES (util.total(), util.total(1, 2.9, NULL), app.slug(NULL))', rows: [[0, 3, null]] },
        { sql: 'VALUES (strictTotal(1, 2), strictTotal(1, NULL))', rows: [[3, null]] },
        {
          sql: KINDS,
          rows: [
            [
              'Number 1.5; Number 7; String 2026-01-31; String 2026-01-31T10:00:00.000Z; Uint8Array 1,2; undefined null; String a  ',
            ],
          ],
        },
        {
          sql: `VALUES (price(1.256E0), YEAR(asDate('2026-01-31')), short('a'), nothing())`,
          rows: [[1.26, 2026, 'a  ', null]],
        },
        { sql: `VALUES (cos(3), SYSFUN.cos(0), length('ab'), app.length(5))`, rows: [[3, 1, 2, 5]] },
        { sql: 'SELECT util.total(MAX(id), (VALUES 3)) FROM posts', rows: [[6]] },
      ];
      const faults = [
        { sql: 'VALUES slgu(1)', sqlState: '42Y03', message: 'Did you mean SLUG' },
        { sql: `VALUES slug('a', 'b')`, sqlState: '42Y03', message: 'slug takes 1 argument' },
        { sql: 'VALUES total(1)', sqlState: '42Y03' },
        { sql: 'VALUES nowhere.total(1)', sqlState: '42Y07' },
        { sql: 'VALUES slug(1)', sqlState: '42821' },
        { sql: `VALUES slug('far too long for the parameter')`, sqlState: '22001' },
        { sql: 'VALUES util.total(3000000000)', sqlState: '22003' },
        {
          sql: 'VALUES asText(1)',
          sqlState: '22005',
          message: 'result of the function asText: 1 is not a valid string',
        },
        { sql: `VALUES asDate('soon')`, sqlState: '22007' },
        { sql: `VALUES short('long')`, sqlState: '22001' },
        { sql: 'VALUES price(1E9)', sqlState: '22003' },
        { sql: 'VALUES later()', sqlState: '39000', message: 'function later is asynchronous' },
      ];
      runCases(
        [
          { name: 'convert their arguments and results', steps: calls },
          { name: 'refuse wrong calls and wrong results', steps: faults },
        ],
        { schema, options: { ...options, dialect } },
      );
    });
  }

  runCases(
    [
      {
        name: 'get exact numbers where results do',
        options: { exactNumbers: true },
        sql: `VALUES SUBSTR(${KINDS.slice(7)}, 1, 21)`,
        rows: [['String 1.50; BigInt 7']],
      },
      {
        name: 'take and give nested values',
        schema: `CREATE FUNCTION flip(ROW(a DATE, tags TEXT ARRAY)) RETURNS JSON ${external('same')}`,
        sql: `SELECT flip(ROW(DATE '2026-01-31', ARRAY['x']))`,
        rows: [[{ a: '2026-01-31', tags: ['x'] }]],
      },
      {
        name: 'run on arrays, and as a grouping key',
        schema: `CREATE TABLE t (s TEXT); CREATE FUNCTION slug(TEXT) RETURNS TEXT ${external('slug')}`,
        tables: { t: [{ s: 'A b' }, { s: 'a B' }] },
        sql: 'SELECT slug(s), COUNT(*) FROM t GROUP BY slug(s)',
        rows: [['a-b', 2]],
      },
      {
        name: 'serve in defaults, checks, generated columns and views',
        schema: `${schema}
          CREATE TABLE pages (n INTEGER DEFAULT util.total(4, 5), title VARCHAR(9) CHECK (slug(title) <> 'no'),
            path VARCHAR(9) GENERATED ALWAYS AS (slug(title)));
          CREATE VIEW shouted AS SELECT n, path, slug(UPPER(title)) AS again FROM pages`,
        steps: [
          `INSERT INTO pages (title) VALUES 'A B'`,
          { sql: `INSERT INTO pages (title) VALUES 'NO'`, sqlState: '23513' },
          { sql: 'SELECT * FROM shouted', rows: [[9, 'a-b', 'a-b']] },
        ],
      },
      {
        name: 'undo the statement that they fail in',
        steps: [
          { sql: `UPDATE posts SET id = CASE WHEN id < 3 THEN id + 10 ELSE fail('late') END`, sqlState: '38000' },
          { sql: 'SELECT id FROM posts', rows: [[1], [2], [3]] },
        ],
      },
    ],
    { schema, options },
  );

  inBothModes('give 38000 with what they threw as the cause', schema, async (prepare) => {
    const statement = await prepare(`VALUES fail('out of ink')`);
    const error = errorOf(() => statement.all());
    expect(error).to.include({ sqlState: '38000', message: 'The function fail failed: out of ink' });
    expect(error.cause).to.be.instanceOf(RangeError);
  });

  const CALLS = [
    ['SELECT pure(7) FROM posts', [7]],
    ['SELECT id FROM posts WHERE id < pure(2) + 1', [2]],
    ['SELECT pure(pure(7) + 1) FROM posts', [7, 8]],
    ['SELECT pure((SELECT MAX(id) FROM posts)) FROM posts', [3]],
    ['SELECT (SELECT MAX(b.id + pure(a.id)) FROM posts b) FROM posts a', [1, 2, 3]],
    ['UPDATE posts SET id = id + pure(10)', [10]],
    ['SELECT pure(id) FROM posts', [1, 2, 3]],
    ['SELECT pure(7) FROM posts WHERE id > 9', []],
    ['SELECT CASE WHEN id > 9 THEN pure(7) END FROM posts', []],
    ['SELECT n FROM (SELECT pure(id) AS n FROM posts) t WHERE n > 1 AND n < 9', [1, 2, 3]],
    ['SELECT AVG(impure(id)) FROM posts', [1, 2, 3]],
    ['SELECT AVG(impure(id)) FILTER (WHERE impure(-id) < -2) FROM posts', [-1, -2, -3, 3]],
    ['SELECT AVG(impure(id)) OVER (ORDER BY id) FROM posts', [1, 2, 3]],
    ['SELECT (VALUES impure(7)) FROM posts', [7, 7, 7]],
    ['SELECT id FROM posts WHERE id IN (SELECT impure(id) FROM posts)', [1, 2, 3]],
    ['SELECT impure(7) FROM posts', [7, 7, 7]],
    ['SELECT id FROM posts WHERE id = impure(2)', [2, 2, 2]],
    ['SELECT impure(id), impure(id) FROM posts WHERE id = 1', [1, 1]],
    ['SELECT SUM(impure(id)), SUM(impure(id)) FROM posts WHERE id = 1', [1, 1]],
    ['SELECT id FROM posts WHERE impure(id) BETWEEN 1 AND 2', [1, 2, 3]],
    ['SELECT id FROM posts WHERE impure(id) IN (0, id, 5)', [1, 2, 3]],
    ['SELECT NULLIF(impure(id), 2), CASE impure(-id) WHEN 1 THEN 1 WHEN 2 THEN 2 END FROM posts WHERE id = 1', [1, -1]],
    ['SELECT n + n FROM (SELECT impure(id) AS n FROM posts) t WHERE n > 1 ORDER BY n', [1, 2, 3]],
    ['SELECT a.id FROM posts a, posts b WHERE a.id < 3 AND b.id < 3 AND impure(0) = 0', [0, 0, 0, 0]],
    ['SELECT t.n FROM posts a, (SELECT impure(id) AS n FROM posts) t', [1, 2, 3]],
    ['SELECT impure(1) + COALESCE(impure(2), impure(3)) * impure(4)', [1, 2, 4]],
    ['SELECT id FROM posts WHERE id = 1 OR impure(id) = 0', [2, 3]],
  ];
  for (const [sql, calls] of CALLS) {
    inBothModes(`are called with [${calls}] by ${sql}`, schema, async (prepare) => {
      const statement = await prepare(sql);
      expect(events, 'calls while compiling').to.deep.equal([]);
      statement.run();
      expect(events).to.deep.equal(calls);
    });
  }

  inBothModes('remember nothing between executions', schema, async (prepare) => {
    const statement = await prepare('SELECT pure(:n), ticket() FROM posts WHERE id < 3');
    expect([...statement.values({ n: 5 }), ...statement.values({ n: 6 })]).to.deep.equal([
      [5, 2],
      [5, 3],
      [6, 5],
      [6, 6],
    ]);
  });

  it('are imported only by the modules that call them', () => {
    const declared = `CREATE FUNCTION f() RETURNS INTEGER LANGUAGE JAVASCRIPT EXTERNAL NAME './a"b.js#default'`;
    expect(compile('VALUES f()', { schema: declared }).code).to.include(
      'import {default as routine} from "./a\\"b.js"',
    );
    expect(compile('VALUES 1', { schema: declared }).code).not.to.include('b.js');
  });

  describe('on a connection', () => {
    const modules = { given: Object.assign(Object.create({ inherited: () => 1 }), { text: 'a' }), own: () => 1 };
    const REFUSED = [
      ['node:os#hostname', '42X51'],
      ['constructor#keys', '42X51'],
      ['__proto__#toString', '42X51'],
      ['furlong/xml#parseXml', '42X51'],
      ['given#constructor', '42X50'],
      ['given#inherited', '42X50'],
      ['given#text', '42X50'],
      ['own#constructor', '42X50'],
    ];
    for (const [name, sqlState] of REFUSED) {
      it(`cannot reach ${name}`, () => {
        const connection = connect({ modules });
        connection.exec(`CREATE FUNCTION f() RETURNS INTEGER LANGUAGE JAVASCRIPT EXTERNAL NAME '${name}'`);
        expect(errorOf(() => connection.execute('VALUES f()')).sqlState).to.equal(sqlState);
      });
    }
  });
});
