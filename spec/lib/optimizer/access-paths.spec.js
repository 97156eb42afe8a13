import { checkPlans } from './support.js';

describe('access paths', () => {
  checkPlans([
    {
      name: 'finds a row by its key',
      sql: 'SELECT total FROM orders WHERE customer > 0 AND id = ?',
      params: [7],
      plan: `
        Restrict id = ?1 AND customer > 0
        └─ Scan orders using index order_key (id = ?1)`,
    },
    {
      name: 'searches a range after an equal prefix',
      sql: 'SELECT product FROM items WHERE orderId = 4 AND line >= 1',
      plan: `
        Restrict orderId = 4 AND line >= 1
        └─ Scan items using index item_key (orderId = 4 AND line >= 1)`,
    },
    {
      name: 'probes for each item of a list',
      sql: 'SELECT id FROM orders WHERE customer IN (2, NULL, 3, 2)',
      plan: `
        Restrict customer IN (2, NULL, 3, 2)
        └─ Scan orders using index by_customer (customer IN ARRAY[2, NULL, 3, 2])`,
    },
    {
      name: 'probes for each element of an array parameter',
      sql: 'SELECT id FROM orders WHERE id IN (:ids)',
      params: { ids: [5, 6, 5] },
      plan: `
        Restrict id IN (:ids)
        └─ Scan orders using index order_key (id IN :ids)`,
    },
    {
      name: 'searches for the fixed start of a pattern',
      sql: "SELECT id FROM customers WHERE name LIKE 'Ab%'",
      plan: `
        Restrict name LIKE 'Ab%'
        └─ Scan customers using index by_name (name >= 'Aa\\uffff' AND name <= 'Ac')`,
    },
    {
      name: 'searches for the start of a pattern that is a parameter',
      sql: 'SELECT id FROM customers WHERE name LIKE ?',
      params: ['Ab%'],
      plan: `
        Restrict name LIKE ?1
        └─ Scan customers using index by_name (name >= textBeforeMatches(?1) AND name <= textAfterMatches(?1))`,
    },
    {
      name: 'finds every match if that pattern has no fixed start',
      sql: 'SELECT id FROM customers WHERE name LIKE ?',
      params: ['%b%'],
      plan: `
        Restrict name LIKE ?1
        └─ Scan customers using index by_name (name >= textBeforeMatches(?1) AND name <= textAfterMatches(?1))`,
    },
    {
      name: 'scans for a range that statistics show to be wide',
      sql: 'SELECT id FROM orders WHERE id > 10',
      stats: { orders: { rows: 1000, columns: { id: { min: 1, max: 1000 } } } },
      plan: `
        Restrict id > 10
        └─ Scan orders`,
    },
    {
      name: 'finds the rows to delete',
      sql: 'DELETE FROM orders WHERE customer = ?',
      plan: `
        Delete orders
        └─ Restrict customer = ?1
           └─ Scan orders using index by_customer (customer = ?1)`,
    },
  ]);
});

describe('index joins', () => {
  checkPlans([
    {
      name: 'follows keys from a single row',
      sql: `SELECT c.name, p.title FROM orders o JOIN customers c ON c.id = o.customer
            JOIN items i ON i.orderId = o.id JOIN products p ON p.id = i.product WHERE o.id = ?`,
      params: [7],
      plan: `
        Hash join #1 (inner) on o.id = i.orderId
        ├─ build: Nested loop join (inner)
        │  ├─ outer: Restrict o.id = ?1
        │  │  └─ Scan orders AS o using index order_key (id = ?1)
        │  └─ inner: Restrict c.id = o.customer
        │     └─ Scan customers AS c using index customer_key (id = o.customer)
        └─ probe: Hash join #2 (inner) on i.product = p.id
           ├─ build: Restrict i.orderId = ?1
           │  └─ Scan items AS i using index item_key (orderId = ?1)
           └─ probe: Restrict (p.id) IN keys of #2
              └─ Scan products AS p using index product_key (id from #2, if it has few keys)`,
    },
    {
      name: 'searches a stored table for a range that the outer row gives',
      sql: `SELECT p.id, i.line FROM products p JOIN items i ON i.orderId BETWEEN p.weight AND p.id
            WHERE p.title LIKE '%3'`,
      stored: true,
      plan: `
        Nested loop join (inner) on i.orderId >= p.weight AND i.orderId <= p.id
        ├─ outer: Restrict p.title LIKE '%3'
        │  └─ Scan products AS p
        └─ inner: Scan items AS i using index item_key (orderId >= p.weight AND orderId <= p.id)`,
    },
    {
      name: 'starts from a range of a key',
      sql: 'SELECT o.id, c.name FROM orders o JOIN customers c ON c.id = o.customer WHERE o.id BETWEEN ? AND ?',
      params: [5, 9],
      plan: `
        Hash join #1 (inner) on o.customer = c.id
        ├─ build: Restrict o.id >= ?1 AND o.id <= ?2
        │  └─ Scan orders AS o using index order_key (id >= ?1 AND id <= ?2)
        └─ probe: Restrict (c.id) IN keys of #1
           └─ Scan customers AS c using index customer_key (id from #1, if it has few keys)`,
    },
    {
      name: 'probes for the first rows only',
      sql: 'SELECT o.id, c.name FROM orders o JOIN customers c ON c.id = o.customer ORDER BY o.id LIMIT 3',
      plan: `
        Limit 3
        └─ Sort top 3 by o.id (skipped if orders has its index)
           └─ Nested loop join (inner)
              ├─ outer: Scan orders AS o using index order_key (all rows in order)
              └─ inner: Restrict c.id = o.customer
                 └─ Scan customers AS c using index customer_key (id = o.customer)`,
    },
  ]);
});

describe('sorting', () => {
  checkPlans([
    {
      name: 'keeps only the first rows',
      sql: 'SELECT id FROM orders ORDER BY total DESC, id LIMIT 3 OFFSET 2',
      plan: `
        Limit 3 offset 2
        └─ Sort top 5 by total DESC, id
           └─ Scan orders`,
    },
    {
      name: 'limits the rows before a left join',
      sql: `SELECT o.id, c.name FROM orders o LEFT JOIN customers c ON c.id = o.customer
            ORDER BY o.total, o.id LIMIT 4`,
      plan: `
        Limit 4
        └─ Sort top 4 by o.total, o.id
           └─ Hash join #1 (left) on o.customer = c.id
              ├─ build: Limit 4
              │  └─ Sort top 4 by o.total, o.id
              │     └─ Scan orders AS o
              └─ probe: Restrict (c.id) IN keys of #1
                 └─ Scan customers AS c using index customer_key (id from #1, if it has few keys)`,
    },
    {
      name: 'may skip a sort that an index gives',
      sql: 'SELECT id FROM orders WHERE id > ? ORDER BY id DESC LIMIT 5',
      params: [40],
      plan: `
        Limit 5
        └─ Sort top 5 by id DESC (skipped if orders has its index)
           └─ Restrict id > ?1
              └─ Scan orders using index order_key (id > ?1) in reverse`,
    },
    {
      name: 'has no sort for a stored table',
      sql: 'SELECT line FROM items WHERE orderId = 4 ORDER BY line',
      stored: true,
      plan: `
        Restrict orderId = 4
        └─ Scan items using index item_key (orderId = 4)`,
    },
    {
      name: 'sorts if NULLs belong at the other end',
      sql: 'SELECT customer FROM orders ORDER BY customer NULLS FIRST LIMIT 7',
      plan: `
        Limit 7
        └─ Sort top 7 by customer NULLS FIRST
           └─ Scan orders`,
    },
    {
      name: 'takes a maximum from the end of an index',
      sql: 'SELECT MAX(customer) FROM orders',
      plan: `
        Aggregate MAX(customer)
        └─ Limit 1
           └─ Sort top 1 by customer DESC (skipped if orders has its index)
              └─ Restrict customer IS NOT NULL
                 └─ Scan orders using index by_customer (all rows in order) in reverse`,
    },
    {
      name: 'takes each extreme of a stored table from an index',
      sql: 'SELECT MIN(id), MAX(customer) FROM orders',
      stored: true,
      plan: `
        Nested loop join (inner)
        ├─ outer: Aggregate MIN(orders.id)
        │  └─ Limit 1
        │     └─ Scan orders using index order_key (all rows in order)
        └─ inner: Aggregate MAX(orders.customer)
           └─ Limit 1
              └─ Restrict orders.customer IS NOT NULL
                 └─ Scan orders using index by_customer (all rows in order) in reverse`,
    },
  ]);
});
