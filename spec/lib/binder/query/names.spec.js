import { expect } from 'chai';
import { compile } from 'furlong';
import { runCases } from '../../../support/index.js';
import { BINDING, FARM, refusals } from './farm.js';

const SCHEMAS = {
  modes: ['connection'],
  schema: `
    CREATE SCHEMA s1; CREATE SCHEMA s2;
    CREATE TABLE s1.t1 (n INT); CREATE TABLE s2.t1 (n INT); CREATE TABLE "S1.T1" (n INT); CREATE TABLE t2 (n INT);
    INSERT INTO s1.t1 VALUES 1; INSERT INTO s2.t1 VALUES 2; INSERT INTO "S1.T1" VALUES 3;`,
};

const NESTED = {
  schema: `CREATE TABLE orders (id INT NOT NULL, address ROW(city VARCHAR(9) NOT NULL, zipCode INT),
                                lines ROW(sku INT NOT NULL, qty INT) ARRAY, tags VARCHAR(5) ARRAY)`,
  tables: {
    orders: [
      { id: 1, address: { city: 'Ayr', zipCode: 7 }, lines: [{ sku: 5, qty: 2 }, { sku: 6 }], tags: ['new', 'big'] },
      { id: 2 },
    ],
  },
};

describe('names in queries', () => {
  for (const dialect of ['furlong', 'derby']) {
    describe(`as pairs, in the ${dialect} dialect`, () => {
      runCases(
        [
          { sql: 'SELECT "S1.T1".n, s1.t1.n FROM s1.t1, "S1.T1" ORDER BY "S1.T1".n, s1.t1.n', rows: [[3, 1]] },
          { sql: 'SELECT s2.t1.*, s1.t1.n FROM s1.t1, s2.t1', rows: [[2, 1]] },
          { sql: 'SELECT t1.n FROM s1.t1', rows: [[1]] },
          {
            name: 'a synonym is the name of its table',
            steps: ['CREATE SYNONYM one FOR s1.t1', { sql: 'SELECT one.n FROM one', rows: [[1]] }],
          },
          {
            name: 'a view keeps the schema in which it was made',
            steps: [
              'SET SCHEMA s1',
              'CREATE VIEW v AS SELECT n FROM t1',
              'SET SCHEMA s2',
              { sql: 'SELECT * FROM s1.v, t1', rows: [[1, 2]] },
            ],
          },
          {
            name: 'a view does not see a column that its table gains',
            steps: [
              'CREATE VIEW v (a, b) AS SELECT * FROM s1.t1, s2.t1',
              'ALTER TABLE s1.t1 ADD COLUMN extra INT',
              { sql: 'SELECT * FROM v', rows: [[1, 2]] },
            ],
          },
          ...refusals(
            ['42X10', 'SELECT s1.t1.* FROM "S1.T1"'],
            ['42X09', 'SELECT 1 FROM s1.t1 a, t2 a'],
            ['42X03', 'SELECT t1.n FROM s1.t1, s2.t1'],
            ['42X04', 'SELECT t2.n FROM t2 renamed'],
            ['42Y34', 'SELECT n FROM (SELECT a.n, b.n FROM t2 a, t2 b) x'],
            ['42X32', 'SELECT 1 FROM t2 x (a, b)'],
            ['42X33', 'SELECT 1 FROM (VALUES (1, 2)) x (a, a)'],
          ),
        ],
        { ...SCHEMAS, options: { dialect } },
      );
    });
  }

  describe('of results', () => {
    runCases(
      [
        {
          sql: 'SELECT FARM, tons AS netTons, id + 1, "ID" AS "a b" FROM crops',
          keys: ['farm', 'netTons', '3', 'a b'],
          names: ['FARM', 'NETTONS', '3', 'a b'],
        },
        { sql: 'SELECT id, id, tons AS id_2 FROM crops', keys: ['id', 'id_3', 'id_2'] },
        { sql: 'SELECT id, t.* FROM crops, (VALUES 1) t', keys: ['id', '2'] },
        {
          name: 'a quoted key finds a column whose name was inferred',
          schema: undefined,
          tables: { people: [{ fullName: 'Io', group: 2 }] },
          sql: 'SELECT "fullName", "group" FROM (SELECT "people"."fullName", "group" FROM people) p ORDER BY "group"',
          rows: [['Io', 2]],
        },
      ],
      BINDING,
    );

    it('warns of each column that has only a position for a key', () => {
      const { warnings } = compile('SELECT id, id + 1, (SELECT 2) AS two FROM crops', { schema: FARM.schema });
      expect(warnings.map(({ message }) => message)).to.deep.equal([
        'This column has no name, so its key is "2". Name it with AS.',
      ]);
    });
  });

  describe('that are misspelt', () => {
    runCases(
      refusals(
        ['42X04', 'SELECT prize FROM crops', 'Did you mean price\\?'],
        ['42X04', 'SELECT c.knd FROM crops c', 'Did you mean kind\\?'],
        ['42X04', 'SELECT crop.kind FROM crops', 'Did you mean CROPS\\?'],
        ['42X04', 'SELECT 1 FROM crops WHERE farm = "northeast"', 'single quotes'],
        ['42X04', 'SELECT "farm" FROM crops', 'Did you mean farm\\?'],
        ['42X10', 'SELECT road.* FROM roads', 'Did you mean ROADS\\?'],
      ),
      BINDING,
    );
  });

  describe('of nested data', () => {
    runCases(
      [
        {
          sql: 'SELECT o.address.city, address.zipcode, app.orders.address.city FROM orders o JOIN orders USING (id, address) WHERE id = 1',
          rows: [['Ayr', 7, 'Ayr']],
          keys: ['city', 'zipCode', 'city_2'],
          nullable: [true, true, true],
        },
        {
          sql: 'SELECT o.address.* FROM orders o',
          rows: [
            ['Ayr', 7],
            [null, null],
          ],
          keys: ['city', 'zipCode'],
        },
        {
          sql: 'SELECT address.city, COUNT(*) FROM orders o GROUP BY o.address.city',
          rows: [
            ['Ayr', 1],
            [null, 1],
          ],
        },
        {
          sql: 'SELECT id, tag FROM orders, UNNEST(tags) AS tag',
          rows: [
            [1, 'new'],
            [1, 'big'],
          ],
        },
        {
          sql: 'SELECT id, l.sku, qty FROM orders LEFT JOIN UNNEST(lines) l ON TRUE',
          rows: [
            [1, 5, 2],
            [1, 6, null],
            [2, null, null],
          ],
        },
        {
          sql: 'SELECT line.sku, n FROM orders, UNNEST(lines) WITH ORDINALITY l (line, n)',
          rows: [
            [5, 1],
            [6, 2],
          ],
        },
        { sql: 'SELECT l FROM orders, UNNEST(lines) l WHERE l.qty = 2', rows: [[{ sku: 5, qty: 2 }]] },
        ...refusals(
          ['42X04', 'SELECT address.cty FROM orders', 'Did you mean city\\?'],
          ['42X04', 'SELECT lines.sku FROM orders', 'UNNEST'],
          ['42Y36', 'SELECT address.zipCode FROM orders GROUP BY address.city'],
        ),
      ],
      NESTED,
    );
  });
});
