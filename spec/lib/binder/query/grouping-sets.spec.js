import { runCases } from '../../../support/index.js';
import { BINDING, FARM, refusals } from './farm.js';

// PostgreSQL gives the same rows.
const AGREED = [
  {
    name: 'ROLLUP adds a row for each prefix of its keys',
    sql: 'SELECT farm, kind, SUM(tons) FROM crops GROUP BY ROLLUP (farm, kind)',
    rows: [
      [null, null, 50],
      ['west', null, null],
      ['east', 'oats', 10],
      ['west', 'oats', 20],
      ['east', 'rye', 20],
      ['west', null, 20],
      ['east', null, 30],
    ],
  },
  {
    name: 'GROUPING tells a NULL key from a total',
    sql: 'SELECT kind, GROUPING(kind), COUNT(*) FROM crops GROUP BY ROLLUP (kind)',
    rows: [
      [null, 1, 5],
      [null, 0, 1],
      ['oats', 0, 3],
      ['rye', 0, 1],
    ],
  },
  {
    name: 'the NULL group and the total stay apart without an aggregate',
    sql: 'SELECT kind FROM crops GROUP BY ROLLUP (kind)',
    rows: [[null], [null], ['oats'], ['rye']],
  },
  {
    name: 'an empty input still has its total',
    sql: 'SELECT farm, COUNT(*), SUM(tons), MIN(tons) FROM crops WHERE id < 0 GROUP BY ROLLUP (farm)',
    rows: [[null, 0, null, null]],
  },
  {
    name: 'a filter outside leaves the totals alone',
    sql: "SELECT * FROM (SELECT farm, COUNT(*) AS n FROM crops GROUP BY ROLLUP (farm)) t WHERE farm IS NULL OR farm = 'east'",
    rows: [
      [null, 5],
      ['east', 2],
    ],
  },
  {
    name: 'CUBE has every subset, and GROUPING a bit for each argument',
    sql: 'SELECT GROUPING(farm, kind), COUNT(*) FROM crops WHERE id < 4 GROUP BY CUBE (farm, kind)',
    rows: [
      [3, 3],
      [0, 1],
      [0, 1],
      [0, 1],
      [1, 1],
      [1, 2],
      [2, 2],
      [2, 1],
    ],
  },
  {
    name: 'sets need not include the finest',
    sql: 'SELECT farm, kind, AVG(tons) FROM crops GROUP BY GROUPING SETS ((farm), (kind), ())',
    rows: [
      [null, null, 12.5],
      ['west', null, 10],
      ['east', null, 15],
      [null, null, null],
      [null, 'oats', 10],
      [null, 'rye', 20],
    ],
  },
  {
    name: 'a repeated set repeats its rows',
    sql: 'SELECT farm, COUNT(*) FROM crops GROUP BY GROUPING SETS ((farm), (farm))',
    rows: [
      ['west', 3],
      ['east', 2],
      ['west', 3],
      ['east', 2],
    ],
  },
  {
    name: 'plain keys multiply with the sets',
    sql: 'SELECT farm, kind, COUNT(tons) FROM crops GROUP BY farm, ROLLUP (kind)',
    rows: [
      ['west', null, 0],
      ['east', 'oats', 1],
      ['west', 'oats', 2],
      ['east', 'rye', 1],
      ['west', null, 2],
      ['east', null, 2],
    ],
  },
  {
    name: 'keys in parentheses roll up together',
    sql: 'SELECT farm, kind, MAX(price) FROM crops GROUP BY ROLLUP ((farm, kind))',
    rows: [
      [null, null, 3],
      ['west', null, 3],
      ['east', 'oats', 1.5],
      ['west', 'oats', 1.5],
      ['east', 'rye', 2.25],
    ],
  },
  {
    name: 'DISTINCT aggregates count again for each set',
    sql: 'SELECT farm, COUNT(DISTINCT kind), SUM(DISTINCT tons) FROM crops GROUP BY ROLLUP (farm)',
    rows: [
      ['east', 2, 30],
      ['west', 1, 20],
      [null, 2, 30],
    ],
  },
  {
    name: 'FILTER spares a row the errors of the argument',
    sql: 'SELECT farm, SUM(DISTINCT 100 / tons) FILTER (WHERE tons > 0) FROM crops GROUP BY ROLLUP (farm)',
    rows: [
      ['east', 15],
      ['west', 5],
      [null, 15],
    ],
  },
  {
    name: 'an ordered aggregate keeps its order',
    sql: "SELECT farm, STRING_AGG(kind, '+' ORDER BY id DESC) FROM crops GROUP BY ROLLUP (farm)",
    rows: [
      ['east', 'rye+oats'],
      ['west', 'oats+oats'],
      [null, 'oats+oats+rye+oats'],
    ],
    ordered: false,
  },
  {
    name: 'an aggregate sees a key that its set leaves out',
    sql: 'SELECT farm, MIN(farm) FROM crops GROUP BY ROLLUP (farm)',
    rows: [
      [null, 'east'],
      ['west', 'west'],
      ['east', 'east'],
    ],
  },
  {
    name: 'an expression of a NOT NULL key is NULL in the total',
    sql: "SELECT id % 2, COALESCE(farm, 'all'), COUNT(*) FROM crops GROUP BY ROLLUP (id % 2, farm)",
    rows: [
      [null, 'all', 5],
      [1, 'west', 2],
      [0, 'east', 1],
      [1, 'east', 1],
      [0, 'west', 1],
      [0, 'all', 2],
      [1, 'all', 3],
    ],
  },
  {
    name: 'HAVING and ORDER BY can use GROUPING',
    sql: 'SELECT farm, kind, COUNT(*) FROM crops GROUP BY CUBE (farm, kind) HAVING GROUPING(kind) = 1 ORDER BY GROUPING(farm) DESC, farm',
    rows: [
      [null, null, 5],
      ['east', null, 2],
      ['west', null, 3],
    ],
  },
  { name: 'the empty set alone is one group', sql: 'SELECT COUNT(*) FROM crops WHERE id < 0 GROUP BY ()', rows: [[0]] },
  {
    name: 'sets work in a correlated subquery',
    sql: 'SELECT id, (SELECT COUNT(*) FROM (SELECT dst FROM roads WHERE src = c.id GROUP BY ROLLUP (dst)) g) FROM crops c',
    rows: [
      [1, 2],
      [2, 2],
      [3, 3],
      [4, 1],
      [5, 1],
    ],
  },
];

describe('grouping sets', () => {
  runCases(AGREED, FARM);
  runCases(
    [
      {
        name: 'only the keys that some set leaves out become nullable',
        sql: 'SELECT farm, id, COUNT(*), MAX(id) FROM crops GROUP BY farm, ROLLUP (id)',
        nullable: [false, true, false, false],
      },
      {
        name: 'the total of no rows makes an aggregate nullable',
        sql: 'SELECT MAX(id) FROM crops GROUP BY ROLLUP (farm)',
        nullable: [true],
      },
      ...refusals(
        ['42Y36', 'SELECT GROUPING(kind) FROM crops GROUP BY ROLLUP (farm)'],
        ['42Y36', 'SELECT farm FROM crops GROUP BY ROLLUP (id)'],
        ['42903', 'SELECT 1 FROM crops WHERE GROUPING(id) = 0 GROUP BY id'],
        ['54001', `SELECT 1 FROM crops GROUP BY CUBE (${Array(13).fill('id')})`],
      ),
    ],
    BINDING,
  );
});
