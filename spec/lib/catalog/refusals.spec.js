import { runCases } from '../../support/index.js';

const schema = `
  CREATE SCHEMA depot;
  CREATE TABLE owners (id INT PRIMARY KEY, nick VARCHAR(9) NOT NULL CONSTRAINT one_nick UNIQUE, city VARCHAR(9));
  CREATE TABLE pets (id INT GENERATED ALWAYS AS IDENTITY, owner INT CONSTRAINT has_owner REFERENCES owners,
    legs INT CONSTRAINT has_legs CHECK (legs > 0), kilos INT, grams GENERATED ALWAYS AS (kilos * 1000), bio CLOB);
  CREATE TABLE visits (pet INT, fee INT);
  CREATE TABLE audit (fee INT);
  CREATE INDEX by_city ON owners (city);
  CREATE SYNONYM people FOR owners;
  CREATE SEQUENCE tickets;
  CREATE VIEW towns AS SELECT city FROM people;
  CREATE VIEW next_ticket (n) AS VALUES NEXT VALUE FOR tickets;
  CREATE TRIGGER bill AFTER INSERT ON visits REFERENCING NEW AS n FOR EACH ROW INSERT INTO audit VALUES (n.fee);
  CREATE TABLE depot.crates (id INT);`;

const cases = (table) => table.map(([sqlState, sql]) => ({ sql, sqlState }));

describe('DDL that both dialects refuse', () => {
  const refusals = cases([
    ['X0Y68', 'CREATE SCHEMA depot'],
    ['42939', 'CREATE SCHEMA system'],
    ['42X62', 'CREATE TABLE sysfun.t (a INT)'],
    ['42Y67', 'DROP SCHEMA sys RESTRICT'],
    ['X0Y54', 'DROP SCHEMA depot RESTRICT'],
    ['42Y07', 'DROP SCHEMA nowhere RESTRICT'],
    ['X0Y32', 'CREATE TABLE towns (a INT)'],
    ['42X12', 'CREATE TABLE t (a INT, "A" INT)'],
    ['42X90', 'CREATE TABLE t (a INT PRIMARY KEY, b INT PRIMARY KEY)'],
    ['42X91', 'CREATE TABLE t (a INT CONSTRAINT c UNIQUE, b INT CONSTRAINT c UNIQUE)'],
    ['42X92', 'CREATE TABLE t (a INT, UNIQUE (a, a))'],
    ['42X93', 'CREATE TABLE t (a INT, UNIQUE (b))'],
    ['X0Y32', 'CREATE TABLE t (a INT CONSTRAINT one_nick UNIQUE)'],
    ['42X85', 'CREATE TABLE t (a INT CONSTRAINT depot.c UNIQUE)'],
    ['42Z22', 'CREATE TABLE t (a DOUBLE GENERATED ALWAYS AS IDENTITY)'],
    ['42Z21', 'CREATE TABLE t (a INT GENERATED ALWAYS AS IDENTITY (INCREMENT BY 0))'],
    ['22003', 'CREATE TABLE t (a SMALLINT GENERATED ALWAYS AS IDENTITY (START WITH 70000))'],
    ['X0Y46', 'CREATE TABLE t (a INT REFERENCES people)'],
    ['X0Y41', 'CREATE TABLE t (a INT REFERENCES visits)'],
    ['X0Y42', 'CREATE TABLE t (a DATE REFERENCES owners)'],
    ['X0Y43', 'CREATE TABLE t (a INT, b INT, FOREIGN KEY (a, b) REFERENCES owners)'],
    ['X0Y44', 'CREATE TABLE t (a VARCHAR(9) REFERENCES owners (city))'],
    ['42834', 'CREATE TABLE t (a INT NOT NULL REFERENCES owners ON DELETE SET NULL)'],
    ['42909', 'CREATE TABLE t AS SELECT fee + 1 FROM visits WITH NO DATA'],
    ['42X70', 'CREATE TABLE t (a) AS SELECT * FROM visits WITH NO DATA'],
    ['42908', 'CREATE VIEW v AS SELECT -fee FROM visits'],
    ['42X56', 'CREATE VIEW v (a) AS SELECT * FROM visits'],
    ['42Y13', 'CREATE VIEW v AS SELECT fee, fee FROM visits'],
    ['42X98', 'CREATE VIEW v AS SELECT * FROM visits WHERE fee = ?'],
    ['X0Y32', 'CREATE INDEX by_city ON visits (fee)'],
    ['42X66', 'CREATE INDEX i ON visits (fee, fee)'],
    ['42X14', 'CREATE INDEX i ON visits (cost)'],
    ['42Y62', 'CREATE INDEX i ON towns (city)'],
    ['42Y55', 'CREATE INDEX i ON people (city)'],
    ['X0Y26', 'CREATE INDEX app.i ON depot.crates (id)'],
    ['X0X67', 'CREATE INDEX i ON pets (bio)'],
    ['X0Y68', 'CREATE SYNONYM visits FOR pets'],
    ['42916', 'CREATE SYNONYM me FOR me'],
    ['X0Y68', 'CREATE SEQUENCE tickets'],
    ['42XAC', 'CREATE SEQUENCE s INCREMENT BY 0'],
    ['42XAE', 'CREATE SEQUENCE s AS SMALLINT MINVALUE -40000'],
    ['42XAF', 'CREATE SEQUENCE s MINVALUE 3 MAXVALUE 3'],
    ['42XAG', 'CREATE SEQUENCE s START WITH 9 MAXVALUE 8'],
    ['X0Y32', 'CREATE TRIGGER bill AFTER DELETE ON pets VALUES 1'],
    ['X0Y32', 'ALTER TABLE visits ADD COLUMN fee INT'],
    ['428C1', 'ALTER TABLE pets ADD COLUMN n INT GENERATED ALWAYS AS IDENTITY'],
    ['42X86', 'ALTER TABLE visits DROP PRIMARY KEY'],
    ['42X86', 'ALTER TABLE visits DROP CONSTRAINT has_legs'],
    ['42Z9E', 'ALTER TABLE pets DROP UNIQUE has_legs'],
    ['X0Y25', 'ALTER TABLE owners DROP PRIMARY KEY'],
    ['42Z20', 'ALTER TABLE owners ALTER COLUMN id DROP NOT NULL'],
    ['42Z26', 'ALTER TABLE pets ALTER COLUMN id DROP NOT NULL'],
    ['42XA7', 'ALTER TABLE pets ALTER COLUMN grams SET DEFAULT 1'],
    ['42837', 'ALTER TABLE pets ALTER COLUMN legs RESTART WITH 1'],
    ['42Z29', 'ALTER TABLE pets ALTER COLUMN legs SET GENERATED ALWAYS'],
    ['X0Y25', 'ALTER TABLE audit DROP COLUMN fee'],
    ['X0Y23', 'ALTER TABLE owners DROP COLUMN city RESTRICT'],
    ['X0Y25', 'ALTER TABLE pets DROP COLUMN legs RESTRICT'],
    ['X0Y25', 'ALTER TABLE pets DROP COLUMN kilos RESTRICT'],
    ['X0Y25', 'ALTER TABLE visits DROP COLUMN fee RESTRICT'],
    ['X0Y25', 'DROP TABLE owners'],
    ['X0Y25', 'DROP TABLE audit'],
    ['42Y62', 'DROP TABLE towns'],
    ['42Y55', 'DROP TABLE people'],
    ['X0Y16', 'DROP VIEW pets'],
    ['X0X05', 'DROP VIEW nothing_here'],
    ['X0Y23', 'DROP SYNONYM people'],
    ['X0Y23', 'DROP SEQUENCE tickets RESTRICT'],
    ['42X65', 'DROP INDEX one_nick'],
    ['42X94', 'DROP TRIGGER nothing_here'],
    ['X0Y23', 'RENAME TABLE owners TO keepers'],
    ['X0Y25', 'RENAME TABLE audit TO ledger'],
    ['X0Y32', 'RENAME TABLE pets TO towns'],
    ['42Z97', 'RENAME COLUMN pets.legs TO paws'],
    ['42XA8', 'RENAME COLUMN pets.kilos TO mass'],
    ['X0Y23', 'RENAME COLUMN owners.city TO town'],
    ['42Y62', 'LOCK TABLE towns IN SHARE MODE'],
    ['0A000', 'SELECT * FROM sys.systables'],
  ]);
  for (const dialect of ['furlong', 'derby'])
    describe(dialect, () => runCases(refusals, { schema, options: { dialect } }));
});

describe('DDL that only the Derby dialect refuses', () => {
  const refusals = cases([
    ['42601', 'ALTER TABLE visits ADD COLUMN vet INT NOT NULL'],
    ['42831', 'ALTER TABLE visits ADD PRIMARY KEY (pet)'],
    ['42Z93', 'ALTER TABLE owners ADD UNIQUE (id)'],
    ['42Z15', 'ALTER TABLE visits ALTER COLUMN pet SET DATA TYPE BIGINT'],
    ['42Z17', 'ALTER TABLE owners ALTER COLUMN nick SET DATA TYPE VARCHAR(3)'],
    ['X0Y42', 'CREATE TABLE t (a BIGINT REFERENCES owners)'],
    ['X0Y25', 'RENAME TABLE pets TO animals'],
    ['42915', 'ALTER TABLE pets ADD FOREIGN KEY (legs) REFERENCES owners ON DELETE CASCADE'],
    ['42915', 'CREATE TABLE t (a INT PRIMARY KEY REFERENCES owners ON DELETE CASCADE, b INT REFERENCES t)'],
  ]);
  runCases(refusals, { schema, options: { dialect: 'derby' } });
  runCases(
    refusals.map(({ sql }) => ({ name: `the default dialect accepts ${sql}`, sql, changes: 0 })),
    { schema, modes: ['connection'] },
  );
});
