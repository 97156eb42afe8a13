import { expect } from 'chai';
import { compile } from 'furlong';
import { importSql, runCases } from '../../support/index.js';
import { schema, tables } from './support.js';

const repeat = (count, make, separator) => Array.from({ length: count }, (_, i) => make(i)).join(separator);

describe('filtering groups', () => {
  runCases(
    ['VARCHAR(5)', 'LONG VARCHAR', 'CLOB'].map((type) => ({
      name: `keeps together the keys of a ${type} that differ only in trailing blanks`,
      schema: `CREATE TABLE words (word ${type})`,
      tables: { words: [{ word: 'a' }, { word: 'a ' }] },
      sql: 'SELECT n FROM (SELECT word, COUNT(*) AS n FROM words GROUP BY word) g WHERE LENGTH(word) = 1',
      rows: [[2]],
    })),
  );
});

describe('optimizing for arrays that nobody has checked', () => {
  const twins = {
    customers: [
      { id: 1, name: 'Ann' },
      { id: 1, name: 'Bob' },
    ],
    orders: [{ id: 5, customer: 1, total: 10, parcels: 1 }],
  };
  runCases(
    [
      { sql: 'SELECT id, name, COUNT(*) FROM customers GROUP BY id, name', sqlState: '23505' },
      { sql: 'SELECT o.id FROM orders o LEFT JOIN customers c ON c.id = o.customer', rows: [[5], [5]] },
      {
        sql: 'SELECT name FROM orders o JOIN customers c ON c.id = o.customer WHERE o.id = 5',
        rows: [['Ann'], ['Bob']],
      },
      { sql: 'SELECT (SELECT name FROM customers WHERE id = customer) FROM orders', sqlState: '21000' },
      {
        sql: 'SELECT name, (SELECT COUNT(*) FROM orders WHERE note IS NULL AND parcels < LENGTH(name)) FROM customers WHERE id = 1',
        rows: [
          ['Ann', 1],
          ['Bob', 1],
        ],
      },
    ],
    { schema, tables: twins, modes: ['arrays', 'connection'] },
  );

  it('finds a repeated key in an iterable too', async () => {
    const { default: query } = await importSql('SELECT id, name, COUNT(*) FROM customers GROUP BY id, name', {
      schema,
    });
    expect(() => query.all({ customers: twins.customers.values() }))
      .to.throw()
      .with.property('sqlState', '23505');
  });
});

describe('optimizing keeps errors', () => {
  runCases(
    [
      { sql: 'SELECT o.id FROM orders o, products p WHERE p.id = 1 AND 6 / o.parcels = 3', sqlState: '22012' },
      { sql: 'SELECT o.id FROM orders o, products p WHERE p.id = 99 AND 6 / o.parcels = 3', rows: [] },
      { sql: 'SELECT id FROM products WHERE id = 99 AND weight IN (SELECT 6 / parcels FROM orders)', rows: [] },
    ],
    { schema, tables },
  );
});

describe('optimizing large statements', () => {
  it('joins 64 tables', async () => {
    const from = repeat(64, (i) => `products t${(i * 37) % 64}`, ', ');
    const chain = repeat(63, (i) => `t${i}.id = t${i + 1}.weight + 1`, ' AND ');
    const { default: query } = await importSql(`SELECT t63.id FROM ${from} WHERE ${chain} AND t30.id = 2`, { schema });
    expect(query.values(tables)).to.deep.equal([[2]]);
  });

  it('keeps the code linear in the depth of views that use a column twice', () => {
    const sizeAt = (depth) => {
      const sql = `${repeat(depth, () => 'SELECT n + n AS n FROM (', '')}SELECT weight AS n FROM products${') WHERE n > 0'.repeat(depth)}`;
      return compile(sql, { schema }).code.length;
    };
    expect(sizeAt(40)).to.be.below(2.5 * sizeAt(20));
  });
});
