import { runCases } from '../../../support/index.js';
import { BINDING, DERBY_BINDING, FARM, refusals } from './farm.js';

// PostgreSQL gives the same rows.
const AGREED = [
  {
    name: 'FULL JOIN keeps both sides',
    sql: 'SELECT id, dst FROM crops FULL JOIN roads ON src = id AND dst > 2',
    rows: [
      [null, 2],
      [2, 3],
      [null, 1],
      [3, 4],
      [5, null],
      [4, null],
      [1, null],
    ],
  },
  {
    name: 'USING takes the side that has a row',
    sql: 'SELECT * FROM (VALUES (1, 10), (2, 20)) a (k, x) FULL JOIN (VALUES (2, 7), (3, 8)) b (k, y) USING (k)',
    rows: [
      [1, 10, null],
      [2, 20, 7],
      [3, null, 8],
    ],
  },
  {
    name: 'a merged column joins again',
    sql: 'SELECT k, z FROM (VALUES (1)) a (k) NATURAL FULL JOIN (VALUES (2)) b (k) NATURAL FULL JOIN (VALUES (2, 5), (3, 6)) c (k, z)',
    rows: [
      [2, 5],
      [3, 6],
      [1, null],
    ],
  },
  {
    name: 'a merged column can be a grouping key',
    sql: 'SELECT k, COUNT(a.k) FROM (VALUES (1), (1)) a (k) FULL JOIN (VALUES (2)) b (k) USING (k) GROUP BY k',
    rows: [
      [1, 2],
      [2, 0],
    ],
  },
  {
    name: 'a constant on the padded side is NULL',
    sql: 'SELECT id, one FROM crops LEFT JOIN (SELECT dst, 1 AS one FROM roads) r ON dst = id WHERE id > 3',
    rows: [
      [4, 1],
      [5, null],
    ],
  },
  {
    name: 'COALESCE in WHERE keeps the padded rows',
    sql: 'SELECT id FROM crops LEFT JOIN roads ON src = id WHERE COALESCE(dst, 0) = 0',
    rows: [[5], [4]],
  },
  {
    name: 'LATERAL sees the tables before it',
    sql: 'SELECT id, dst FROM crops c, LATERAL (SELECT dst FROM roads WHERE src = c.id ORDER BY dst DESC LIMIT 1) r',
    rows: [
      [1, 2],
      [2, 3],
      [3, 4],
    ],
    ordered: false,
  },
  {
    name: 'a lateral left join pads',
    sql: 'SELECT id, n FROM crops c LEFT JOIN LATERAL (SELECT c.tons AS n FROM roads WHERE src = c.id AND dst = 4) r ON TRUE',
    rows: [
      [1, null],
      [2, null],
      [3, 20],
      [4, null],
      [5, null],
    ],
  },
  {
    name: 'LATERAL inside a join sees across a comma',
    sql: 'SELECT c.id, n FROM crops c, roads r JOIN LATERAL (SELECT c.id + r.dst AS n) x ON n = 9',
    rows: [[5, 9]],
  },
  {
    name: 'ON and a derived table see an outer query',
    sql: 'SELECT id FROM crops c WHERE EXISTS (SELECT 1 FROM (SELECT dst FROM roads WHERE src = c.id) a JOIN roads b ON b.src = a.dst AND b.dst > c.id + 1)',
    rows: [[1], [2]],
  },
  {
    name: 'UNNEST of several arrays pads the shorter',
    sql: 'SELECT a, b, n FROM UNNEST(ARRAY[5, 6, 7], ARRAY[8]) WITH ORDINALITY t (a, b, n)',
    rows: [
      [5, 8, 1],
      [6, null, 2],
      [7, null, 3],
    ],
  },
];

describe('joins', () => {
  runCases(AGREED, FARM);
  runCases(
    [
      {
        name: 'an outer join makes its padded side nullable',
        steps: [
          { sql: 'SELECT id, src FROM crops LEFT JOIN roads ON src = id', nullable: [false, true] },
          { sql: 'SELECT id, src FROM crops RIGHT JOIN roads ON src = id', nullable: [true, false] },
          { sql: 'SELECT * FROM roads a FULL JOIN roads b USING (src)', nullable: [false, true, true] },
        ],
      },
      {
        name: 'the columns of USING come first, and a qualified star leaves them out',
        steps: [
          { sql: 'SELECT * FROM roads a JOIN roads b USING (dst)', keys: ['dst', 'src', 'src_2'] },
          { sql: 'SELECT a.* FROM roads a JOIN roads b USING (dst)', keys: ['src'] },
        ],
      },
      ...refusals(
        ['42X04', 'SELECT 1 FROM crops JOIN roads USING (id)', 'right side'],
        ['42X03', 'SELECT 1 FROM (roads a CROSS JOIN roads b) JOIN roads c USING (src)'],
        ['42X04', 'SELECT 1 FROM crops c, (SELECT c.id) t'],
        ['42X04', 'SELECT 1 FROM crops c, roads a JOIN roads b ON a.src = c.id'],
        ['42X04', 'SELECT 1 FROM crops c RIGHT JOIN LATERAL (SELECT c.id) t ON TRUE'],
        ['42Y12', 'SELECT 1 FROM crops JOIN roads ON src'],
        ['42Z07', 'SELECT 1 FROM crops JOIN roads ON MAX(src) = 1'],
        ['42X25', 'SELECT 1 FROM crops, UNNEST(id) t'],
      ),
    ],
    BINDING,
  );
  runCases(
    refusals(
      ['42X04', 'SELECT 1 FROM crops c WHERE EXISTS (SELECT 1 FROM roads a JOIN roads b ON a.src = c.id)'],
      ['42X81', 'SELECT a.* FROM roads a NATURAL JOIN roads b'],
    ),
    DERBY_BINDING,
  );
});
