// A case is a `name`, its `sql` and the `plan` that it must get, without estimates. It must also give the rows that it
// gives with the optimizer off, on arrays and on a Database. It may have `params` and `stats`; with `stored`, it is
// planned on a connection, which knows that its tables have their indexes.
import { expect } from 'chai';
import { buildModule, loadSchema } from '../../../dist/lib/compile/index.js';
import { connectionTo, explainStatement, openSession } from '../../../dist/lib/connection/index.js';
import { explain } from '../../../dist/lib/optimizer/index.js';
import { importSql } from '../../support/index.js';
import { range } from '../../support/lists.js';

export const schema = `
  CREATE TABLE customers (id INT NOT NULL CONSTRAINT customer_key PRIMARY KEY, name VARCHAR(20) NOT NULL, city VARCHAR(20),
                          address ROW(street VARCHAR(20), zip INT));
  CREATE TABLE products (id INT NOT NULL CONSTRAINT product_key PRIMARY KEY, title VARCHAR(20) NOT NULL, weight INT);
  CREATE TABLE orders (id INT NOT NULL CONSTRAINT order_key PRIMARY KEY, customer INT, total DECIMAL(8,2) NOT NULL,
                       parcels INT NOT NULL, note VARCHAR(40));
  CREATE TABLE items (orderId INT NOT NULL, line INT NOT NULL, product INT NOT NULL, quantity INT NOT NULL,
                      CONSTRAINT item_key PRIMARY KEY (orderId, line));
  CREATE INDEX by_name ON customers (name);
  CREATE INDEX by_customer ON orders (customer);`;

const rows = (count, make) => range(count, (i) => make(i + 1));

export const tables = {
  customers: rows(12, (id) => ({
    id,
    name: `${'ABC'[id % 3]}${'ab'[id % 2]}${id}`,
    city: [null, 'Oslo', 'Lima', 'Pune'][id % 4],
    address: id % 5 === 0 ? null : { street: `Street ${id}`, zip: id % 3 },
  })),
  products: rows(6, (id) => ({ id, title: `Product ${id}`, weight: id === 6 ? null : id - 1 })),
  orders: rows(60, (i) => ({
    id: ((i * 37) % 60) + 1,
    customer: i % 13 === 0 ? null : (i % 9) + 1,
    total: (i * 7.25) % 100,
    parcels: i % 13 === 0 ? 0 : (i % 3) + 1,
    note: i % 4 === 0 ? 'please rush it' : null,
  })),
  items: rows(150, (i) => ({ orderId: Math.ceil(i / 3), line: i % 3, product: (i % 5) + 1, quantity: i % 7 })),
};

/** The optimized statement that a build makes of the SQL. */
export function built(sql, options = {}) {
  const settings = { dialect: 'furlong' };
  const loaded = loadSchema([{ fileName: 'schema.sql', text: options.schema ?? schema }], settings).schema;
  const build = buildModule(
    { fileName: 'query.sql', text: sql },
    { ...settings, schema: loaded, stats: options.stats },
  );
  if (build.errors.length > 0) throw build.errors[0];
  return build.statements[0].statement;
}

export function filledSession() {
  const session = openSession();
  const connection = connectionTo(session);
  connection.exec(schema);
  for (const [table, list] of Object.entries(tables)) {
    const insert = connection.prepare(`INSERT INTO ${table} VALUES (${Object.keys(list[0]).map((key) => `:${key}`)})`);
    for (const row of list) insert.run(row);
  }
  return session;
}

export function planOf({ sql, stats, stored }) {
  const text = stored ? explainStatement(filledSession(), sql).text : explain(built(sql, { stats }));
  return text.replace(/ {2}\[rows [^\]]*]$/gm, '');
}

function unindent(text) {
  const lines = text.split('\n').slice(1);
  const indent = lines[0].search(/\S/);
  return lines.map((line) => line.slice(indent)).join('\n');
}

async function expectReferenceRows({ sql, params, stats, stored }) {
  const comparable = (list) => (/ORDER BY[^)]*$/.test(sql) ? list : list.map((row) => JSON.stringify(row)).sort());
  const { default: reference } = await importSql(sql, { schema, optimize: false });
  const expected = comparable(reference.values(tables, params));
  expect(expected, 'the rows to compare with').not.to.be.empty;
  if (stored) {
    expect(comparable(connectionTo(filledSession()).execute(sql, params).rows)).to.deep.equal(expected);
    return;
  }
  const { default: query } = await importSql(sql, { schema, stats });
  const { createDatabase } = await importSql(schema);
  expect(comparable(query.values(tables, params)), 'on arrays').to.deep.equal(expected);
  expect(comparable(query.values(createDatabase(tables), params)), 'on a Database').to.deep.equal(expected);
}

export function checkPlans(cases) {
  for (const own of cases) {
    it(own.name, async () => {
      expect(planOf(own)).to.equal(unindent(own.plan));
      if (/^\s*(SELECT|WITH)/.test(own.sql)) await expectReferenceRows(own);
    });
  }
}
