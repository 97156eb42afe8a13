import { runCases } from '../../../support/index.js';
import { BINDING, DERBY_BINDING, FARM, refusals } from './farm.js';

// PostgreSQL gives the same rows.
const AGREED = [
  {
    name: 'INTERSECT ALL keeps the fewer copies',
    sql: 'SELECT kind FROM crops INTERSECT ALL SELECT kind FROM crops WHERE id > 2',
    rows: [[null], ['oats'], ['oats']],
  },
  {
    name: 'EXCEPT ALL takes copies away one by one',
    sql: 'SELECT kind FROM crops EXCEPT ALL SELECT kind FROM crops WHERE id IN (3, 4)',
    rows: [['oats'], ['oats'], ['rye']],
  },
  { name: 'EXCEPT matches NULLs', sql: 'SELECT kind FROM crops EXCEPT SELECT NULL', rows: [['oats'], ['rye']] },
  {
    name: 'UNION removes the repeats of all that is to its left',
    sql: 'SELECT 1 UNION ALL SELECT 1 UNION SELECT 2 UNION ALL SELECT 2',
    rows: [[1], [2], [2]],
  },
  { name: 'INTERSECT binds tighter', sql: 'SELECT 1 UNION SELECT 2 INTERSECT SELECT 3 EXCEPT SELECT 4', rows: [[1]] },
  {
    name: 'the operands meet in one type',
    sql: 'SELECT src FROM roads INTERSECT SELECT price FROM crops',
    rows: [[3]],
  },
  {
    name: 'an operand can have its own limit',
    sql: '(SELECT id FROM crops ORDER BY id DESC LIMIT 1) UNION ALL (SELECT id FROM crops ORDER BY id LIMIT 1) ORDER BY id',
    rows: [[1], [5]],
  },
  {
    name: 'one column can be selected twice',
    sql: 'SELECT src, src FROM roads EXCEPT SELECT 1, 1',
    rows: [
      [3, 3],
      [2, 2],
    ],
  },
];

describe('set operations and VALUES', () => {
  runCases(AGREED, FARM);
  runCases(
    [
      {
        name: 'the left operand names the columns',
        sql: 'SELECT id FROM crops UNION SELECT src FROM roads ORDER BY -id LIMIT 1',
        keys: ['id'],
        rows: [[5]],
      },
      {
        name: 'NULL and a parameter take the type of the other rows',
        sql: "VALUES (NULL, 'a'), (2, ?)",
        params: ['longer'],
        rows: [
          [null, 'a'],
          [2, 'longer'],
        ],
      },
      ...refusals(
        ['42X58', 'SELECT 1 UNION SELECT 1, 2'],
        ['42X61', 'SELECT id FROM crops EXCEPT SELECT cut FROM crops'],
        ['42X59', 'VALUES (1, 2), (3)'],
      ),
    ],
    BINDING,
  );
  runCases(
    [
      {
        name: 'columns whose names differ are named by position',
        sql: 'SELECT src, dst FROM roads UNION SELECT src, src FROM roads',
        names: ['SRC', '2'],
      },
      {
        name: 'CHARs are padded before a VARCHAR joins them',
        sql: "VALUES 'x', 'xyz', CAST('y' AS VARCHAR(1))",
        rows: [['x  '], ['xyz'], ['y']],
        types: ['VARCHAR(3)'],
      },
      ...refusals(
        ['42Y10', 'VALUES (1, ?), (2, ?)'],
        ['42X07', 'VALUES 1, NULL'],
        ['X0X67', "VALUES CAST('x' AS CLOB) UNION VALUES CAST('y' AS CLOB)"],
      ),
    ],
    DERBY_BINDING,
  );
});
