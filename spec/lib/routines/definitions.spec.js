import { expect } from 'chai';
import { compile, connect } from 'furlong';
import { errorOf, runCases } from '../../support/index.js';
import { external, options } from './support.js';

const JS = external('same');
const schema = `
  CREATE TABLE t (n INTEGER);
  CREATE FUNCTION f(INTEGER) RETURNS INTEGER DETERMINISTIC ${JS};
  CREATE FUNCTION s.g(INTEGER) RETURNS INTEGER ${JS};
  CREATE FUNCTION tf() RETURNS TABLE (n INTEGER) ${JS};
  CREATE PROCEDURE f(INTEGER) ${JS};
  CREATE DERBY AGGREGATE a FOR INTEGER ${external('Product')};`;

const REFUSED = [
  [`CREATE FUNCTION f(INTEGER, INTEGER) RETURNS INTEGER ${JS}`, 'X0Y68'],
  [`CREATE PROCEDURE f() ${JS}`, 'X0Y68'],
  [`CREATE DERBY AGGREGATE a FOR DATE ${JS}`, 'X0Y68'],
  [`CREATE DERBY AGGREGATE f FOR INTEGER ${JS}`, 'X0Y87'],
  [`CREATE FUNCTION a(INTEGER) RETURNS INTEGER ${JS}`, 'X0Y87'],
  [`CREATE DERBY AGGREGATE var_pop FOR INTEGER ${JS}`, '42ZC3'],
  [`CREATE DERBY AGGREGATE x FOR XML ${JS}`, '42ZB3'],
  [`CREATE FUNCTION x() RETURNS TABLE (doc XML) ${JS}`, '42ZB3'],
  [`CREATE FUNCTION x(doc XML) RETURNS INTEGER ${JS}`, '42962'],
  [`CREATE FUNCTION x(n INTEGER, N DATE) RETURNS INTEGER ${JS}`, '42734'],
  [`CREATE FUNCTION sys.x() RETURNS INTEGER ${JS}`, '42X62'],
  [`CREATE FUNCTION x() RETURNS INTEGER MODIFIES SQL DATA ${JS}`, '42X01'],
  [`CREATE FUNCTION x() RETURNS INTEGER LANGUAGE JAVASCRIPT EXTERNAL NAME './x.js'`, '42X01'],
  [`CREATE FUNCTION x() RETURNS INTEGER LANGUAGE JAVASCRIPT EXTERNAL NAME './x.js#a}b'`, '42X01'],
  [`CREATE PROCEDURE x(OUT resultSets INTEGER) DYNAMIC RESULT SETS 1 ${JS}`, '42734'],
  ['CREATE TABLE u (n INTEGER, m INTEGER GENERATED ALWAYS AS (s.g(n)))', '42XA2'],
  ['DROP FUNCTION g', '42Y55'],
  ['DROP PROCEDURE s.g', '42Y55'],
  ['DROP DERBY AGGREGATE f RESTRICT', '42Y55'],
  ['DROP FUNCTION nowhere.g', '42Y07'],
  ['DROP SCHEMA s RESTRICT', 'X0Y54'],
  ['CREATE VIEW v (n) AS VALUES f(1); DROP FUNCTION f', 'X0Y23'],
  ['CREATE VIEW v (n) AS SELECT * FROM TABLE (tf()) x; DROP FUNCTION tf', 'X0Y23'],
  ['CREATE VIEW v (n) AS SELECT a(n) FROM t; DROP DERBY AGGREGATE a RESTRICT', 'X0Y23'],
  ['ALTER TABLE t ADD CHECK (s.g(n) > 0); DROP FUNCTION s.g', 'X0Y25'],
  ['ALTER TABLE t ADD m INTEGER GENERATED ALWAYS AS (f(n)); DROP FUNCTION f', 'X0Y25'],
  ['CREATE TRIGGER x AFTER INSERT ON t CALL f(1); DROP FUNCTION f; DROP PROCEDURE f', 'X0Y25'],
  [`CREATE VIEW v (n) AS VALUES COS(0); CREATE FUNCTION cos(INTEGER) RETURNS DATE ${JS}`, 'X0Y25'],
];

const REFUSED_BY_DERBY = [
  ['CALL f((VALUES 1))', '42X74'],
  ['CREATE TABLE u (n INTEGER DEFAULT f(1))', '42894'],
  [`CREATE PROCEDURE x(n INTEGER...) DYNAMIC RESULT SETS 1 ${JS}`, '42ZCB'],
  ['CREATE TRIGGER x NO CASCADE BEFORE INSERT ON t CALL f(1)', '42Z9D'],
  [
    `CREATE FUNCTION x() RETURNS INTEGER DETERMINISTIC READS SQL DATA ${JS};
     CREATE TABLE u (n INTEGER, m INTEGER GENERATED ALWAYS AS (x()))`,
    '42XA5',
  ],
];

describe('definitions of routines', () => {
  for (const [dialect, cases] of [
    ['furlong', REFUSED],
    ['derby', [...REFUSED, ...REFUSED_BY_DERBY]],
  ]) {
    for (const [sql, sqlState] of cases) {
      it(`give ${sqlState} in the ${dialect} dialect for ${sql.replace(JS, '...')}`, () => {
        expect(errorOf(() => compile(sql, { schema, dialect })).sqlState).to.equal(sqlState);
        expect(errorOf(() => connect({ ...options, dialect }).exec(`${schema} ${sql}`)).sqlState).to.equal(sqlState);
      });
    }
  }

  runCases(
    [
      {
        name: 'go with what depends on them under CASCADE',
        schema: `${schema}
          CREATE VIEW v (n) AS VALUES s.g(1);
          ALTER TABLE t ADD CHECK (s.g(n) > 0);
          ALTER TABLE t ADD m INTEGER DEFAULT s.g(1);
          DROP SCHEMA s CASCADE;
          DROP FUNCTION IF EXISTS missing;
          CREATE FUNCTION IF NOT EXISTS f() RETURNS DATE ${JS}`,
        steps: [
          'INSERT INTO t (n) VALUES f(-1)',
          { sql: 'SELECT * FROM t', rows: [[-1, null]] },
          { sql: 'SELECT * FROM v', sqlState: '42X05' },
        ],
      },
      {
        name: 'let an aggregate share its name with a function of two arguments',
        schema: `${schema} CREATE FUNCTION a(INTEGER, INTEGER) RETURNS INTEGER ${external('sum')}`,
        sql: 'SELECT a(a(n, 1)) FROM (VALUES 1, 2) x (n)',
        rows: [[6]],
      },
      {
        name: 'are found in the schema that a view was defined in',
        schema: `${schema} SET SCHEMA s; CREATE VIEW v (n) AS VALUES g(4); SET SCHEMA app`,
        sql: 'SELECT * FROM s.v',
        rows: [[4]],
      },
    ],
    { options },
  );

  it('are transactional, and prepared statements follow them', () => {
    const connection = connect(options);
    connection.exec(schema);
    const statement = connection.prepare('VALUES f(2)');
    connection.exec('BEGIN; DROP FUNCTION f');
    expect(errorOf(() => statement.values()).sqlState).to.equal('42Y03');
    connection.exec(`CREATE FUNCTION f(INTEGER) RETURNS TEXT ${external('json')}`);
    expect(statement.values()).to.deep.equal([['[2]']]);
    connection.rollback();
    expect(statement.values()).to.deep.equal([[2]]);
  });
});
