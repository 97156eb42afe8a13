import { runCases } from '../../support/index.js';
import { changes, fails, holds, yields } from './steps.js';

const family = (actions) => `
  CREATE TABLE shelves (id INTEGER PRIMARY KEY);
  CREATE TABLE books (title CHAR(1), shelf INTEGER DEFAULT 3 REFERENCES shelves ${actions});
  INSERT INTO shelves VALUES 1, 2, 3;
  INSERT INTO books VALUES ('a', 1), ('b', 2), ('c', NULL);`;

const tree = (actions) => `
  CREATE TABLE nodes (id INTEGER PRIMARY KEY, up INTEGER REFERENCES nodes ${actions});
  INSERT INTO nodes VALUES (3, 2), (2, 1), (1, NULL);`;

const chainOf = (length) => `WITH RECURSIVE n (i) AS (VALUES 4 UNION ALL SELECT i + 1 FROM n WHERE i < ${length})
  INSERT INTO nodes SELECT i, i - 1 FROM n`;

describe('foreign keys', () => {
  runCases([
    {
      name: 'a new row that breaks several constraints reports them in the order that Derby does',
      schema: `CREATE TABLE a (id INTEGER PRIMARY KEY);
        CREATE TABLE b (id INTEGER PRIMARY KEY, a INTEGER REFERENCES a CHECK (a > 0));
        INSERT INTO b VALUES (1, NULL);`,
      steps: [fails('INSERT INTO b VALUES (1, 0)', '23513'), fails('INSERT INTO b VALUES (1, 5)', '23503')],
    },
    {
      name: 'SET NULL fires triggers, but no checks, for rows that are deleted too',
      schema: `${tree('ON DELETE SET NULL')}
        ALTER TABLE nodes ADD CHECK (id = 1 OR up IS NOT NULL);
        CREATE TABLE detached (id INTEGER);
        CREATE TRIGGER t AFTER UPDATE ON nodes REFERENCING NEW AS n FOR EACH ROW INSERT INTO detached VALUES n.id;`,
      steps: [changes('DELETE FROM nodes', 3), holds('detached', [[2], [3]])],
    },
    {
      name: 'NO ACTION judges the finished statement',
      schema: family(''),
      steps: [
        fails("INSERT INTO books VALUES ('d', 4)", '23503', 'shelf = 4'),
        fails('UPDATE books SET shelf = shelf + 2', '23503'),
        fails('DELETE FROM shelves WHERE id = 1', '23503', 'id = 1'),
        fails('UPDATE shelves SET id = id + 1', '23503'),
        changes('UPDATE shelves SET id = 4 - id', 3),
        changes('DELETE FROM shelves WHERE id = 3', 1),
        fails('TRUNCATE TABLE shelves', 'XCL48'),
      ],
    },
    {
      name: 'CASCADE deletes and renumbers children',
      schema: family('ON DELETE CASCADE ON UPDATE CASCADE'),
      steps: [
        changes('UPDATE shelves SET id = id + 1', 3),
        changes('DELETE FROM shelves WHERE id = 2', 1),
        holds('books', [
          ['b', 3],
          ['c', null],
        ]),
      ],
    },
    {
      name: 'SET NULL detaches children',
      schema: family('ON DELETE SET NULL ON UPDATE SET NULL'),
      steps: [
        'UPDATE shelves SET id = id',
        'UPDATE shelves SET id = 9 WHERE id = 1',
        holds('books', [
          ['a', null],
          ['b', 2],
          ['c', null],
        ]),
        'DELETE FROM shelves',
        yields('SELECT COUNT(shelf) FROM books', [[0]]),
      ],
    },
    {
      name: 'SET DEFAULT needs a parent for the default',
      schema: family('ON DELETE SET DEFAULT'),
      steps: [
        'DELETE FROM shelves WHERE id = 1',
        fails('DELETE FROM shelves WHERE id = 3', '23503'),
        holds('books', [
          ['a', 3],
          ['b', 2],
          ['c', null],
        ]),
      ],
    },
    {
      name: 'rows of one statement may refer to each other',
      schema: tree(''),
      steps: [
        changes('INSERT INTO nodes VALUES (5, 4), (4, 5), (6, 6)', 3),
        changes('UPDATE nodes SET id = id + 1, up = up + 1', 6),
        changes('DELETE FROM nodes WHERE id > 2', 5),
      ],
    },
    {
      name: 'RESTRICT counts children that go too',
      schema: tree('ON DELETE RESTRICT ON UPDATE RESTRICT'),
      steps: [
        fails('DELETE FROM nodes', '23503'),
        fails('UPDATE nodes SET id = id + 5, up = up + 5', '23503'),
        changes('DELETE FROM nodes WHERE id = 3', 1),
      ],
    },
    {
      name: 'a cascade follows a cycle once',
      schema: tree('ON DELETE CASCADE ON UPDATE CASCADE'),
      steps: [
        'UPDATE nodes SET up = 3 WHERE id = 1',
        'UPDATE nodes SET id = id + 1',
        'UPDATE nodes SET id = id + 1, up = up + 1',
        holds('nodes', [
          [3, 5],
          [4, 3],
          [5, 4],
        ]),
        changes('DELETE FROM nodes WHERE id = 4', 1),
        holds('nodes', []),
      ],
    },
    {
      name: 'a cascade follows a chain of 50,000 rows',
      schema: tree('ON DELETE CASCADE'),
      steps: [chainOf(50_000), changes('DELETE FROM nodes WHERE id = 2', 1), holds('nodes', [[1, null]])],
    },
    {
      name: 'keys that refer to each other are renumbered together',
      schema: `CREATE TABLE a (id INTEGER PRIMARY KEY);
        CREATE TABLE b (id INTEGER PRIMARY KEY REFERENCES a ON UPDATE CASCADE);
        INSERT INTO a VALUES 1, 2; INSERT INTO b VALUES 1, 2;
        ALTER TABLE a ADD FOREIGN KEY (id) REFERENCES b ON UPDATE CASCADE;`,
      steps: ['UPDATE a SET id = id + 1', holds('a', [[2], [3]]), holds('b', [[2], [3]])],
    },
    {
      name: 'a key of two columns',
      schema: `CREATE TABLE rooms (wing VARCHAR(3), n INTEGER, PRIMARY KEY (wing, n));
        CREATE TABLE desks (n INTEGER, wing VARCHAR(3) NOT NULL,
          FOREIGN KEY (wing, n) REFERENCES rooms ON DELETE SET NULL ON UPDATE CASCADE);
        INSERT INTO rooms VALUES ('e', 1);`,
      steps: [
        changes("INSERT INTO desks VALUES (1, 'e '), (NULL, 'w')", 2),
        fails("INSERT INTO desks VALUES (1, 'w')", '23503'),
        "UPDATE rooms SET n = 2, wing = 's'",
        holds('desks', [
          [2, 's'],
          [null, 'w'],
        ]),
        'DELETE FROM rooms',
        holds('desks', [
          [null, 's'],
          [null, 'w'],
        ]),
      ],
    },
    {
      name: 'two actions on one row keep its checks and generated columns',
      schema: `CREATE TABLE ports (id INTEGER PRIMARY KEY);
        CREATE TABLE trips (a INTEGER REFERENCES ports ON DELETE SET NULL, b INTEGER REFERENCES ports ON DELETE SET NULL,
          known GENERATED ALWAYS AS (COALESCE(a, b, 0)), CHECK (known <> 3));
        INSERT INTO ports VALUES 1, 2, 3; INSERT INTO trips (a, b) VALUES (1, 3);`,
      steps: [
        fails('DELETE FROM ports WHERE id = 1', '23513'),
        changes('DELETE FROM ports', 3),
        holds('trips', [[null, null, 0]]),
      ],
    },
  ]);
});
