import { expect } from 'chai';
import { compile, connect } from 'furlong';
import { connectionTo, openSession } from '../../../dist/lib/connection/index.js';
import { importSql, runCases } from '../../support/index.js';

const TYPES = [
  'SMALLINT',
  'BIGINT',
  'DECIMAL(4,1)',
  'DECIMAL(25,2)',
  'REAL',
  'DOUBLE',
  'CHAR(3)',
  'VARCHAR(3)',
  'CLOB',
  'BOOLEAN',
  'DATE',
  'TIME',
  'TIMESTAMP',
  'VARCHAR(2) FOR BIT DATA',
];
const LITERALS =
  `NULL TRUE 0 -0.0 -7 007 40000 9223372036854775807 9223372036854775808 1.25 -1.99 .5 999.99 0.1 1e2 1e-400 1e40
  '' '1' 'a''b' 'abcd' X'0aff' UPPER('a') 1/0 2*3.55 -'1' -TRUE (1) 1,2 ARRAY[1,2] ) '2024-02-29' '2023-02-29' '24:00:00' '10:20:30' DATE('2024-02-29') TIME('10:20:30')`.split(
    /\s+/,
  );
LITERALS.push("'ab   '", "DATE '2024-02-29'", "'2024-02-29 10:20:30.123456'", "TIMESTAMP('2024-02-29 10:20:30')");

describe('an INSERT of literals', () => {
  for (const dialect of ['furlong', 'derby']) {
    it(`stores just what the statement as written does (${dialect})`, function () {
      this.timeout(30_000);
      for (const type of TYPES) {
        const connection = connect({ dialect, exactNumbers: true });
        connection.exec(`CREATE TABLE t (v ${type})`);
        const outcome = (insert) => {
          connection.execute('DELETE FROM t');
          try {
            insert();
            return connection.execute('SELECT v FROM t').rows;
          } catch (error) {
            return error.sqlState;
          }
        };
        for (const literal of LITERALS) {
          const sql = `INSERT INTO t VALUES (${literal})`;
          const written = outcome(() => connection.prepare(sql).run());
          expect(
            outcome(() => connection.exec(sql)),
            `${literal} in ${type}`,
          ).to.deep.equal(written);
        }
      }
    });
  }

  const script = `CREATE TABLE t (a INT, b VARCHAR(9));${Array.from({ length: 300 }, (_, i) => `INSERT INTO t VALUES (${i}, ${i % 2 ? 'NULL' : `'n${i}'`});`).join('\n')}`;

  it('is compiled once for a script', () => {
    const session = openSession();
    connectionTo(session).exec(script);
    expect(session.statements.size).to.equal(1);
    expect(compile(script).code.match(/INSERT INTO/g)).to.have.length(1);
  });

  for (const [name, insert] of Object.entries({
    'no parentheses': (i) => `(a) VALUES ${i}`,
    'nested data': (i) => `(a, j, list) VALUES (${i}, '{"__proto__": [${i}]}', ARRAY[ROW(X'0${i}'), NULL])`,
    'the clock': (i) => `(a, b) VALUES (${i}, (NOW() > DATE '2000-01-01' + ${i})::TEXT)`,
    'a subquery': (i) => `(a, b) VALUES (${i}, (SELECT 'to' || a FROM t WHERE a = ${i - 1} AND b <> 'to${i}'))`,
    SELECT: (i) => `(a, b) SELECT ${i}, b || '!' FROM t WHERE a = ${i - 1}`,
    RETURNING: (i) => `(a) VALUES (${i}) RETURNING a`,
    'ON CONFLICT': (i) => `(a, b) VALUES (${i >> 1}, 'v${i}') ON CONFLICT (a) DO UPDATE SET b = 'w${i}'`,
  })) {
    it(`shares code and stores the same with ${name}`, async () => {
      const ddl = `CREATE TABLE t (a INT PRIMARY KEY, b TEXT, j JSON, list ROW(bytes BLOB) ARRAY);
        INSERT INTO t (a, b) VALUES (0, 'zero');`;
      const inserts = [1, 2, 3, 4, 5].map((i) => `INSERT INTO t ${insert(i)}`);
      const written = connect();
      written.exec(ddl);
      for (const sql of inserts) written.prepare(sql).run();
      const { rows } = written.execute('SELECT * FROM t');

      const file = `${ddl}${inserts.join(';')};`;
      const session = openSession();
      connectionTo(session).exec(file);
      expect(session.statements.size).to.equal(2);
      expect(connectionTo(session).execute('SELECT * FROM t').rows).to.deep.equal(rows);
      expect(compile(file).code.match(/INSERT INTO/g)).to.have.length(2);
      const module = await importSql(`${file}\n-- name: everything\nSELECT * FROM t`);
      expect(module.everything.values(module.createDatabase())).to.deep.equal(rows);
    });
  }

  runCases([
    {
      name: 'runs a subquery for each statement, on the table as it was before',
      schema: `CREATE TABLE t (a INT, n BIGINT);
        INSERT INTO t VALUES (1, (SELECT COUNT(*) FROM t)); INSERT INTO t VALUES (2, (SELECT COUNT(*) FROM t));
        INSERT INTO t VALUES (3, (SELECT COUNT(*) FROM t)), (4, (SELECT COUNT(*) FROM t))`,
      sql: 'SELECT n FROM t ORDER BY a',
      rows: [[0], [1], [2], [2]],
    },
    {
      name: 'takes constant expressions and binary literals',
      schema: "CREATE TABLE t (a BIGINT, b BLOB); INSERT INTO t VALUES (2 * 3, CAST(X'01ff' AS BLOB))",
      sql: 'SELECT * FROM t',
      rows: [[6, Uint8Array.of(1, 255)]],
    },
    {
      name: 'loads every row of a script',
      schema: script,
      sql: 'SELECT SUM(a), COUNT(b) FROM t',
      rows: [[44850, 150]],
    },
    {
      name: 'lets a row refer to a later one of the same statement',
      schema: 'CREATE TABLE t (a INT PRIMARY KEY, b INT REFERENCES t); INSERT INTO t VALUES (1, 2), (2, 1)',
      sql: 'SELECT COUNT(*) FROM t',
      rows: [[2]],
    },
    {
      name: 'fires a statement trigger once',
      schema: `CREATE TABLE t (a INT); CREATE TABLE log (a INT);
        CREATE TRIGGER g AFTER INSERT ON t INSERT INTO log VALUES (1); INSERT INTO t VALUES (1), (2)`,
      sql: 'SELECT COUNT(*) FROM log',
      rows: [[1]],
    },
  ]);

  it('inserts all of its rows or none', () => {
    const connection = connect();
    connection.exec('CREATE TABLE t (a INT PRIMARY KEY)');
    expect(() => connection.execute('INSERT INTO t VALUES (1), (2), (1)')).to.throw(/a = 1/);
    expect(connection.execute('INSERT INTO t VALUES (1), (2)').changes).to.equal(2);
  });
});
