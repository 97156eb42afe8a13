import { runCases } from '../../support/index.js';

const pets = `CREATE TABLE pets (id INT NOT NULL, nick VARCHAR(9), legs INT);
  INSERT INTO pets VALUES (1, 'Rex', 4), (2, 'Tweety', 2), (3, NULL, 4);`;

/** The DDL follows the seed data, both in a schema file and on a connection. */
const after = (name, ddl, ...steps) => ({ name, schema: pets + ddl, steps });

describe('DDL on a table that has rows', () => {
  runCases([
    after('a new column takes its default', "ALTER TABLE pets ADD kind CHAR(3) NOT NULL DEFAULT 'x'", {
      sql: 'SELECT DISTINCT kind FROM pets',
      rows: [['x  ']],
      nullable: [false],
    }),
    after(
      'a new identity column numbers the rows, and goes on from there',
      'ALTER TABLE pets ADD n INT GENERATED ALWAYS AS IDENTITY (START WITH 10, INCREMENT BY 10) PRIMARY KEY',
      'INSERT INTO pets (id) VALUES 4',
      { sql: 'SELECT n FROM pets ORDER BY id', rows: [[10], [20], [30], [40]] },
    ),
    after(
      'a new generated column is computed without firing triggers',
      `CREATE TRIGGER wipe AFTER UPDATE ON pets DELETE FROM pets; ALTER TABLE pets ADD toes GENERATED ALWAYS AS (legs * 5)`,
      { sql: 'SELECT toes FROM pets ORDER BY id', rows: [[20], [10], [20]] },
    ),
    after(
      'dropping a column keeps the constraints and indexes on later ones',
      `ALTER TABLE pets ADD CHECK (legs > 0); CREATE INDEX i ON pets (nick, legs); ALTER TABLE pets DROP nick`,
      { sql: 'SELECT * FROM pets WHERE legs = 2', rows: [[2, 2]] },
      { sql: 'UPDATE pets SET legs = 0', sqlState: '23513' },
    ),
    after(
      'dropping a column drops what depends on it',
      `ALTER TABLE pets ADD toes GENERATED ALWAYS AS (legs * 5); CREATE VIEW walkers AS SELECT legs FROM pets;
       CREATE VIEW nicks AS SELECT nick FROM pets; ALTER TABLE pets DROP COLUMN legs CASCADE`,
      { sql: 'SELECT * FROM pets', keys: ['id', 'nick'] },
      { sql: 'SELECT * FROM walkers', sqlState: '42X05' },
      { sql: 'SELECT COUNT(nick) FROM nicks', rows: [[2]] },
    ),
    after('a change of type converts the values', 'ALTER TABLE pets ALTER legs SET DATA TYPE DECIMAL(5,2)', {
      sql: "SELECT id, legs / 8 FROM pets WHERE nick = 'Rex'",
      rows: [[1, 0.5]],
    }),
    after('a change of type can need a cast', 'ALTER TABLE pets ALTER id SET DATA TYPE VARCHAR(2)', {
      sql: 'SELECT * FROM pets WHERE legs = 2',
      rows: [['2', 'Tweety', 2]],
    }),
    after('a longer column takes longer values', 'ALTER TABLE pets ALTER nick SET DATA TYPE VARCHAR(20)', {
      sql: "UPDATE pets SET nick = nick || ' the Second'",
      changes: 3,
    }),
    after(
      'renaming keeps the rows and the foreign keys',
      `ALTER TABLE pets ADD PRIMARY KEY (id); ALTER TABLE pets ADD mother INT REFERENCES pets;
       CREATE TABLE toys (pet INT REFERENCES pets ON DELETE CASCADE); INSERT INTO toys VALUES 1, 2;
       RENAME TABLE pets TO animals; RENAME COLUMN animals.id TO tagNo`,
      { sql: 'SELECT tagNo FROM animals WHERE legs = 2', keys: ['tagNo'], rows: [[2]] },
      { sql: 'UPDATE animals SET mother = 9', sqlState: '23503' },
      'DELETE FROM animals WHERE tagNo = 1',
      { sql: 'SELECT * FROM toys', rows: [[2]] },
      { sql: 'SELECT * FROM pets', sqlState: '42X05' },
    ),
    after(
      'CREATE TABLE AS copies the rows',
      'CREATE TABLE dogs AS SELECT id, nick AS petName FROM pets WHERE legs = 4',
      {
        sql: 'SELECT * FROM dogs',
        keys: ['id', 'petName'],
        nullable: [false, true],
        rows: [
          [1, 'Rex'],
          [3, null],
        ],
      },
    ),
    after(
      'the star of a view does not grow',
      'CREATE VIEW v AS SELECT * FROM pets, (VALUES 7) s(n); ALTER TABLE pets ADD n INT',
      { sql: 'SELECT * FROM v WHERE id = 1', rows: [[1, 'Rex', 4, 7]] },
    ),
    after('a table that is dropped and made again is empty', 'DROP TABLE pets; CREATE TABLE pets (a INT)', {
      sql: 'SELECT * FROM pets',
      rows: [],
    }),
    {
      name: 'an identity can be restarted and given another step',
      schema: `CREATE TABLE t (n INT GENERATED ALWAYS AS IDENTITY, a INT); INSERT INTO t (a) VALUES 0;
        ALTER TABLE t ALTER n RESTART WITH 50; ALTER TABLE t ALTER n SET INCREMENT BY -5`,
      steps: ['INSERT INTO t (a) VALUES 1, 2', { sql: 'SELECT n FROM t ORDER BY a', rows: [[1], [50], [45]] }],
    },
  ]);

  const broken = [
    ['X0Y80', 'ALTER TABLE pets ALTER nick SET NOT NULL'],
    ['X0Y80', 'ALTER TABLE pets ADD PRIMARY KEY (nick)'],
    ['X0Y80', 'ALTER TABLE pets ADD vet INT NOT NULL'],
    ['X0Y59', 'ALTER TABLE pets ADD CHECK (legs > 2)'],
    ['X0Y59', 'ALTER TABLE pets ADD age INT DEFAULT 0 CHECK (age > 0)'],
    ['23514', 'ALTER TABLE pets ADD CHECK (legs > 2) INITIALLY DEFERRED'],
    ['23505', 'ALTER TABLE pets ADD UNIQUE (legs)'],
    ['23505', 'CREATE UNIQUE INDEX i ON pets (legs)'],
    ['X0Y45', 'ALTER TABLE pets ADD FOREIGN KEY (legs) REFERENCES counts'],
    ['22001', 'ALTER TABLE pets ALTER nick SET DATA TYPE VARCHAR(3)'],
    ['22018', 'ALTER TABLE pets ALTER nick SET DATA TYPE INT'],
  ];
  runCases(
    broken.map(([sqlState, sql]) => ({
      name: `rows that break "${sql}" leave the table as it was`,
      steps: [
        { sql, sqlState },
        'INSERT INTO pets VALUES (4, NULL, 2)',
        { sql: 'SELECT * FROM pets WHERE id = 2', rows: [[2, 'Tweety', 2]] },
      ],
    })),
    { schema: `${pets} CREATE TABLE counts (n INT PRIMARY KEY); INSERT INTO counts VALUES 4`, modes: ['connection'] },
  );
});

describe('the objects of a schema', () => {
  runCases([
    {
      name: 'IF EXISTS and IF NOT EXISTS skip what is already so',
      schema: `DROP TABLE IF EXISTS nowhere.t; DROP INDEX IF EXISTS i; DROP SCHEMA IF EXISTS s; ALTER TABLE IF EXISTS t DROP a;
        CREATE TABLE IF NOT EXISTS t (a INT); CREATE TABLE IF NOT EXISTS t (b INT); ALTER TABLE t ADD COLUMN IF NOT EXISTS a DATE`,
      sql: 'SELECT * FROM t',
      types: ['INTEGER'],
      keys: ['a'],
    },
    {
      name: 'CASCADE drops views and foreign keys, but not the tables that have them',
      schema: `CREATE TABLE s.p (id INT PRIMARY KEY); CREATE TABLE c (p INT REFERENCES s.p);
        CREATE VIEW v AS SELECT * FROM s.p; CREATE VIEW w AS SELECT * FROM v; DROP SCHEMA s CASCADE`,
      steps: [
        { sql: 'INSERT INTO c VALUES 5', changes: 1 },
        { sql: 'SELECT * FROM w', sqlState: '42X05' },
        { sql: 'SELECT * FROM s.p', sqlState: '42Y07' },
      ],
    },
    {
      name: 'a view keeps the schema that it was written in',
      schema: `CREATE TABLE t (a INT); CREATE TABLE s.t (a INT); INSERT INTO s.t VALUES 1;
        SET SCHEMA s; CREATE VIEW app.v AS SELECT * FROM t; SET SCHEMA app`,
      sql: 'SELECT * FROM v',
      rows: [[1]],
    },
    {
      name: 'a synonym can come before its target',
      schema: 'CREATE SYNONYM a FOR b; CREATE SYNONYM b FOR t; CREATE TABLE t (n INT); INSERT INTO a VALUES 3',
      sql: 'SELECT * FROM b',
      rows: [[3]],
    },
    {
      name: "a synonym's target is in the synonym's schema",
      schema: 'CREATE TABLE t (a INT); CREATE TABLE s.t (b INT); CREATE SYNONYM s.alias FOR t',
      sql: 'SELECT * FROM s.alias',
      keys: ['b'],
    },
    {
      name: "a script for Derby's own tool loads",
      schema: 'AUTOCOMMIT OFF; CREATE TABLE t (a INT); INSERT INTO t VALUES 1; COMMIT; AUTOCOMMIT ON',
      options: { dialect: 'derby' },
      sql: 'SELECT * FROM t',
      rows: [[1]],
    },
    {
      name: 'a bare DROP VIEW lets a view be defined anew under those that read it',
      schema: 'CREATE VIEW v (a) AS VALUES 1; CREATE VIEW w AS SELECT * FROM v',
      modes: ['connection'],
      steps: [
        { sql: 'DROP VIEW v RESTRICT', sqlState: 'X0Y23' },
        'DROP VIEW v',
        { sql: 'SELECT * FROM w', sqlState: '42X05' },
        { sql: 'CREATE VIEW v AS SELECT * FROM w', sqlState: '42X05' },
        'CREATE VIEW v (a) AS VALUES 2',
        { sql: 'SELECT * FROM w', rows: [[2]] },
      ],
    },
    {
      name: 'the Derby dialect keeps a view that another reads',
      schema: 'CREATE VIEW v (a) AS VALUES 1; CREATE VIEW w AS SELECT * FROM v',
      options: { dialect: 'derby' },
      sql: 'DROP VIEW v',
      sqlState: 'X0Y23',
    },
    { name: 'SYSDUMMY1 has one row', sql: 'SELECT * FROM sysibm.sysdummy1', names: ['IBMREQD'], rows: [['Y']] },
    { name: 'a table option is checked', sql: "CREATE TABLE t (a INT) WITH (layout = 'heap')", sqlState: '42X64' },
    {
      name: 'a table in the column layout is seeded and altered, and then read-only',
      schema:
        "CREATE TABLE t (a INT) WITH (layout = 'columns'); INSERT INTO t VALUES (1), (2); ALTER TABLE t ADD b INT NOT NULL DEFAULT 9",
      modes: ['database'],
      steps: [
        { sql: 'SELECT SUM(a * b) FROM t', rows: [[27]] },
        { sql: 'DELETE FROM t', sqlState: '42Y25' },
      ],
    },
  ]);
});
