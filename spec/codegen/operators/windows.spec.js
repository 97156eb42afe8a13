import { runCases } from '../../support/index.js';
import { table } from './support.js';

// In each, only the first two values lie within `offset` of each other, and the outer ones are near their type's ends.
const EXTREMES = [
  { type: 'DATE', offset: "INTERVAL '2' DAY", values: ['0001-01-01', '0001-01-02', '9999-12-31'] },
  { type: 'DATE', offset: "INTERVAL '1' YEAR", values: ['0001-01-01', '0001-01-02', '9999-12-31'] },
  {
    type: 'TIMESTAMP',
    offset: "INTERVAL '1' HOUR",
    values: ['0001-01-01 00:00:00', '0001-01-01 01:00:00', '9999-12-31 23:59:59'],
  },
  { type: 'TIME', offset: "INTERVAL '2' HOUR", values: ['00:00:00', '01:30:00', '23:00:00'] },
  { type: 'INTEGER', offset: '5', values: [-(2 ** 31), 5 - 2 ** 31, 2 ** 31 - 1] },
  { type: 'BIGINT', offset: '5', values: [-(2n ** 63n), 5n - 2n ** 63n, 2n ** 63n - 1n] },
  { type: 'DECIMAL(31,0)', offset: '5', values: [1n - 10n ** 31n, 2n - 10n ** 31n, 10n ** 31n - 1n] },
  { type: 'DOUBLE', offset: '1e308', values: [-1.7e308, -1e308, 1.7e308] },
];

describe('operators: a RANGE frame that reaches past the end of its type', () => {
  const counts = (...numbers) => numbers.map((count) => [count]);
  for (const { type, offset, values } of EXTREMES) {
    const countOver = (order, frame) =>
      `SELECT COUNT(*) OVER (ORDER BY v ${order} RANGE BETWEEN ${frame}) FROM t ORDER BY v`;
    const steps = [
      { sql: countOver('', `${offset} PRECEDING AND ${offset} FOLLOWING`), rows: counts(2, 2, 1, 1) },
      { sql: countOver('DESC', `${offset} PRECEDING AND ${offset} FOLLOWING`), rows: counts(2, 2, 1, 1) },
      { sql: `${countOver('', `${offset} FOLLOWING AND UNBOUNDED FOLLOWING`)} OFFSET 2`, rows: counts(1, 1) },
    ];
    const tables = { t: table('v', ...[...values, null].map((value) => [value])) };
    runCases([
      { name: `${type} by ${offset}`, schema: `CREATE TABLE t (v ${type})`, tables, steps, modes: ['arrays'] },
    ]);
  }
});
