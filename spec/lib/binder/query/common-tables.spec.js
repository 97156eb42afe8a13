import { runCases } from '../../../support/index.js';
import { BINDING, FARM, refusals } from './farm.js';

// PostgreSQL gives the same rows.
const AGREED = [
  {
    name: 'a table can be read twice',
    sql: 'WITH t AS (SELECT farm, SUM(tons) AS n FROM crops GROUP BY farm) SELECT a.farm, b.farm FROM t a JOIN t b ON a.n > b.n',
    rows: [['east', 'west']],
  },
  {
    name: 'a table hides a stored one, but not from itself',
    sql: 'WITH roads AS (SELECT src FROM roads WHERE dst = 4), more (n) AS (SELECT src + 1 FROM roads) SELECT * FROM more',
    rows: [[4]],
  },
  {
    name: 'an inner WITH hides an outer one',
    sql: 'WITH t (n) AS (VALUES (1)) SELECT n, (WITH t (n) AS (VALUES (2)) SELECT n FROM t) FROM t',
    rows: [[1, 2]],
  },
  {
    name: 'a table may use the row of an outer query',
    sql: 'SELECT id, (WITH t AS (SELECT dst FROM roads WHERE src = c.id) SELECT COUNT(*) FROM t a, t b) FROM crops c',
    rows: [
      [1, 1],
      [2, 1],
      [3, 4],
      [4, 0],
      [5, 0],
    ],
  },
  {
    name: 'recursion counts',
    sql: 'WITH RECURSIVE t AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM t WHERE n < 4) SELECT n FROM t',
    rows: [[1], [2], [3], [4]],
  },
  {
    name: 'UNION ends a cycle',
    sql: 'WITH RECURSIVE seen (n) AS (VALUES (2) UNION SELECT dst FROM seen JOIN roads ON src = n) SELECT n FROM seen',
    rows: [[2], [3], [1], [4]],
  },
  {
    name: 'a column becomes nullable through another',
    sql: 'WITH RECURSIVE t (a, b, n) AS (SELECT 1, 2, 0 UNION ALL SELECT b, NULLIF(b, 2), n + 1 FROM t WHERE n < 2) SELECT a, b FROM t',
    rows: [
      [1, 2],
      [2, null],
      [null, null],
    ],
  },
  {
    name: 'text grows from round to round',
    sql: "WITH RECURSIVE t (n, path) AS (SELECT 1, 'a' UNION ALL SELECT n + 1, path || '/b' FROM t WHERE n < 3) SELECT path FROM t",
    rows: [['a'], ['a/b'], ['a/b/b']],
  },
  {
    name: 'several operands can start the table',
    sql: 'WITH RECURSIVE t (n) AS (SELECT 1 UNION SELECT 1 UNION SELECT 2 UNION ALL SELECT n + 10 FROM t WHERE n < 10) SELECT n FROM t',
    rows: [[1], [2], [11], [12]],
  },
  {
    name: 'RECURSIVE allows tables that are not',
    sql: 'WITH RECURSIVE s (n) AS (SELECT 1 UNION SELECT 2), t (n) AS (SELECT n FROM s UNION ALL SELECT t.n * 3 FROM t, s WHERE t.n = s.n) SELECT n FROM t',
    rows: [[1], [2], [3], [6]],
  },
  {
    name: 'LIMIT outside stops an endless recursion',
    sql: 'WITH RECURSIVE t (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t) SELECT n FROM t LIMIT 3',
    rows: [[1], [2], [3]],
  },
  {
    name: 'recursion runs again for each outer row',
    sql: 'SELECT id, (WITH RECURSIVE t (n) AS (SELECT c.id UNION SELECT dst FROM t, roads WHERE src = n) SELECT COUNT(*) FROM t) FROM crops c',
    rows: [
      [1, 4],
      [2, 4],
      [3, 4],
      [4, 1],
      [5, 1],
    ],
  },
];

describe('WITH', () => {
  runCases(AGREED, FARM);
  runCases(
    [
      {
        name: 'columns that stay NOT NULL are reported so',
        sql: 'WITH RECURSIVE t (a, b) AS (SELECT 1, 1 UNION ALL SELECT a + 1, NULL FROM t WHERE a < 2) SELECT * FROM t',
        nullable: [false, true],
      },
      {
        name: 'a number widens to hold the later rounds',
        sql: 'WITH RECURSIVE t (n) AS (SELECT 1 UNION ALL SELECT n * 1.5 FROM t WHERE n < 3) SELECT n FROM t',
        rows: [[1], [1.5], [2.25], [3.375]],
      },
      {
        name: 'a NULL takes the type of the later rounds',
        sql: 'WITH RECURSIVE t (n, up) AS (SELECT 1, NULL UNION ALL SELECT n + 1, n FROM t WHERE n < 2) SELECT * FROM t',
        rows: [
          [1, null],
          [2, 1],
        ],
        types: ['INTEGER', 'INTEGER'],
      },
      {
        name: 'an array grows from round to round',
        sql: 'WITH RECURSIVE t (n, path) AS (SELECT 1, ARRAY[1] UNION ALL SELECT dst, path || ARRAY[dst] FROM t JOIN roads ON src = n WHERE NOT dst = ANY (path)) SELECT path FROM t WHERE n = 4',
        rows: [[[1, 2, 3, 4]]],
      },
      {
        name: 'the limit on rounds is adjustable',
        options: { recursionLimit: 5 },
        sql: 'WITH RECURSIVE t (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t WHERE n < 50) SELECT COUNT(*) FROM t',
        sqlState: '54001',
      },
      {
        name: 'a change can read its tables anywhere',
        tables: undefined,
        steps: [
          'INSERT INTO roads VALUES (1, 2), (2, 3)',
          'WITH a (n) AS (VALUES 2), b AS (SELECT n * 5 AS m FROM a) UPDATE roads SET dst = (SELECT m FROM b) WHERE src IN (SELECT n FROM a)',
          { sql: 'SELECT dst FROM roads', rows: [[2], [10]] },
        ],
      },
      ...refusals(
        ['42X09', 'WITH t AS (SELECT 1), t AS (SELECT 2) SELECT 1'],
        ['42X32', 'WITH t (a, b) AS (SELECT 1) SELECT 1'],
        ['42X04', 'WITH unread AS (SELECT nothing FROM crops) SELECT 1'],
        ['42X05', 'WITH t AS (SELECT * FROM t) SELECT 1'],
        ['42836', 'WITH RECURSIVE t AS (SELECT * FROM t) SELECT 1'],
        ['42836', 'WITH RECURSIVE t (n) AS (SELECT n FROM t UNION SELECT 1) SELECT 1'],
        ['42836', 'WITH RECURSIVE t (n) AS (SELECT 1 EXCEPT SELECT n FROM t) SELECT 1'],
        ['42X61', "WITH RECURSIVE t (n) AS (SELECT 1 UNION SELECT 'x' FROM t) SELECT 1"],
      ),
    ],
    BINDING,
  );
});
