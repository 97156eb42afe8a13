// A scan rules out rows by the last digit of their year before it reads their dates.
import { runCases } from '../../support/index.js';
import { table } from './support.js';

const dates = (...days) => ({ t: table('n d', ...days.map((day, i) => [i + 1, day])) });
const ids = (...numbers) => numbers.map((n) => [n]);
const BETWEEN = 'SELECT n FROM t WHERE d >= :low AND d < :high';
const year2024 = { low: '2024-01-01', high: '2025-01-01' };

describe('operators: a range of dates', () => {
  runCases(
    [
      {
        name: 'has its first and last days, and not those of a year with the same last digit',
        tables: dates('2023-12-31', '2024-01-01', '2024-12-31', '2025-01-01', '2014-06-01', null),
        steps: [
          { sql: BETWEEN, params: year2024, rows: ids(2, 3) },
          { sql: "SELECT n FROM t WHERE d BETWEEN '2024-12-31' AND '2025-01-01'", rows: ids(3, 4) },
          { sql: "SELECT n FROM t WHERE '2025-01-01' >= d AND '2023-12-31' < d", rows: ids(2, 3, 4) },
          { sql: "SELECT n FROM t WHERE d = '2025-01-01'", rows: ids(4) },
        ],
      },
      {
        name: 'may cross a decade or span many, be empty, or have a NULL end',
        tables: dates('2019-12-31', '2020-01-01', '0001-01-01', '9999-12-30'),
        steps: [
          { sql: BETWEEN, params: { low: '2019-12-31', high: '2020-01-02' }, rows: ids(1, 2) },
          { sql: BETWEEN, params: { low: '0001-01-01', high: '9999-12-31' }, rows: ids(1, 2, 3, 4) },
          { sql: BETWEEN, params: { low: '2020-01-02', high: '2019-01-01' }, rows: [] },
          { sql: BETWEEN, params: { low: '2019-01-01', high: null }, rows: [] },
        ],
      },
      {
        name: 'finds dates that are spelled in other ways',
        tables: dates(new Date('2024-03-01'), '2024-03-01T10:00:00Z', '2024-03-01 00:00:00', new Date('2023-03-01')),
        sql: BETWEEN,
        params: year2024,
        rows: ids(1, 2, 3),
      },
      {
        name: 'leaves the rows that an outer join pads',
        tables: dates('2023-05-05', '2024-05-05'),
        sql: 'SELECT x.n, y.n FROM t x LEFT JOIN t y ON x.n = y.n AND x.d >= :low AND x.d < :high',
        params: year2024,
        rows: [
          [1, null],
          [2, 2],
        ],
      },
      {
        name: 'leaves the rows that an aggregate filters out to the other aggregates',
        tables: dates('2023-05-05', '2024-05-05'),
        sql: 'SELECT COUNT(*) FILTER (WHERE d >= :low AND d < :high), COUNT(d) FROM t',
        params: year2024,
        rows: [[1, 2]],
      },
      ...['2024-02-30', '03/01/2024', '2023/03/01', 20240301].map((day) => ({
        name: `refuses ${day}`,
        modes: ['arrays'],
        tables: dates(day),
        sql: BETWEEN,
        params: year2024,
        sqlState: typeof day === 'number' ? '22005' : '22007',
      })),
    ],
    { schema: 'CREATE TABLE t (n INT NOT NULL, d DATE)' },
  );
});
