import { tableFromArrays, tableFromIPC, tableToIPC } from 'apache-arrow';
import { expect } from 'chai';
import { compile, connect } from 'furlong';
import { samples } from './support/docs.js';
import { importSql } from './support/index.js';

/** Runs a sample with some names in scope, in place of its imports, and gives the value of `result`. */
function run(code, scope, result) {
  const body = `${code.replace(/^import .*/gm, '')}\nreturn ${result};`;
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

const SHOP = `
  CREATE TABLE customers (id INTEGER PRIMARY KEY, fullName VARCHAR(80));
  CREATE TABLE orders (id INTEGER GENERATED ALWAYS AS IDENTITY, customerId INTEGER, total DECIMAL(10,2), placedOn DATE);
  CREATE TABLE products (id INTEGER, price INTEGER);
  CREATE TABLE rises (id INTEGER, amount INTEGER);`;

describe('the samples in the manual', () => {
  it('in the README', async () => {
    const [schema, reports] = samples('../README', 'sql');
    const [querying, connecting] = samples('../README', 'js');
    const customers = [{ id: 1, fullName: 'Customer 1' }];
    const orders = ['2025-12-31', '2026-01-01', '2026-02-01'].map((placedOn, id) => ({
      id,
      customerId: 1,
      total: 1.1,
      placedOn,
    }));
    const module = await importSql(reports, { schema });
    expect(run(querying, { ...module, customers, orders }, 'rows')).to.eql([{ fullName: 'Customer 1', spent: 2.2 }]);
    expect(run(connecting, { connect, orders }, 'busiest')).to.eql({ customerId: 1, n: 3 });
  });

  it('on the architecture', () => {
    const { code } = compile(samples('architecture', 'sql')[0]);
    const [comment] = samples('architecture', 'js')[0].split('\n');
    expect(code).to.include(`${comment}\nfunction hashCustomers(`).and.to.include('customersBits');
  });

  it('on the API', () => {
    const [compiling, connecting] = samples('api', 'js');
    expect(run(compiling, { compile, sql: samples('api', 'sql')[0], schema: SHOP }, 'types')).to.include(
      'topCustomers',
    );
    const logged = [];
    run(connecting, { connect, console: { log: (value) => logged.push(value) } });
    expect(logged).to.eql([[{ city: 'Oslo', total: 24.5 }]]);
  });

  it('on databases', async () => {
    const [shop, readings] = await Promise.all(samples('database', 'sql').map((sql) => importSql(sql)));
    const [selling, failing, filling, saving] = samples('database', 'js');
    const db = run(selling, shop, 'db');
    expect(() => run(failing, { ...shop, db }))
      .to.throw()
      .with.property('sqlState', '23513');
    expect(run(saving, { ...shop, db }, 'JSON.parse(saved)').tables[0].rows).to.eql([[1, 'Kettle', 1]]);

    const sizes = [];
    const createDatabase = (rows) => sizes.push(readings.createDatabase(rows).snapshot().tables[0].rows.length);
    const bytes = tableToIPC(tableFromArrays({ sensor: ['a', 'b', 'c'], level: Float64Array.of(1, 2, 3) }));
    run(filling, { createDatabase, tableFromIPC, bytes });
    expect(sizes).to.eql([1, 2, 3]);
  });

  it('on writes', async () => {
    const [addOrder, trigger] = samples('writes', 'sql');
    const module = await importSql(SHOP + '\n' + addOrder);
    expect(run(samples('writes', 'js')[0], { ...module, customers: [{ id: 7 }] }, 'id')).to.equal(1);

    const connection = connect();
    connection.exec(`${SHOP} ${trigger} INSERT INTO products VALUES (1, 10); UPDATE products SET price = 15`);
    expect(connection.execute('SELECT * FROM rises').rows).to.eql([[1, 5]]);
  });
});
