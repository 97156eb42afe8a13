// Corners of DDL and DML where Derby's answer is easy to miss.
import { expect } from 'chai';
import { connect } from 'furlong';
import { errorOf, runCases } from '../support/index.js';

const options = { dialect: 'derby' };

describe('a row with several faults', () => {
  runCases(
    [
      { sql: "INSERT INTO jars VALUES (NULL, 'quince', 1)", sqlState: '23502' },
      { sql: "INSERT INTO jars (label, shelf) VALUES ('quince', 1)", sqlState: '23502' },
      { sql: "INSERT INTO jars VALUES (2, 'quince', NULL)", sqlState: '22001' },
      { sql: "UPDATE jars SET label = 'quince', id = NULL", sqlState: '23502' },
      { sql: "UPDATE jars SET shelf = NULL, label = 'quince'", sqlState: '22001' },
    ],
    {
      schema:
        "CREATE TABLE jars (id INT NOT NULL, label VARCHAR(3), shelf INT NOT NULL); INSERT INTO jars VALUES (1, 'fig', 1)",
      options,
    },
  );
});

describe('DDL and deferred constraints', () => {
  const breaches = [
    ['INSERT INTO jars VALUES (2, -1, NULL)', '23514'],
    ['INSERT INTO jars VALUES (1, 1, NULL)', '23506'],
    ['INSERT INTO jars VALUES (2, 1, 8)', '23516'],
  ];
  const alter = ['ALTER TABLE jars ADD COLUMN lid INT', 'CREATE INDEX byLid ON jars (lid)'];
  runCases(
    breaches.flatMap(([breach, sqlState]) => [
      {
        name: `a breach outlasts ALTER TABLE (${sqlState})`,
        steps: [
          'AUTOCOMMIT OFF',
          breach,
          ...alter,
          { sql: 'COMMIT', sqlState },
          { sql: 'SELECT lid FROM jars', sqlState: '42X04' },
        ],
      },
      {
        name: `a breach can be mended after ALTER TABLE (${sqlState})`,
        steps: [
          'AUTOCOMMIT OFF',
          breach,
          ...alter,
          'DELETE FROM jars WHERE shelf IS NULL OR shelf = 8',
          'COMMIT',
          { sql: 'SELECT id, lid FROM jars', rows: [[1, null]] },
        ],
      },
    ]),
    {
      schema: `
        CREATE TABLE shelves (id INT PRIMARY KEY);
        CREATE TABLE jars (id INT UNIQUE INITIALLY DEFERRED, grams INT CHECK (grams > 0) INITIALLY DEFERRED,
                           shelf INT REFERENCES shelves INITIALLY DEFERRED);
        INSERT INTO shelves VALUES 1;
        INSERT INTO jars VALUES (1, 1, 1)`,
      options,
      modes: ['connection'],
    },
  );
});

describe('definitions in the Derby dialect', () => {
  const names = Array.from({ length: 17 }, (_, i) => `c${i}`);
  runCases(
    [
      { sql: 'CREATE TABLE jars (id INT CHECK (lid > 0))', sqlState: '42X04' },
      { sql: 'CREATE TABLE jars (id INT REFERENCES cellars)', sqlState: 'X0Y46' },
      { sql: 'CREATE TABLE jars (id INT REFERENCES jars)', sqlState: 'X0Y32' },
      { sql: 'ALTER TABLE jars ADD CONSTRAINT cellar.heavy CHECK (id > 0)', sqlState: '42X85' },
      { sql: 'CREATE TABLE lids (jar INT REFERENCES jars (id) ON DELETE CASCADE)', sqlState: 'X0Y47' },
      { sql: 'SET SCHEMA ?', params: [null], sqlState: '42815' },
      { sql: 'SET CONSTRAINTS filled DEFERRED', sqlState: 'X0Y91' },
      {
        sql: 'MERGE INTO jars a USING jars b ON a.id = b.id WHEN MATCHED AND MAX(a.id) = 1 THEN DELETE',
        sqlState: '42Z09',
      },
      {
        name: 'a key may have more columns than CREATE INDEX takes',
        steps: [
          `CREATE TABLE wide (${names.map((name) => `${name} INT`)}, UNIQUE (${names}))`,
          { sql: `CREATE INDEX byAll ON wide (${names})`, sqlState: '54008' },
        ],
      },
      {
        name: "a trigger's WHEN may advance a sequence",
        steps: [
          'CREATE SEQUENCE turns START WITH 1',
          'CREATE TRIGGER refill AFTER INSERT ON jars FOR EACH ROW WHEN (NEXT VALUE FOR turns = 2) UPDATE jars SET grams = 5',
          'INSERT INTO jars VALUES (1, 1), (2, 1)',
          { sql: 'SELECT DISTINCT grams FROM jars', rows: [[5]] },
        ],
      },
      {
        name: 'a temporary table may have a generated column',
        steps: [
          'DECLARE GLOBAL TEMPORARY TABLE tray (n INT, twice GENERATED ALWAYS AS (2 * n)) ON COMMIT PRESERVE ROWS NOT LOGGED',
          'INSERT INTO SESSION.tray (n) VALUES 4',
          { sql: 'SELECT twice FROM SESSION.tray', rows: [[8]] },
        ],
      },
      {
        name: 'a rollback to a savepoint needs its name',
        steps: [
          'AUTOCOMMIT OFF',
          'SAVEPOINT here ON ROLLBACK RETAIN CURSORS',
          { sql: 'ROLLBACK TO SAVEPOINT', sqlState: '3B001' },
        ],
      },
    ],
    {
      schema: 'CREATE TABLE jars (id INT PRIMARY KEY DEFERRABLE, grams INT CONSTRAINT filled CHECK (grams > 0))',
      options,
      modes: ['connection'],
    },
  );
});

describe('an open cursor', () => {
  function reading(sql) {
    const connection = connect(options);
    connection.exec(`
      CREATE TABLE jars (id INT, grams INT);
      CREATE INDEX byGrams ON jars (grams);
      CREATE VIEW pantry AS SELECT id FROM jars;
      CREATE SYNONYM pots FOR jars;
      INSERT INTO jars VALUES (1, 5), (2, 5)`);
    return { connection, cursor: connection.prepare(sql).open([], { name: 'C' }) };
  }

  for (const [query, ddl] of [
    ['SELECT id FROM jars --DERBY-PROPERTIES index = byGrams\n WHERE grams = 5', 'DROP INDEX byGrams'],
    ['SELECT id FROM jars', 'RENAME INDEX byGrams TO byWeight'],
    ['SELECT id FROM pantry', 'DROP VIEW pantry'],
    ['SELECT id FROM pots', 'DROP SYNONYM pots'],
  ]) {
    it(`${ddl} waits until a cursor that needs it is closed`, () => {
      const { connection, cursor } = reading(query);
      expect(errorOf(() => connection.exec(ddl)).sqlState).to.equal('X0X95');
      expect([...cursor]).to.have.length(2);
      expect(errorOf(() => connection.exec(ddl)).sqlState).to.equal('X0X95');
      cursor.close();
      connection.exec(ddl);
    });
  }

  it('does not pass off an error as the end of its rows', () => {
    const { cursor } = reading('SELECT 1 / (2 - id) FROM jars');
    expect(errorOf(() => [...cursor]).sqlState).to.equal('22012');
    expect(errorOf(() => cursor.next()).sqlState).to.equal('XCL16');
  });

  it('lets DDL drop what it does not use', () => {
    const { connection, cursor } = reading('SELECT id FROM jars');
    cursor.next();
    connection.exec('DROP INDEX byGrams; DROP VIEW pantry; DROP SYNONYM pots');
    expect([...cursor]).to.deep.equal([{ id: 2 }]);
  });
});

describe('what the default dialect keeps of Derby', () => {
  const union = 'SELECT id, grams FROM jars UNION SELECT id, id FROM jars';
  runCases(
    [
      { sql: `${union} ORDER BY grams`, names: ['ID', '2'], keys: ['id', 'grams'] },
      { steps: [`CREATE VIEW weights AS ${union}`, { sql: 'SELECT grams FROM weights', names: ['GRAMS'] }] },
      {
        name: 'DROP COLUMN takes a trigger with a transition table along',
        steps: [
          'CREATE TRIGGER tally AFTER INSERT ON jars REFERENCING NEW TABLE AS added SELECT COUNT(*) FROM added',
          'ALTER TABLE jars DROP COLUMN grams',
          { sql: 'DROP TRIGGER tally', sqlState: '42X94' },
        ],
      },
    ],
    { schema: 'CREATE TABLE jars (id INT, grams INT)', modes: ['connection'] },
  );
});
