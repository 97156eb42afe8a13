import { runCases } from '../../support/index.js';
import { changes, DERBY, fails, holds, yields } from './steps.js';

const schema = `
  CREATE TABLE parts (id INTEGER PRIMARY KEY, name VARCHAR(5) NOT NULL DEFAULT 'new', stock INTEGER CHECK (stock >= 0));
  INSERT INTO parts VALUES (1, 'bolt', 10), (2, 'nut', NULL);
  CREATE VIEW partNames AS SELECT name FROM parts;`;
const SEEDED = [
  [1, 'bolt', 10],
  [2, 'nut', null],
];

describe('INSERT', () => {
  const many = Array.from({ length: 20_000 }, (_, i) => `(${i + 3}, ${i % 2 ? 'DEFAULT' : "'x'"}, ${i % 7})`);
  runCases(
    [
      {
        name: 'fills omitted columns and DEFAULT',
        steps: [
          changes('INSERT INTO parts (id) VALUES 3', 1),
          changes("INSERT INTO parts (stock, id, name) VALUES (1, 4, DEFAULT), (DEFAULT, 5, 'pin')", 2),
          holds('parts', [...SEEDED, [3, 'new', null], [4, 'new', 1], [5, 'pin', null]]),
        ],
      },
      {
        name: 'types parameters by their columns',
        steps: [
          {
            ...changes('INSERT INTO parts VALUES (?, ?, ?)', 1, [3, 'pin', null]),
            parameters: ['INTEGER', 'VARCHAR(5)', 'INTEGER'],
          },
          { ...fails('INSERT INTO parts VALUES (?, ?, ?)', '22001'), params: [4, 'washer', 1] },
          { ...fails('INSERT INTO parts VALUES (?, ?, ?)', '23502', 'parts.name'), params: [4, null, 1] },
        ],
      },
      {
        name: 'does not see its own rows',
        steps: [
          changes('INSERT INTO parts SELECT id + 2, name, (SELECT COUNT(*) FROM parts) FROM parts', 2),
          changes(
            "INSERT INTO parts VALUES (5, 'a', (SELECT MAX(id) FROM parts)), (6, 'b', (SELECT MAX(id) FROM parts))",
            2,
          ),
          yields('SELECT id, stock FROM parts WHERE id > 2', [
            [3, 2],
            [4, 2],
            [5, 4],
            [6, 4],
          ]),
        ],
      },
      {
        name: 'is undone by a failure at any row',
        steps: [
          fails("INSERT INTO parts VALUES (3, 'a', 1), (3, 'b', 1)", '23505', 'id = 3'),
          fails("INSERT INTO parts VALUES (3, 'a', 1), (4, 'b', -1)", '23513'),
          fails("INSERT INTO parts VALUES (3, 'a', 1), (4, NULL, 1)", '23502'),
          fails("INSERT INTO parts VALUES (3, 'a', 1), (4, 'washer', 1)", '22001'),
          fails("INSERT INTO parts VALUES (3, 'a', 1), (4, 'b', 1 / 0)", '22012'),
          holds('parts', SEEDED),
        ],
      },
      {
        name: 'takes 20,000 rows of VALUES',
        steps: [
          changes(`INSERT INTO parts VALUES ${many.join(', ')}`, 20_000),
          yields("SELECT COUNT(*) FROM parts WHERE name = 'new'", [[10_000]]),
        ],
      },
      {
        name: 'takes a WITH clause',
        steps: [changes('WITH ids (n) AS (VALUES 7, 8) INSERT INTO parts (id) SELECT n FROM ids', 2)],
      },
      {
        name: 'is refused when its shape is wrong',
        steps: [
          fails('INSERT INTO parts VALUES (3)', '42802'),
          fails('INSERT INTO parts (id) SELECT id, stock FROM parts', '42802'),
          fails('INSERT INTO parts (id, stock) VALUES (3, 1), (4)', '42X59'),
          fails('INSERT INTO parts (id, id) VALUES (3, 3)', '42X13'),
          fails('INSERT INTO parts (id, stok) VALUES (3, 3)', '42X14', 'Did you mean'),
          fails('INSERT INTO parts (other.id) VALUES 3', '42X55'),
          fails("INSERT INTO partNames VALUES 'a'", '42Y24'),
        ],
      },
      {
        name: "follows Derby's typing of VALUES",
        options: DERBY,
        steps: [
          fails("INSERT INTO parts (id) VALUES '3'", '42821'),
          fails("INSERT INTO parts (id) VALUES 3, '4'", '42X61'),
        ],
      },
    ],
    { schema },
  );
});

describe('UPDATE and DELETE', () => {
  runCases(
    [
      {
        name: 'keys are checked at the end',
        steps: [
          changes('UPDATE parts SET id = id + 1', 2),
          changes('UPDATE parts SET id = 5 - id', 2),
          fails('UPDATE parts SET id = 9', '23505'),
          yields('SELECT name FROM parts WHERE id = 3', [['bolt']]),
        ],
      },
      {
        name: 'every value comes from the table as it was',
        steps: [
          changes('UPDATE parts p SET stock = id, id = (SELECT SUM(id) FROM parts q WHERE q.id <= p.id) * 10', 2),
          holds('parts', [
            [10, 'bolt', 1],
            [30, 'nut', 2],
          ]),
          changes('DELETE FROM parts WHERE id = (SELECT MIN(id) FROM parts)', 1),
        ],
      },
      {
        name: 'SET takes DEFAULT and keeps the constraints',
        steps: [
          changes('UPDATE parts SET name = DEFAULT, stock = DEFAULT WHERE id = 1', 1),
          fails('UPDATE parts SET name = NULL', '23502'),
          fails('UPDATE parts SET stock = id - 2', '23513'),
          changes('UPDATE parts SET name = NULL WHERE id = 9', 0),
          fails('UPDATE parts SET stock = 1, stock = 2', '42X16'),
          holds('parts', [[1, 'new', null], SEEDED[1]]),
        ],
      },
      {
        name: 'TRUNCATE empties a table and counts nothing',
        steps: [
          changes('TRUNCATE TABLE parts', 0),
          changes('INSERT INTO parts (id) VALUES 1', 1),
          holds('parts', [[1, 'new', null]]),
        ],
      },
      {
        name: 'an attached array is read-only',
        schema: '',
        tables: { pets: [{ id: 1 }] },
        modes: ['connection'],
        ...fails('DELETE FROM pets', '42Y25', 'attached'),
      },
      {
        name: 'a table in the column layout is read-only',
        schema: "CREATE TABLE facts (n INTEGER) WITH (layout = 'columns')",
        ...fails('DELETE FROM facts', '42Y25'),
      },
    ],
    { schema },
  );
});

describe('RETURNING', () => {
  runCases(
    [
      {
        name: 'gives new rows, or deleted ones',
        steps: [
          {
            ...yields('INSERT INTO parts (id) VALUES 3, 4 RETURNING *', [
              [3, 'new', null],
              [4, 'new', null],
            ]),
            nullable: [false, false, true],
          },
          {
            ...yields('UPDATE parts p SET stock = stock + 1 WHERE id = 1 RETURNING p.name, stock * 2 AS twice', [
              ['bolt', 22],
            ]),
            keys: ['name', 'twice'],
          },
          yields('DELETE FROM parts WHERE id < 3 RETURNING stock', [[11], [null]]),
        ],
      },
      {
        name: 'does not see the writes in a subquery',
        ...yields('INSERT INTO parts (id) VALUES 3, 4 RETURNING (SELECT COUNT(*) FROM parts) AS n', [[2], [2]]),
      },
      {
        name: 'undoes the statement if it fails',
        steps: [fails('DELETE FROM parts RETURNING 1 / (id - 2) AS n', '22012'), holds('parts', SEEDED)],
      },
    ],
    { schema },
  );
});

describe('ON CONFLICT', () => {
  runCases(
    [
      {
        name: 'DO NOTHING skips keys in the table and earlier in the statement',
        steps: [
          yields(
            "INSERT INTO parts (id, name) VALUES (1, 'a'), (3, 'b'), (3, 'c') ON CONFLICT DO NOTHING RETURNING name",
            [['b']],
          ),
          changes('INSERT INTO parts (id) VALUES 3 ON CONFLICT (id) DO NOTHING', 0),
        ],
      },
      {
        name: 'DO UPDATE sees both rows',
        steps: [
          changes(
            `INSERT INTO parts VALUES (1, 'a', 5), (2, 'b', 5), (3, 'c', 5)
        ON CONFLICT (id) DO UPDATE SET stock = stock + excluded.stock WHERE parts.stock IS NOT NULL`,
            2,
          ),
          holds('parts', [[1, 'bolt', 15], SEEDED[1], [3, 'c', 5]]),
          fails('INSERT INTO parts (id) VALUES 1 ON CONFLICT (id) DO UPDATE SET stock = -1', '23513'),
        ],
      },
      {
        name: 'DO UPDATE may not meet a row twice',
        steps: [
          fails('INSERT INTO parts (id) VALUES 1, 1 ON CONFLICT (id) DO UPDATE SET stock = 0', '21000'),
          fails('INSERT INTO parts (id) VALUES 7, 7 ON CONFLICT (id) DO UPDATE SET stock = 0', '21000'),
          holds('parts', SEEDED),
        ],
      },
      {
        name: 'needs a unique key',
        ...fails('INSERT INTO parts (id) VALUES 1 ON CONFLICT (name) DO NOTHING', '42X94'),
      },
      {
        name: 'compares keys as their index does',
        schema: `CREATE TABLE tags (a VARCHAR(3) CONSTRAINT one UNIQUE, b INTEGER, c INTEGER);
        CREATE UNIQUE INDEX pair ON tags (b, c);`,
        steps: [
          changes(
            "INSERT INTO tags VALUES ('x', 1, 1), ('x ', 2, 2), (NULL, 3, 3), (NULL, NULL, 4) ON CONFLICT DO NOTHING",
            3,
          ),
          changes("INSERT INTO tags VALUES ('y', NULL, 4), ('z', NULL, 5) ON CONFLICT (c, b) DO NOTHING", 1),
          fails("INSERT INTO tags VALUES ('w', 1, 1) ON CONFLICT ON CONSTRAINT one DO NOTHING", '23505'),
        ],
      },
    ],
    { schema },
  );
});

describe('MERGE', () => {
  const merge = 'MERGE INTO parts p USING arrivals a ON p.id = a.id';
  runCases(
    [
      {
        name: 'each row takes the first clause that fits',
        steps: [
          changes(
            `${merge} WHEN MATCHED AND p.stock IS NULL THEN DELETE
        WHEN MATCHED THEN UPDATE SET stock = stock + amount
        WHEN NOT MATCHED AND amount > 3 THEN INSERT (id, stock) VALUES (a.id, amount)`,
            3,
          ),
          holds('parts', [
            [1, 'bolt', 11],
            [4, 'new', 4],
          ]),
        ],
      },
      {
        name: 'a row may be changed only once',
        steps: [
          'INSERT INTO arrivals VALUES (1, 9)',
          fails(`${merge} WHEN MATCHED THEN DELETE`, '21000'),
          changes(`${merge} WHEN MATCHED AND amount = 9 THEN DELETE`, 1),
        ],
      },
      {
        name: 'a failing clause undoes the others',
        steps: [
          fails(
            `${merge} WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT (id, stock) VALUES (a.id, -1)`,
            '23513',
          ),
          holds('parts', SEEDED),
        ],
      },
      {
        name: 'takes any source, subqueries and RETURNING',
        ...yields(
          `MERGE INTO parts p USING (VALUES 2, 5) v (id) ON p.id = v.id
        WHEN MATCHED THEN UPDATE SET stock = (SELECT MAX(amount) FROM arrivals)
        WHEN NOT MATCHED THEN INSERT (id) VALUES (v.id + 1) RETURNING v.id, p.id AS stored, stock`,
          [
            [2, 2, 4],
            [5, 6, null],
          ],
        ),
      },
      {
        name: "is narrower in Derby's dialect",
        options: DERBY,
        steps: [
          fails('MERGE INTO parts p USING partNames n ON 1 = 1 WHEN MATCHED THEN DELETE', '42XAL'),
          fails('MERGE INTO partNames n USING parts p ON 1 = 1 WHEN MATCHED THEN DELETE', '42XAK'),
          fails('MERGE INTO parts USING parts ON 1 = 1 WHEN MATCHED THEN DELETE', '42XAM'),
          fails(`${merge} WHEN MATCHED AND EXISTS (SELECT * FROM parts) THEN DELETE`, '42XAO'),
          fails(`${merge} WHEN NOT MATCHED THEN INSERT (id) VALUES (p.id)`, '42X04'),
        ],
      },
    ],
    {
      schema: `${schema} CREATE TABLE arrivals (id INTEGER, amount INTEGER);
      INSERT INTO arrivals VALUES (1, 1), (2, 2), (3, 3), (4, 4);`,
    },
  );
});
