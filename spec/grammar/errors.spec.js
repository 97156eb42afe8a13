import { expect } from 'chai';
import { locate } from '../../dist/grammar/index.js';
import { SqlError } from '../../dist/runtime/sql-error.js';
import { faultOf } from './support.js';

const inBothDialects = {
  '42X01': [
    '',
    'VALUES 1; VALUES 2',
    "VALUES 'open",
    'SELECT "" FROM t',
    'SELECT 1_000 FROM t',
    'SELECT DEFAULT FROM t',
    'SELECT * FROM a JOIN b',
    'SELECT * FROM a CROSS JOIN b ON p',
    'VALUES (?, :a)',
    'CREATE TABLE t (a INT DEFAULT 1 DEFAULT 2)',
    'CREATE SEQUENCE q AS REAL',
    "CREATE FUNCTION f (OUT a INT) RETURNS INT LANGUAGE JAVASCRIPT EXTERNAL NAME 'm#f'",
    'CREATE PROCEDURE p () LANGUAGE JAVASCRIPT',
  ],
  '42X02': ['SELECT `a` FROM t', 'SELECT a€ FROM t', 'VALUES 1 /* /* */', 'VALUES \0'],
  42606: ["VALUES X'ABC'"],
  42611: ['CREATE TABLE t (a CHAR(255))', 'CREATE TABLE t (a VARCHAR(32673) FOR BIT DATA)'],
  42613: ['SAVEPOINT s UNIQUE UNIQUE ON ROLLBACK RETAIN CURSORS'],
  42622: [`SELECT ${'n'.repeat(129)} FROM t`],
  '42X20': ['SELECT a FROM t OFFSET 0.5 ROWS'],
  '42X44': ['CREATE TABLE t (a CHAR(0))', 'CREATE TABLE t (a BLOB(2049M))', 'CREATE TABLE t (a CLOB(1T))'],
  '42X48': ['CREATE TABLE t (a DECIMAL(32))', 'CREATE TABLE t (a FLOAT(53))'],
  '42X49': ['CREATE SEQUENCE q START WITH 9223372036854775808'],
  '42X97': ['CREATE TABLE t (a INT UNIQUE NOT DEFERRABLE INITIALLY DEFERRED)'],
  '42XA9': ['CREATE TABLE t (a DEFAULT 1)'],
  '42XAJ': ['CREATE SEQUENCE q CYCLE NO CYCLE'],
  '42XAN': ['CREATE TABLE t (a INT NOT NULL DEFERRABLE)'],
  '42Y43': ['CREATE TABLE t (a DECIMAL(2, 3))'],
  '42Y49': ['SELECT * FROM t --DERBY-PROPERTIES index=i, index=j'],
  '42Z72': ["VALUES XMLPARSE(DOCUMENT '<a/>')"],
  '42Z74': ["VALUES XMLEXISTS('/a' PASSING BY VALUE x)"],
  XCY04: ['SELECT * FROM t --DERBY-PROPERTIES index'],
  '0A000': [
    'GRANT SELECT ON t TO someone',
    'CREATE ROLE r',
    "CREATE TYPE p EXTERNAL NAME 'a.P' LANGUAGE JAVA",
    "CREATE FUNCTION f () RETURNS INT LANGUAGE JAVA PARAMETER STYLE JAVA EXTERNAL NAME 'a.B.f'",
    "CREATE DERBY AGGREGATE g FOR INT EXTERNAL NAME 'a.G'",
    'CREATE TABLE t (a NVARCHAR(3))',
  ],
};

const inDerbyOnly = {
  '42X01': ['VALUES ABS(1, 2)', 'VALUES ()', 'VALUES {fn nothing(1)}', 'SELECT SUM(*) FROM t'],
  '42X80': ['VALUES', 'VALUES 2, , 3', 'INSERT INTO t VALUES (1, 2), (a, )'],
  '42XAS': ['SELECT VAR_POP(ALL a) FROM t'],
  42611: ['SELECT CHAR(a, 300) FROM t'],
  42820: [`VALUES ${'1'.repeat(29)}e1`],
  54002: [`VALUES '${'x'.repeat(32_673)}'`],
};

/** A statement, the text that the error points at, and part of its message. */
const messages = [
  ['SELECT * FORM t', 'FORM', 'Perhaps FORM should be FROM'],
  ['SELECT a FROM t WHER b = 1', 'b', 'Perhaps WHER should be WHERE'],
  ['SELCT 1', 'SELCT', 'Perhaps SELCT should be SELECT'],
  ['SELECT a, FROM t', 'FROM', 'one too many'],
  ['SELECT * FROM order', 'order', 'ORDER is reserved'],
  ['SELECT a FROM t GROUP a', 'a', 'expected BY, but found a.'],
  ['SELECT a FROM t WHERE', '', 'expected an expression, but found the end of the statement.'],
  ['SELECT (a + 1 FROM t', 'FROM', "expected ')'"],
  ['SELECT “a” FROM t', '“', 'double quotes'],
];

function itRefuses(cases, dialects) {
  for (const [sqlState, statements] of Object.entries(cases)) {
    for (const sql of statements) {
      it(`${sqlState}: ${sql.slice(0, 100)}`, () => {
        for (const dialect of dialects)
          expect(faultOf(sql, dialect)).to.be.instanceOf(SqlError).and.include({ sqlState });
      });
    }
  }
}

describe('grammar: errors', () => {
  describe('in both dialects', () => itRefuses(inBothDialects, ['furlong', 'derby']));
  describe('in the Derby dialect', () => itRefuses(inDerbyOnly, ['derby']));

  for (const [sql, culprit, message] of messages) {
    it(`explains ${sql}`, () => {
      const error = faultOf(sql);
      expect(sql.slice(error.span.start, error.span.end)).to.equal(culprit);
      expect(error.message).to.include(message);
    });
  }

  for (const [name, sql, line, column] of [
    ['a byte-order mark', '\uFEFFVALUES @', 1, 8],
    ['CRLF', 'VALUES 1,\r\n\r\n  @', 3, 3],
    ['CR', 'VALUES 1,\r@', 2, 1],
    ['U+2028', "VALUES '\u2028', @", 1, 13],
  ]) {
    it(`locates a fault after ${name}`, () => {
      expect(locate(faultOf(sql), sql, 'a.sql').location).to.deep.equal({ file: 'a.sql', line, column });
    });
  }
});
