import { runCases } from '../../support/index.js';
import { changes, fails, holds, yields } from './steps.js';

const TABLES = `
  CREATE TABLE items (id INTEGER PRIMARY KEY, price INTEGER, doubled GENERATED ALWAYS AS (price * 2));
  CREATE TABLE notes (n INTEGER GENERATED ALWAYS AS IDENTITY, what VARCHAR(9), x INTEGER CHECK (x <> 13));`;
const note = (what, x) => `INSERT INTO notes (what, x) VALUES ('${what}', ${x});`;
const noted = (rows) => yields('SELECT what, x FROM notes ORDER BY n', rows);
const ADD = 'INSERT INTO items (id, price) VALUES (1, 10), (2, 20)';

describe('triggers', () => {
  runCases([
    {
      name: 'advance a sequence for each row',
      schema: `${TABLES} CREATE SEQUENCE tickets START WITH 7;
        CREATE TRIGGER z AFTER INSERT ON items FOR EACH ROW ${note('z', 'NEXT VALUE FOR tickets')}`,
      steps: [
        changes(ADD, 2),
        noted([
          ['z', 7],
          ['z', 8],
        ]),
      ],
    },
    {
      name: 'fire in order of creation, after every row is written',
      schema: `${TABLES}
        CREATE TRIGGER z AFTER INSERT ON items REFERENCING NEW AS r FOR EACH ROW ${note('z', 'r.doubled')}
        CREATE TRIGGER y AFTER INSERT ON items ${note('y', '(SELECT COUNT(*) FROM items)')}
        CREATE TRIGGER x AFTER INSERT ON items FOR EACH ROW ${note('x', '(SELECT COUNT(*) FROM notes)')}`,
      steps: [
        changes(ADD, 2),
        noted([
          ['z', 20],
          ['z', 40],
          ['y', 2],
          ['x', 3],
          ['x', 4],
        ]),
      ],
    },
    {
      name: 'UPDATE OF and WHEN choose what fires',
      schema: `${TABLES} ${ADD};
        CREATE TRIGGER rise AFTER UPDATE OF doubled ON items REFERENCING OLD AS o NEW AS n FOR EACH ROW
          WHEN (n.price >= o.price) ${note('rise', 'n.price - o.price')}`,
      steps: ['UPDATE items SET id = id + 1', 'UPDATE items SET price = 15', noted([['rise', 5]])],
    },
    {
      name: 'a statement trigger reads transition tables, even empty ones',
      schema: `${TABLES} ${ADD};
        CREATE TRIGGER moved AFTER UPDATE ON items REFERENCING OLD TABLE AS o NEW TABLE AS n
          INSERT INTO notes (what, x) SELECT 'moved', SUM(n.price - o.price) FROM o JOIN n ON o.id = n.id;`,
      steps: [
        'UPDATE items SET price = 0',
        'UPDATE items SET price = 1 WHERE id = 9',
        noted([
          ['moved', -30],
          ['moved', null],
        ]),
      ],
    },
    {
      name: 'a BEFORE trigger sees the table as it was, and may fail the statement',
      schema: `${TABLES}
        CREATE TRIGGER guard NO CASCADE BEFORE INSERT ON items REFERENCING NEW AS r FOR EACH ROW
          SELECT 1 / (COUNT(*) - r.price) FROM items;`,
      steps: [changes(ADD, 2), fails('INSERT INTO items (id, price) VALUES (3, 2)', '22012')],
    },
    {
      name: 'a failing action undoes everything',
      schema: `${TABLES} CREATE TRIGGER t AFTER INSERT ON items REFERENCING NEW AS r FOR EACH ROW ${note('t', 'r.id')}`,
      steps: [fails('INSERT INTO items (id) VALUES 12, 13', '23513'), holds('items', []), noted([])],
    },
    {
      name: 'nest 16 deep',
      schema: `${TABLES} CREATE TRIGGER again AFTER INSERT ON items REFERENCING NEW AS r FOR EACH ROW
        WHEN (r.id > 0) INSERT INTO items (id) VALUES r.id - 1;`,
      steps: [
        fails('INSERT INTO items (id) VALUES 16', '54038'),
        changes('INSERT INTO items (id) VALUES 15', 1),
        yields('SELECT COUNT(*) FROM items', [[16]]),
      ],
    },
    {
      name: 'those of referential actions fire first',
      schema: `${TABLES} ${ADD};
        CREATE TABLE labels (item INTEGER REFERENCES items ON DELETE CASCADE);
        CREATE TABLE shelves (item INTEGER REFERENCES items ON DELETE SET NULL);
        INSERT INTO labels VALUES 1, 2; INSERT INTO shelves VALUES 1;
        CREATE TRIGGER i AFTER DELETE ON items REFERENCING OLD AS r FOR EACH ROW ${note('item', 'r.id')}
        CREATE TRIGGER l AFTER DELETE ON labels REFERENCING OLD AS r FOR EACH ROW ${note('label', 'r.item')}
        CREATE TRIGGER s AFTER UPDATE ON shelves REFERENCING NEW AS r FOR EACH ROW ${note('shelf', 'r.item')}`,
      steps: [
        changes('DELETE FROM items WHERE id = 1', 1),
        noted([
          ['label', 1],
          ['shelf', null],
          ['item', 1],
        ]),
        fails('TRUNCATE TABLE labels', 'XCL49'),
      ],
    },
    {
      name: 'MERGE fires those of each clause that has rows',
      schema: `${TABLES} ${ADD};
        CREATE TRIGGER i AFTER INSERT ON items ${note('insert', 0)}
        CREATE TRIGGER u AFTER UPDATE ON items ${note('update', 0)}
        CREATE TRIGGER d AFTER DELETE ON items ${note('delete', 0)}`,
      steps: [
        `MERGE INTO items t USING items s ON t.id = s.id + 1 WHEN NOT MATCHED THEN INSERT (id) VALUES (3)
          WHEN MATCHED AND s.id = 9 THEN UPDATE SET price = 0 WHEN MATCHED THEN DELETE`,
        noted([
          ['insert', 0],
          ['delete', 0],
        ]),
      ],
    },
  ]);

  const refused = [
    ['AFTER INSERT ON items REFERENCING OLD AS r FOR EACH ROW VALUES 1', '42Y92'],
    ['AFTER DELETE ON items REFERENCING OLD TABLE AS r FOR EACH ROW VALUES 1', '42Y92'],
    ['AFTER UPDATE ON items REFERENCING OLD AS a OLD AS b FOR EACH ROW VALUES 1', '42Y93'],
    ['AFTER UPDATE OF id, id ON items VALUES 1', '42Y40'],
    ['AFTER INSERT ON items DELETE FROM notes WHERE x = ?', '42Y27'],
    ['AFTER INSERT ON items REFERENCING NEW AS r FOR EACH ROW VALUES price', '42X04'],
    ['NO CASCADE BEFORE INSERT ON items DELETE FROM notes', '42Z9D'],
    ['NO CASCADE BEFORE INSERT ON items REFERENCING NEW AS r FOR EACH ROW VALUES r.doubled', '42XAA'],
  ];
  runCases(
    refused.map(([definition, sqlState]) => fails(`CREATE TRIGGER t ${definition}`, sqlState)),
    { schema: TABLES, modes: ['connection'] },
  );
});
