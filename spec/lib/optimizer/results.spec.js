import { expect } from 'chai';
import { compile } from 'furlong';
import { importSql, runCases } from '../../support/index.js';
import { repeat } from '../../support/lists.js';
import { schema, tables } from './support.js';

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

describe('aggregate subqueries that fail for some groups', () => {
  const parts = (k, ...sizes) => sizes.map((size) => ({ k, size }));
  const ofPart = (aggregate) => `(SELECT ${aggregate} FROM parts WHERE parts.k = wholes.k)`;
  runCases(
    [
      { sql: `SELECT ${ofPart('SUM(size)')} FROM wholes WHERE k <> 2`, rows: [[5], [0], [null]] },
      { sql: `SELECT ${ofPart('SUM(size)')} FROM wholes`, sqlState: '22003' },
      {
        sql: `SELECT CASE WHEN k <> 3 THEN ${ofPart('SUM(6 / size)')} END FROM wholes`,
        rows: [[5], [0], [null], [null]],
      },
      { sql: `SELECT ${ofPart('COUNT(6 / size) FILTER (WHERE size > 0)')} FROM wholes`, rows: [[2], [2], [0], [0]] },
      { sql: `SELECT ${ofPart('SUM(6 / size)')} FROM wholes`, sqlState: '22012' },
    ],
    {
      schema: 'CREATE TABLE wholes (k INT); CREATE TABLE parts (k INT, size INT NOT NULL)',
      tables: {
        wholes: [1, 2, 3, 4].map((k) => ({ k })),
        parts: [...parts(1, 2, 3), ...parts(2, 2e9, 2e9), ...parts(3, 0)],
      },
    },
  );
});

describe('a row value IN a subquery', () => {
  const pairs = (...list) => list.map(([x, y]) => ({ x, y }));
  const asked = pairs([1, 1], [2, 5], [3, 3], [null, 1], [3, null], [null, null]);
  const sql = 'SELECT (x, y) IN (SELECT x, y FROM known) FROM asked ORDER BY x, y';
  const answers = (known, ...truths) => ({
    name: `is three-valued among ${JSON.stringify(known)}`,
    tables: { asked, known: pairs(...known) },
    sql,
    rows: truths.map((truth) => [truth]),
  });
  runCases(
    [
      answers([], false, false, false, false, false, false),
      answers([[1, 1]], true, false, false, false, null, null),
      answers(
        [
          [2, null],
          [3, 3],
        ],
        false,
        null,
        true,
        null,
        null,
        null,
      ),
    ],
    { schema: 'CREATE TABLE asked (x INT, y INT); CREATE TABLE known (x INT, y INT)' },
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
