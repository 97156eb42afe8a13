import { runCases } from '../../../support/index.js';
import { BINDING, FARM, refusals } from './farm.js';

// PostgreSQL gives the same rows.
const AGREED = [
  {
    name: 'the default frame ends with the peers of the row',
    sql: 'SELECT id, SUM(tons) OVER (ORDER BY tons) FROM crops',
    rows: [
      [5, 0],
      [1, 10],
      [2, 50],
      [3, 50],
      [4, 50],
    ],
    ordered: false,
  },
  {
    name: 'without ORDER BY the frame is the partition',
    sql: 'SELECT id, COUNT(*) OVER (PARTITION BY kind) FROM crops',
    rows: [
      [1, 3],
      [3, 3],
      [5, 3],
      [2, 1],
      [4, 1],
    ],
  },
  {
    name: 'several windows apply to one row',
    sql: 'SELECT id, RANK() OVER (ORDER BY tons DESC), ROW_NUMBER() OVER (PARTITION BY farm ORDER BY id DESC) FROM crops',
    rows: [
      [4, 1, 2],
      [2, 2, 1],
      [3, 2, 3],
      [1, 4, 2],
      [5, 5, 1],
    ],
    ordered: false,
  },
  {
    name: 'a named window can be extended',
    sql: 'SELECT id, MAX(id) OVER w, SUM(id) OVER (w ORDER BY id), LAG(id) OVER v FROM crops WINDOW w AS (PARTITION BY farm), v AS (w ORDER BY id)',
    rows: [
      [1, 2, 1, null],
      [2, 2, 3, 1],
      [3, 5, 3, null],
      [4, 5, 7, 3],
      [5, 5, 12, 4],
    ],
    ordered: false,
  },
  {
    name: 'ROWS counts rows on both sides',
    sql: 'SELECT id, SUM(id) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 2 FOLLOWING) FROM crops',
    rows: [
      [1, 6],
      [2, 10],
      [3, 14],
      [4, 12],
      [5, 9],
    ],
    ordered: false,
  },
  {
    name: 'a frame can be empty',
    sql: 'SELECT id, SUM(id) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 1 PRECEDING) FROM crops',
    rows: [
      [1, null],
      [2, 1],
      [3, 3],
      [4, 5],
      [5, 7],
    ],
    ordered: false,
  },
  {
    name: 'GROUPS counts runs of peers',
    sql: 'SELECT id, COUNT(*) OVER (ORDER BY cut GROUPS BETWEEN CURRENT ROW AND 1 FOLLOWING) FROM crops',
    rows: [
      [1, 2],
      [2, 2],
      [3, 3],
      [4, 2],
      [5, 2],
    ],
    ordered: false,
  },
  {
    name: 'RANGE measures the key, and NULLs are only their own peers',
    sql: 'SELECT id, COUNT(*) OVER (ORDER BY tons RANGE BETWEEN 10 PRECEDING AND 5 FOLLOWING) FROM crops',
    rows: [
      [5, 1],
      [1, 2],
      [2, 3],
      [3, 3],
      [4, 1],
    ],
    ordered: false,
  },
  {
    name: 'RANGE follows a descending order',
    sql: 'SELECT id, SUM(id) OVER (ORDER BY tons DESC RANGE 10 PRECEDING) FROM crops',
    rows: [
      [4, 4],
      [2, 5],
      [3, 5],
      [1, 6],
      [5, 6],
    ],
    ordered: false,
  },
  {
    name: 'an offset may have more digits than the key',
    sql: 'SELECT id, COUNT(*) OVER (ORDER BY price RANGE BETWEEN 0.749 PRECEDING AND 0.75 FOLLOWING) FROM crops',
    rows: [
      [1, 3],
      [5, 3],
      [2, 2],
      [4, 1],
      [3, 1],
    ],
    ordered: false,
  },
  {
    name: 'a limit may lie beyond the type of the key',
    sql: 'SELECT id, COUNT(*) OVER (ORDER BY id RANGE BETWEEN CURRENT ROW AND 2147483647 FOLLOWING) FROM crops',
    rows: [
      [1, 5],
      [2, 4],
      [3, 3],
      [4, 2],
      [5, 1],
    ],
    ordered: false,
  },
  {
    name: 'RANGE takes an interval on dates',
    sql: "SELECT id, COUNT(*) OVER (ORDER BY cut RANGE BETWEEN INTERVAL '3' DAY PRECEDING AND INTERVAL '30' HOUR FOLLOWING) FROM crops",
    rows: [
      [1, 2],
      [2, 2],
      [3, 4],
      [4, 3],
      [5, 3],
    ],
    ordered: false,
  },
  {
    name: 'windows come after grouping and HAVING',
    sql: 'SELECT kind, SUM(COUNT(*)) OVER (ORDER BY kind) FROM crops GROUP BY kind HAVING kind IS NOT NULL',
    rows: [
      ['oats', 3],
      ['rye', 4],
    ],
    ordered: false,
  },
  {
    name: 'an aggregate in a window groups the query',
    sql: 'SELECT RANK() OVER (ORDER BY COUNT(*)) FROM crops',
    rows: [[1]],
    ordered: false,
  },
  {
    name: 'windows come before DISTINCT and LIMIT',
    sql: 'SELECT DISTINCT farm, COUNT(*) OVER () FROM crops ORDER BY farm LIMIT 1',
    rows: [['east', 5]],
  },
  {
    name: 'ORDER BY can have a window of its own',
    sql: 'SELECT id FROM crops ORDER BY ROW_NUMBER() OVER (PARTITION BY farm ORDER BY id), id',
    rows: [[1], [3], [2], [4], [5]],
  },
  {
    name: 'a filter outside does not change the window',
    sql: 'SELECT * FROM (SELECT id, ROW_NUMBER() OVER (ORDER BY id) AS n FROM crops) t WHERE id > 3',
    rows: [
      [4, 4],
      [5, 5],
    ],
    ordered: false,
  },
];

describe('windows', () => {
  runCases(AGREED, FARM);
  runCases(
    [
      {
        name: 'an offset may be a parameter, which is checked when the query runs',
        steps: [
          {
            sql: 'SELECT COUNT(*) OVER (ORDER BY id ROWS :n PRECEDING) FROM crops WHERE id < 4 ORDER BY id',
            params: { n: 1 },
            rows: [[1], [2], [2]],
          },
          {
            sql: 'SELECT COUNT(*) OVER (ORDER BY id RANGE :n PRECEDING) FROM crops WHERE id < 4 ORDER BY id',
            params: { n: 1 },
            rows: [[1], [2], [2]],
          },
          {
            sql: 'SELECT COUNT(*) OVER (ORDER BY id ROWS :n PRECEDING) FROM crops',
            params: { n: -1 },
            sqlState: '22013',
          },
          {
            sql: 'SELECT COUNT(*) OVER (ORDER BY id RANGE :n PRECEDING) FROM crops',
            params: { n: -1 },
            sqlState: '22013',
          },
        ],
      },
      ...refusals(
        ['42ZC2', 'SELECT id FROM crops WHERE ROW_NUMBER() OVER () = 1'],
        ['42ZC2', 'SELECT farm FROM crops GROUP BY farm HAVING ROW_NUMBER() OVER () = 1'],
        ['42ZC2', 'SELECT SUM(RANK() OVER (ORDER BY id)) FROM crops'],
        ['42ZC0', 'SELECT RANK() OVER wide FROM crops WINDOW wider AS ()', 'WIDER'],
        ['42ZC1', 'SELECT 1 FROM crops WINDOW w AS (), w AS ()'],
        ['42P20', 'SELECT RANK() OVER (w ORDER BY id) FROM crops WINDOW w AS (ORDER BY farm)'],
        ['42P20', 'SELECT COUNT(*) OVER (ROWS BETWEEN CURRENT ROW AND 1 PRECEDING) FROM crops'],
        ['42P20', 'SELECT COUNT(*) OVER (ORDER BY id, tons RANGE 1 PRECEDING) FROM crops'],
        ['22013', 'SELECT COUNT(*) OVER (ORDER BY id ROWS id PRECEDING) FROM crops'],
        ['42Y36', 'SELECT SUM(tons) OVER () FROM crops GROUP BY farm'],
      ),
    ],
    BINDING,
  );
});
