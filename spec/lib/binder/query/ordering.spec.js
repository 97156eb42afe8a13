import { runCases } from '../../../support/index.js';
import { BINDING, DERBY_BINDING, FARM, refusals } from './farm.js';

const ids = (...values) => values.map((id) => [id]);

describe('ORDER BY', () => {
  runCases(
    [
      { name: 'NULL sorts high', sql: 'SELECT id FROM crops ORDER BY tons DESC, 1', rows: ids(4, 2, 3, 1, 5) },
      {
        name: 'NULLS FIRST moves it',
        sql: 'SELECT id FROM crops ORDER BY tons NULLS FIRST, -id',
        rows: ids(4, 5, 1, 3, 2),
      },
      { name: 'an alias hides a column', sql: 'SELECT -id AS id FROM crops ORDER BY id LIMIT 1', rows: ids(-5) },
      { name: 'but not in an expression', sql: 'SELECT -id AS id FROM crops ORDER BY id + 0 LIMIT 1', rows: ids(-1) },
      {
        name: 'an expression falls back on aliases',
        sql: 'SELECT id AS n FROM crops ORDER BY -n LIMIT 1',
        rows: ids(5),
      },
      {
        name: 'a key may be computed from DISTINCT columns',
        sql: 'SELECT DISTINCT src FROM roads ORDER BY -src',
        rows: ids(3, 2, 1),
      },
      {
        name: 'a random key does not undo DISTINCT',
        sql: 'SELECT DISTINCT src FROM roads ORDER BY RANDOM()',
        rows: ids(1, 2, 3),
        ordered: false,
      },
    ],
    FARM,
  );
  runCases(
    refusals(
      ['42X77', 'SELECT id FROM crops ORDER BY 2'],
      ['42X77', 'SELECT id FROM crops ORDER BY -1'],
      ['42X79', 'SELECT id AS n, tons AS n FROM crops ORDER BY n'],
      ['42X79', 'SELECT id AS tons, tons AS id FROM crops ORDER BY id'],
      ['42X79', 'SELECT SUM(dst) AS src FROM roads GROUP BY src ORDER BY src'],
      ['42X03', 'SELECT a.* FROM roads a, roads b ORDER BY src'],
      ['42879', 'SELECT DISTINCT farm FROM crops ORDER BY id'],
      ['42X78', 'SELECT id FROM crops UNION SELECT src FROM roads ORDER BY id'],
      ['42877', 'SELECT src FROM roads UNION SELECT src FROM roads ORDER BY roads.src'],
      ['42878', 'SELECT src FROM roads UNION SELECT src FROM roads ORDER BY -src'],
      ['4287B', 'VALUES 2, 1 ORDER BY 1 + 1'],
      ['42X10', 'SELECT id FROM crops c ORDER BY app.c.id'],
    ),
    DERBY_BINDING,
  );
});

describe('row limits', () => {
  const page = 'SELECT id FROM crops ORDER BY id OFFSET ? ROWS FETCH NEXT ? ROWS ONLY';
  runCases(
    [
      { sql: 'SELECT id FROM crops LIMIT 0', rows: [] },
      { sql: 'SELECT id FROM crops ORDER BY id LIMIT NULL OFFSET 3', rows: ids(4, 5) },
      { sql: 'SELECT id FROM crops ORDER BY id LIMIT (SELECT MIN(dst) FROM roads) + 1', rows: ids(1, 2) },
      ...refusals(['2201W', 'SELECT id FROM crops LIMIT -1'], ['42X04', 'SELECT id FROM crops LIMIT (SELECT id)']),
    ],
    BINDING,
  );
  runCases(
    [
      {
        name: 'parameters are checked when the query runs',
        steps: [
          { sql: page, params: [1, 2], rows: ids(2, 3), parameters: ['BIGINT', 'BIGINT'] },
          { sql: page, params: [-1, 2], sqlState: '2201X' },
          { sql: page, params: [0, 0], sqlState: '2201W' },
          { sql: page, params: [0, null], sqlState: '2201Z' },
        ],
      },
      { sql: 'SELECT id FROM crops ORDER BY id {limit 0 offset 3}', rows: ids(4, 5) },
      ...refusals(['2201W', 'SELECT id FROM crops FETCH FIRST 0 ROWS ONLY']),
    ],
    DERBY_BINDING,
  );
});
