// Runs cases of single expressions against one row that has a column of each type.
import { expect } from 'chai';
import { connect } from 'furlong';

const SAMPLE = `
  CREATE TABLE sample (
    small SMALLINT, whole INTEGER, big BIGINT, price DECIMAL(7,2), single REAL, approx DOUBLE, absent INTEGER,
    code CHAR(5), word VARCHAR(10), essay LONG VARCHAR, book CLOB(50), bytes VARCHAR(4) FOR BIT DATA,
    born DATE, alarm TIME, seen TIMESTAMP, flag BOOLEAN
  );
  INSERT INTO sample VALUES (
    2, 7, 9007199254740993, 12.34, 0.1, 2.5, NULL,
    'ab', 'Hello', 'essay', 'book', X'0102',
    '2024-01-31', '13:45:30', '2024-02-29 13:45:30.123456789', TRUE
  );`;

export function sampleConnection(dialect) {
  const connection = connect({ dialect, exactNumbers: true });
  connection.exec(SAMPLE);
  return connection;
}

/** What `run` returns, or the SQLSTATE that it raises. */
export function valueOrSqlState(run) {
  try {
    return run();
  } catch (error) {
    if (!error.sqlState) throw error;
    return [error.sqlState];
  }
}

/** A case is `[expression, type, value, params?]` or `[expression, sqlState]`. It runs in each of `dialects`. */
export function checkExpressions(title, dialects, cases, from = 'sample') {
  for (const dialect of dialects) {
    describe(`${title} (${dialect})`, () => {
      let connection;
      before(() => (connection = sampleConnection(dialect)));
      for (const [expression, ...rest] of cases) {
        const params = rest[2];
        const expected = /^[0-9X]\w{4}$/.test(rest[0]) ? [rest[0]] : rest.slice(0, 2);
        it(`${expression}${params ? ` with ${JSON.stringify(params)}` : ''}`, () => {
          const outcome = valueOrSqlState(() => {
            const { columns, rows } = connection.execute(`SELECT ${expression} FROM ${from}`, params);
            return [columns[0].type, rows[0][0]];
          });
          expect(outcome).to.deep.equal(expected);
        });
      }
    });
  }
}

export const BOTH = ['derby', 'furlong'];
export const DERBY = ['derby'];
export const DEFAULT = ['furlong'];
