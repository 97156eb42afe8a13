import { checkPlans } from './support.js';

const stats = { customers: { rows: 1000 }, orders: { rows: 100000 }, items: { rows: 400000 }, products: { rows: 500 } };

describe('grouping', () => {
  checkPlans([
    {
      name: 'carries the columns that a key determines, through joins too',
      sql: `SELECT o.id, o.note, c.name, COUNT(*) FROM orders o JOIN customers c ON c.id = o.customer
            JOIN items i ON i.orderId = o.id GROUP BY o.id, o.note, c.name`,
      plan: `
        Project o.note, c.name
        └─ Aggregate COUNT(*) by o.id carrying o.note, c.name
           └─ Hash join #1 (inner) on o.id = i.orderId
              ├─ build: Hash join #2 (inner) on o.customer = c.id
              │  ├─ probe: Scan orders AS o using index by_customer (customer from #2, if it has few keys)
              │  └─ build: Scan customers AS c
              └─ probe: Scan items AS i using index item_key (orderId from #1, if it has few keys)`,
    },
    {
      name: 'groups by the join key first where that leaves few rows',
      sql: `SELECT c.city, SUM(o.total), COUNT(*), MAX(o.parcels) FROM orders o
            JOIN customers c ON c.id = o.customer GROUP BY c.city`,
      stats,
      plan: `
        Project COALESCE(SUM(COUNT(*)), 0) AS count
        └─ Aggregate SUM(SUM(o.total)), SUM(COUNT(*)), MAX(MAX(o.parcels)) by c.city
           └─ Hash join #1 (inner) on o.customer = c.id
              ├─ probe: Aggregate SUM(o.total), COUNT(*), MAX(o.parcels) by o.customer carrying o.customer
              │  └─ Scan orders AS o using index by_customer (customer from #1, if it has few keys)
              └─ build: Scan customers AS c`,
    },
    {
      name: 'only looks for a match in a table that DISTINCT takes nothing from',
      sql: 'SELECT DISTINCT p.title FROM items i JOIN products p ON p.id = i.product',
      plan: `
        Distinct by p.title
        └─ Hash join #1 (semi) on p.id = i.product
           ├─ build: Scan products AS p
           └─ probe: Scan items AS i`,
    },
    {
      name: 'still counts 0 for a padded row after that',
      sql: 'SELECT p.title, COUNT(i.line) FROM products p LEFT JOIN items i ON i.product = p.id GROUP BY p.title',
      stats,
      plan: `
        Project COALESCE(SUM(COUNT(i.line)), 0) AS count
        └─ Aggregate SUM(COUNT(i.line)) by p.title
           └─ Hash join #1 (left) on p.id = i.product
              ├─ build: Scan products AS p
              └─ probe: Aggregate COUNT(i.line) by i.product carrying i.product
                 └─ Scan items AS i`,
    },
    {
      name: 'does not group first where COUNT(*) sees padded rows',
      sql: 'SELECT p.title, COUNT(*) FROM products p LEFT JOIN items i ON i.product = p.id GROUP BY p.title',
      stats,
      plan: `
        Aggregate COUNT(*) by p.title
        └─ Hash join #1 (left) on p.id = i.product
           ├─ build: Scan products AS p
           └─ probe: Scan items AS i`,
    },
  ]);
});

describe('shared subplans', () => {
  checkPlans([
    {
      name: 'computes a repeated aggregate once',
      sql: `SELECT product FROM (SELECT product, SUM(quantity) AS n FROM items GROUP BY product)
            WHERE n = (SELECT MAX(n) FROM (SELECT product, SUM(quantity) AS n FROM items GROUP BY product))`,
      plan: `
        With shared1
        ├─ definition: Aggregate SUM(quantity) by product
        │  └─ Scan items
        └─ Restrict sum = (subquery 1)
           ├─ Shared scan shared1
           └─ subquery 1: Aggregate MAX(sum)
              └─ Shared scan shared1`,
    },
    {
      name: 'shares a join of which different columns are read',
      sql: `SELECT i.line FROM items i JOIN products p ON p.id = i.product WHERE p.weight = 1
            AND p.title <> 'x' UNION ALL SELECT i.quantity FROM items i JOIN products p ON p.id = i.product
            WHERE p.weight = 1 AND p.title <> 'x'`,
      plan: `
        With shared1
        ├─ definition: Hash join #1 (inner) on i.product = p.id
        │  ├─ probe: Restrict (i.product) IN keys of #1
        │  │  └─ Scan items AS i
        │  └─ build: Restrict p.weight = 1 AND p.title <> 'x'
        │     └─ Scan products AS p
        └─ Union all
           ├─ Shared scan shared1
           └─ Shared scan shared1`,
    },
    {
      name: 'reads a table once for a join and for a subquery on the same keys',
      sql: `SELECT i.orderId FROM items i JOIN products p ON p.id = i.product WHERE p.weight = 2
            AND i.quantity > (SELECT AVG(quantity) FROM items WHERE product = p.id)`,
      plan: `
        With items
        ├─ definition: Restrict (items.product) IN keys of #1
        │  └─ Scan items
        └─ Hash join #2 (inner) on product = p.id where quantity > exactMean(SUM(quantity), COALESCE(COUNT(*), 0), 0)
           ├─ probe: Restrict (product) IN keys of #2
           │  └─ Shared scan items
           └─ build: Hash join #1 (inner) on p.id = product
              ├─ build: Restrict p.weight = 2
              │  └─ Scan products AS p
              └─ probe: Aggregate SUM(quantity), COUNT(*) by product
                 └─ Shared scan items`,
    },
    {
      name: 'tells subplans apart by their constants',
      sql: 'SELECT COUNT(*) FROM items WHERE quantity = 1 UNION ALL SELECT COUNT(*) FROM items WHERE quantity = 2',
      plan: `
        Union all
        ├─ Aggregate COUNT(*)
        │  └─ Restrict items.quantity = 1
        │     └─ Scan items
        └─ Aggregate COUNT(*)
           └─ Restrict items.quantity = 2
              └─ Scan items`,
    },
  ]);
});
