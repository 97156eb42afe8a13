import { expect } from 'chai';
import { connect } from 'furlong';
import { errorOf, runCases } from '../../support/index.js';

const schema = 'CREATE TABLE t (a INT PRIMARY KEY, b INT); INSERT INTO t VALUES (1, 10), (2, 20), (3, 30)';
const count = (table, n) => ({ sql: `SELECT COUNT(*) FROM ${table}`, rows: [[n]] });
const temporary = (onCommit) => `DECLARE GLOBAL TEMPORARY TABLE w (a INT) ON COMMIT ${onCommit} ROWS NOT LOGGED`;

describe('transactions on a connection', () => {
  runCases(
    [
      {
        name: 'a rollback undoes DDL',
        steps: [
          'BEGIN',
          'ALTER TABLE t DROP b',
          'DELETE FROM t WHERE a = 1',
          'RENAME TABLE t TO u',
          'CREATE TABLE t (z DATE)',
          'DROP TABLE u',
          'ROLLBACK',
          { sql: 'SELECT * FROM t WHERE a = 1', rows: [[1, 10]] },
          { sql: 'SELECT * FROM u', sqlState: '42X05' },
        ],
      },
      {
        name: 'savepoints nest, and cover DDL',
        steps: [
          'BEGIN',
          'SAVEPOINT one',
          'DELETE FROM t WHERE a = 1',
          'SAVEPOINT two',
          'DROP TABLE t',
          'ROLLBACK TO SAVEPOINT two',
          count('t', 2),
          'ROLLBACK TO SAVEPOINT one',
          { sql: 'RELEASE SAVEPOINT two', sqlState: '3B001' },
          count('t', 3),
        ],
      },
      {
        name: 'a rollback does not undo SET SCHEMA',
        steps: [
          'CREATE SCHEMA s',
          'BEGIN',
          'SET SCHEMA s',
          'ROLLBACK',
          { sql: 'VALUES CURRENT SCHEMA', rows: [['S']] },
        ],
      },
      {
        name: 'a deferred constraint that is added has until the commit',
        steps: [
          'BEGIN',
          'ALTER TABLE t ADD CHECK (b < 30) INITIALLY DEFERRED',
          { sql: 'SET CONSTRAINTS ALL IMMEDIATE', sqlState: '23515' },
          'DELETE FROM t WHERE a = 3',
          'COMMIT',
          count('t', 2),
        ],
      },
      {
        name: 'a broken deferred constraint can be dropped',
        steps: [
          'ALTER TABLE t ADD CONSTRAINT small CHECK (b < 99) INITIALLY DEFERRED',
          'BEGIN',
          'UPDATE t SET b = 100',
          'ALTER TABLE t DROP a',
          { sql: 'SET CONSTRAINTS small IMMEDIATE', sqlState: '23515' },
          'ALTER TABLE t DROP CONSTRAINT small',
          'COMMIT',
          { sql: 'SELECT MIN(b) FROM t', rows: [[100]] },
        ],
      },
      {
        name: 'a temporary table loses its rows at a commit',
        steps: [
          temporary('DELETE'),
          'INSERT INTO session.w VALUES 1',
          count('session.w', 0),
          'BEGIN',
          'INSERT INTO session.w VALUES (1), (2)',
          count('session.w', 2),
          'COMMIT',
          count('session.w', 0),
        ],
      },
      {
        name: 'a rollback empties a temporary table only if it was changed',
        steps: [
          temporary('PRESERVE'),
          'INSERT INTO session.w VALUES 1',
          'BEGIN',
          'ROLLBACK',
          count('session.w', 1),
          'BEGIN',
          'INSERT INTO session.w VALUES 2',
          'ROLLBACK',
          count('session.w', 0),
        ],
      },
      {
        name: 'a temporary table hides a permanent one',
        steps: [
          'CREATE TABLE session.w (z DATE)',
          temporary('PRESERVE'),
          { sql: 'SELECT * FROM session.w', keys: ['a'] },
          { sql: 'CREATE VIEW v AS SELECT * FROM session.w', sqlState: 'XCL51' },
          { sql: 'ALTER TABLE session.w ADD b INT', sqlState: '42995' },
          'DROP TABLE session.w',
          { sql: 'SELECT * FROM session.w', keys: ['z'] },
        ],
      },
    ],
    { schema, modes: ['connection'] },
  );

  let connection;
  beforeEach(() => {
    connection = connect();
    connection.exec(schema);
  });

  it('rolls a function back if it throws, and nests', () => {
    const fail = () => connection.transaction(() => connection.exec('DROP TABLE t; VALUES 1 / 0'));
    const inside = connection.transaction(() => {
      connection.exec('DELETE FROM t WHERE a = 1');
      return [errorOf(fail).sqlState, connection.inTransaction];
    });
    expect([...inside, connection.inTransaction]).to.deep.equal(['22012', true, false]);
    expect(connection.execute('SELECT a FROM t').rows).to.deep.equal([[2], [3]]);
  });

  it('keeps a cursor open across a commit, and closes it at a rollback', () => {
    connection.begin();
    const cursor = connection.prepare('SELECT a FROM t').open();
    cursor.next();
    connection.commit();
    expect(cursor.next().value).to.deep.equal({ a: 2 });
    expect(errorOf(() => connection.exec('DROP TABLE t')).sqlState).to.equal('X0X95');
    connection.begin();
    connection.rollback();
    expect(errorOf(() => cursor.next()).sqlState).to.equal('XCL16');
    connection.exec('DROP TABLE t');
  });
});
