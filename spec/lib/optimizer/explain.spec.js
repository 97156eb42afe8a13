import { expect } from 'chai';
import { explainStatement } from '../../../dist/lib/connection/index.js';
import { describePlan, explain } from '../../../dist/lib/optimizer/index.js';
import { samples } from '../../support/docs.js';
import { built, filledSession } from './support.js';

const stats = { orders: { rows: 150000, columns: { parcels: { distinct: 3 } } } };
const sql = 'SELECT total FROM orders WHERE parcels = :parcels';

describe('explain', () => {
  it('prints a line for each operator, with its estimate', () => {
    expect(explain(built(sql, { stats })).split('\n')).to.deep.equal([
      'Restrict parcels = :parcels  [rows 50,000]',
      '└─ Scan orders  [rows 150,000]',
    ]);
  });

  it('prints the plan in the manual, given its statistics', () => {
    const schema = `CREATE TABLE customers (id INT PRIMARY KEY, city VARCHAR(40));
                    CREATE TABLE orders (customerId INT NOT NULL, placedOn DATE)`;
    const customers = { rows: 15000, columns: { city: { distinct: 100 } } };
    const stats = { ...JSON.parse(samples('optimizer', 'json')[0]), customers };
    const query = "SELECT o.placedOn FROM orders o JOIN customers c ON o.customerId = c.id WHERE c.city = 'Oslo'";
    expect([`${explain(built(query, { schema, stats }))}\n`]).to.deep.equal(samples('optimizer', 'text'));
  });

  it('gives the same as plain data', () => {
    expect(describePlan(built(sql, { stats }))).to.deep.equal({
      operator: 'Restrict',
      detail: 'parcels = :parcels',
      estimatedRows: 50000,
      children: [{ operator: 'Scan', detail: 'orders', estimatedRows: 150000, children: [] }],
    });
  });

  it('shows the actual rows of a run', () => {
    const { text, plan } = explainStatement(filledSession(), sql, { analyze: true, params: { parcels: 0 } });
    expect([plan.actualRows, plan.children[0].actualRows]).to.deep.equal([4, 60]);
    expect(text).to.contain('Scan orders  [rows 60, actual 60]');
  });

  it('estimates every operator, those of subqueries too', () => {
    const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];
    const query = `SELECT c.city, c.id, (SELECT title FROM products WHERE weight = c.id), SUM(o.total)
                   FROM customers c LEFT JOIN orders o ON o.customer = c.id
                   WHERE c.id IN (SELECT product FROM items UNION SELECT 1) GROUP BY c.id, c.city ORDER BY 4 LIMIT 3`;
    for (const node of nodesOf(describePlan(built(query)))) expect(node.estimatedRows, node.operator).to.be.at.least(1);
  });

  it('shortens a long list, and escapes control characters', () => {
    const list = Array.from({ length: 500 }, (_, i) => i);
    const text = explain(built(`SELECT id FROM orders WHERE parcels IN (${list}) AND note = 'it''s\u001b[2J'`));
    expect(text).to.contain('10, 11, ... 488 more)').and.to.contain("note = 'it''s\\u001b[2J'");
  });
});
