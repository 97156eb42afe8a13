import { expect } from 'chai';
import { compile } from 'furlong';
import { describePlan } from '../../../dist/lib/optimizer/index.js';
import { built } from './support.js';

const schema =
  'CREATE TABLE sales (id INT PRIMARY KEY, shop INT, soldOn DATE, price DECIMAL(6,2)); CREATE TABLE shops (id INT PRIMARY KEY, city TEXT)';

const stats = {
  sales: {
    rows: 100000,
    columns: {
      shop: { distinct: 200, nulls: 5000 },
      soldOn: { distinct: 1000, min: '2020-01-01', max: '2022-09-27' },
      price: { distinct: 10000, min: 0, max: 100 },
    },
  },
  SHOPS: { rows: 200, columns: { CITY: { distinct: 20 } } },
};

describe('estimates from statistics', () => {
  const cases = [
    ['SELECT * FROM sales', 100000],
    ['SELECT * FROM sales WHERE id = ?', 1],
    ['SELECT * FROM sales WHERE shop = 7', 500],
    ['SELECT * FROM sales WHERE shop IN (7, 8, 9)', 1500],
    ['SELECT * FROM sales WHERE shop IS NULL', 5000],
    ['SELECT * FROM sales WHERE price < 25', 25010],
    ["SELECT * FROM sales WHERE soldOn BETWEEN DATE '2020-01-01' AND DATE '2020-04-09'", 10000],
    ['SELECT shop, COUNT(*) FROM sales GROUP BY shop', 200],
    ["SELECT * FROM sales JOIN shops ON shops.id = shop WHERE city = 'Oslo'", 5000],
    ['SELECT * FROM sales ORDER BY price LIMIT 10', 10],
  ];
  for (const [sql, rows] of cases) {
    it(sql, () => expect(describePlan(built(sql, { schema, stats })).estimatedRows).to.equal(rows));
  }
});

describe('checking statistics', () => {
  const cases = [
    [[], /The statistics must be an object/],
    [{ sales: 5 }, /'sales' must be an object/],
    [{ sales: { rows: -1 } }, /'sales.rows' must be a number that is not negative/],
    [{ sales: { row: 5 } }, /'sales' has a field 'row', but may only have rows, columns/],
    [{ sales: { columns: { shop: { distinct: '5' } } } }, /'sales.columns.shop.distinct' must be a number/],
    [{ sales: { columns: { shop: { min: {} } } } }, /'sales.columns.shop.min' must be a number or a string/],
  ];
  for (const [bad, message] of cases) {
    it(`refuses ${JSON.stringify(bad)}`, () => {
      expect(() => compile('SELECT id FROM sales', { schema, stats: bad }))
        .to.throw(message)
        .with.property('sqlState', 'XJ081');
    });
  }

  it('makes sense of empty tables and of bounds that say nothing', () => {
    const odd = {
      sales: { rows: 0, columns: { shop: { distinct: 0, min: 9, max: 1 }, soldOn: { min: 'x', max: null } } },
      other: {},
    };
    const sql = "SELECT * FROM sales JOIN shops ON shops.id = shop WHERE shop > 3 AND soldOn < DATE '2020-01-01'";
    expect(describePlan(built(sql, { schema, stats: odd })).estimatedRows).to.equal(1);
  });
});
