import { runCases } from '../../../support/index.js';
import { BINDING, DERBY_BINDING, FARM, refusals } from './farm.js';

// PostgreSQL gives the same rows.
const AGREED = [
  {
    name: 'an expression matches however it is qualified',
    sql: 'SELECT (c.id % 2) * 10, COUNT(*) FROM crops c GROUP BY id % 2 HAVING C.ID % 2 = 1',
    rows: [[10, 3]],
  },
  {
    name: 'a key can be an alias or a position',
    sql: 'SELECT tons > 5 AS big, farm, COUNT(*) FROM crops GROUP BY big, 2',
    rows: [
      [null, 'west', 1],
      [true, 'east', 2],
      [true, 'west', 1],
      [false, 'west', 1],
    ],
  },
  {
    name: 'a column hides an alias',
    sql: 'SELECT id % 2 AS id FROM crops GROUP BY id',
    rows: [[0], [0], [1], [1], [1]],
  },
  {
    name: 'a position counts the columns of a star',
    sql: 'SELECT *, COUNT(*) FROM roads WHERE src = 3 GROUP BY 1, 2',
    rows: [
      [3, 1, 1],
      [3, 4, 1],
    ],
  },
  { name: 'HAVING alone makes one group', sql: 'SELECT 1 FROM crops WHERE id < 0 HAVING COUNT(*) = 0', rows: [[1]] },
  {
    name: 'a subquery sees the keys',
    sql: 'SELECT src, (SELECT farm FROM crops WHERE id = src) FROM roads GROUP BY src',
    rows: [
      [3, 'west'],
      [2, 'east'],
      [1, 'east'],
    ],
  },
  {
    name: "an aggregate of an outer query's columns is that query's",
    sql: 'SELECT farm FROM crops c GROUP BY farm HAVING EXISTS (SELECT 1 FROM roads WHERE dst = MAX(c.id))',
    rows: [['east']],
  },
  {
    name: 'EXISTS with an OFFSET looks at its select list only under DISTINCT',
    sql: `VALUES (EXISTS (SELECT y FROM (VALUES (1, 0), (2, 0)) t (x, y) GROUP BY x OFFSET 1 ROWS),
                  EXISTS (SELECT DISTINCT y FROM (VALUES (1, 0), (2, 0)) t (x, y) OFFSET 1 ROWS),
                  EXISTS (SELECT DISTINCT ON (y) x FROM (VALUES (1, 0), (2, 0)) t (x, y) OFFSET 1 ROWS))`,
    rows: [[true, false, false]],
  },
  {
    name: 'EXISTS of an aggregate is always true',
    sql: 'SELECT id FROM crops c WHERE id > 3 AND EXISTS (SELECT COUNT(*) FROM roads WHERE src = c.id)',
    rows: [[4], [5]],
  },
  {
    name: 'a primary key determines the other columns of its table',
    sql: 'SELECT c.id, farm, COUNT(dst) FROM crops c LEFT JOIN roads ON src = id GROUP BY c.id',
    rows: [
      [4, 'west', 0],
      [2, 'east', 1],
      [3, 'west', 2],
      [5, 'west', 0],
      [1, 'east', 1],
    ],
  },
  {
    name: 'correlation reaches through several levels',
    sql: 'SELECT id FROM crops c WHERE EXISTS (SELECT 1 FROM roads a WHERE EXISTS (SELECT 1 FROM roads b WHERE b.src = a.dst AND b.dst = c.id + 3))',
    rows: [[1]],
  },
];

describe('grouping', () => {
  runCases(AGREED, FARM);
  runCases(
    [
      {
        name: 'an aggregate is nullable only if its group or its argument can be empty',
        steps: [
          { sql: 'SELECT COUNT(*), MAX(id) FROM crops', nullable: [false, true] },
          { sql: 'SELECT MAX(id), MAX(tons) FROM crops GROUP BY farm', nullable: [false, true] },
        ],
      },
      {
        name: 'HAVING can use an alias',
        sql: 'SELECT farm, COUNT(*) AS n FROM crops GROUP BY farm HAVING n > 2',
        rows: [['west', 3]],
      },
      {
        name: 'a number that cannot be a position is a constant, as in Derby',
        sql: 'SELECT COUNT(*) FROM crops GROUP BY 1',
        rows: [[5]],
      },
      ...refusals(
        ['42Y36', 'SELECT kind FROM crops GROUP BY farm', 'KIND'],
        ['42Y36', 'SELECT tons FROM crops GROUP BY tons + 1'],
        ['42Y36', 'SELECT (SELECT tons) FROM crops GROUP BY farm'],
        ['42Y35', 'SELECT farm, COUNT(*) FROM crops'],
        ['42X24', 'SELECT farm FROM crops GROUP BY farm HAVING tons > 0'],
        ['42903', 'SELECT 1 FROM crops WHERE SUM(tons) > 0', 'HAVING'],
        ['42Y26', 'SELECT 1 FROM crops GROUP BY SUM(tons)'],
        ['42Y33', 'SELECT MAX(SUM(tons)) FROM crops'],
      ),
    ],
    BINDING,
  );
  runCases(
    [
      {
        name: 'several DISTINCT aggregates work with GROUP BY',
        sql: 'SELECT COUNT(DISTINCT kind), COUNT(DISTINCT tons) FROM crops GROUP BY farm',
        rows: [
          [2, 2],
          [1, 2],
        ],
      },
      ...refusals(
        ['42Z02', 'SELECT COUNT(DISTINCT kind), COUNT(DISTINCT tons) FROM crops'],
        ['42Y36', 'SELECT farm FROM crops GROUP BY id'],
        ['42X04', 'SELECT farm AS f FROM crops GROUP BY f'],
        ['42Y30', 'SELECT (SELECT MAX(src) FROM roads) FROM crops GROUP BY farm'],
        ['42Y29', 'SELECT COUNT(*), EXISTS (VALUES 1) FROM crops'],
        ['42X38', 'SELECT 1 FROM crops WHERE id IN (SELECT * FROM (VALUES 1) t)'],
      ),
    ],
    DERBY_BINDING,
  );
});
