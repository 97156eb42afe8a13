import { checkPlans } from './support.js';

describe('subqueries as joins', () => {
  checkPlans([
    {
      name: 'makes EXISTS a semi join that stores the smaller side',
      sql: 'SELECT id FROM products p WHERE EXISTS (SELECT * FROM items WHERE product = p.id AND quantity > 5)',
      plan: `
        Hash join #1 (semi) on p.id = items.product
        ├─ build: Scan products AS p
        └─ probe: Restrict items.quantity > 5
           └─ Scan items`,
    },
    {
      name: 'makes NOT EXISTS an anti join',
      sql: `SELECT line FROM items i WHERE NOT EXISTS (SELECT * FROM products p WHERE p.id = i.product
            AND p.weight < i.quantity)`,
      plan: `
        Hash join #1 (anti) on i.product = p.id where p.weight < i.quantity
        ├─ probe: Scan items AS i
        └─ build: Scan products AS p`,
    },
    {
      name: 'makes NOT IN an anti join if neither side can be NULL',
      sql: 'SELECT id FROM products WHERE id NOT IN (SELECT product FROM items)',
      plan: `
        Hash join #1 (anti) on products.id = items.product
        ├─ build: Scan products
        └─ probe: Scan items`,
    },
    {
      name: 'lets an unknown comparison match in a correlated NOT IN',
      sql: `SELECT id FROM customers c WHERE c.id NOT IN (SELECT weight FROM products p
            WHERE p.id = c.address.zip + 4)`,
      plan: `
        Hash join #1 (anti) on c.address.zip + 4 = p.id where COALESCE(c.id = p.weight, TRUE)
        ├─ probe: Scan customers AS c
        └─ build: Scan products AS p`,
    },
    {
      name: 'leaves an uncorrelated NOT IN with NULLs to be hashed',
      sql: 'SELECT id FROM customers WHERE id NOT IN (SELECT weight FROM products WHERE id < 6)',
      plan: `
        Restrict NOT ANY (subquery 1: customers.id = products.weight)
        ├─ Scan customers
        └─ subquery 1: Restrict products.id < 6
           └─ Scan products using index product_key (id < 6)`,
    },
    {
      name: 'hashes a NOT IN of several columns with NULLs',
      sql: 'SELECT id FROM customers WHERE (id, id) NOT IN (SELECT id, weight FROM products)',
      plan: `
        With candidates
        ├─ definition: Scan products
        └─ Restrict NOT CASE WHEN EXISTS (subquery 1) THEN TRUE WHEN EXISTS (subquery 2) THEN NULL ELSE FALSE END
           ├─ Scan customers
           ├─ subquery 1: Hash lookup customers.id = id AND customers.id = weight
           │  └─ Shared scan candidates
           └─ subquery 2: Restrict COALESCE(customers.id = id AND customers.id = weight, TRUE)
              └─ Keep rows
                 └─ Restrict weight IS NULL
                    └─ Shared scan candidates`,
    },
    {
      name: 'groups an aggregate that can fail, and keeps the subquery to raise the error',
      sql: 'SELECT (SELECT SUM(60 / parcels) FROM orders WHERE customer = c.id) AS share FROM customers c',
      plan: `
        Project CASE WHEN MAX(fails) THEN (subquery 1) ELSE SUM(60 / orders.parcels) FILTER (WHERE NOT fails) END AS share
        ├─ Hash join #1 (left) on c.id = orders.customer
        │  ├─ probe: Scan customers AS c
        │  └─ build: Aggregate SUM(60 / orders.parcels) FILTER (WHERE NOT fails), MAX(fails) by orders.customer
        │     └─ Project TENTATIVELY (60 / orders.parcels IS NULL AND 60 / orders.parcels IS NOT NULL) AS fails
        │        └─ Scan orders
        └─ subquery 1: Aggregate SUM(60 / orders.parcels)
           └─ Restrict orders.customer = c.id
              └─ Scan orders using index by_customer (customer = c.id)`,
    },
    {
      name: 'groups an aggregate subquery, for the outer keys only',
      sql: `SELECT o.id FROM orders o WHERE parcels = 2 AND total > (SELECT SUM(quantity) FROM items
            WHERE orderId = o.id)`,
      plan: `
        Restrict o.total > SUM(items.quantity)
        └─ Hash join #1 (inner) on o.id = items.orderId
           ├─ build: Restrict o.parcels = 2
           │  └─ Scan orders AS o
           └─ probe: Aggregate SUM(items.quantity) by items.orderId
              └─ Restrict (items.orderId) IN keys of #1
                 └─ Scan items using index item_key (orderId from #1, if it has few keys)`,
    },
    {
      name: 'counts 0 for an outer row without a group',
      sql: 'SELECT id FROM products p WHERE (SELECT COUNT(*) FROM items WHERE product = p.id) = 0',
      plan: `
        Restrict COALESCE(COUNT(*), 0) = 0
        └─ Hash join #1 (left) on p.id = items.product
           ├─ probe: Scan products AS p
           └─ build: Aggregate COUNT(*) by items.product
              └─ Scan items`,
    },
    {
      name: "runs a select list's subquery only for the rows returned",
      sql: `SELECT id, (SELECT COUNT(*) FROM items WHERE product = p.id) FROM products p
            ORDER BY title DESC LIMIT 2`,
      plan: `
        Sort by p.title DESC
        └─ Project COALESCE(COUNT(*), 0) AS value
           └─ Hash join #1 (left) on p.id = items.product
              ├─ build: Limit 2
              │  └─ Sort top 2 by p.title DESC
              │     └─ Scan products AS p
              └─ probe: Aggregate COUNT(*) by items.product
                 └─ Restrict (items.product) IN keys of #1
                    └─ Scan items`,
    },
    {
      name: 'makes one pass for several aggregates of a table',
      sql: `SELECT id, (SELECT COUNT(*) FROM items WHERE product = p.id
            AND quantity > 5), (SELECT SUM(quantity) FROM items WHERE product = p.id) FROM products p`,
      plan: `
        Project COALESCE(COUNT(*) FILTER (WHERE items.quantity > 5), 0) AS value, SUM(items.quantity) AS value
        └─ Hash join #1 (left) on p.id = items.product
           ├─ probe: Scan products AS p
           └─ build: Aggregate COUNT(*) FILTER (WHERE items.quantity > 5), SUM(items.quantity) by items.product
              └─ Scan items`,
    },
    {
      name: 'does not join tables that only the outer row relates',
      sql: `SELECT line FROM items i WHERE EXISTS (SELECT * FROM orders o, products p WHERE o.id = i.orderId
            AND p.weight = i.quantity)`,
      plan: `
        Restrict EXISTS (subquery 1)
        ├─ Scan items AS i
        └─ subquery 1: Nested loop join (inner)
           ├─ outer: Restrict o.id = i.orderId
           │  └─ Scan orders AS o using index order_key (id = i.orderId)
           └─ inner: Hash lookup i.quantity = p.weight
              └─ Scan products AS p`,
    },
    {
      name: 'compares ALL with the extreme and a NULL',
      sql: 'SELECT id, id > ALL (SELECT weight FROM products) FROM customers',
      plan: `
        Project NOT ANY (subquery 1: customers.id <= MAX(products.weight)) AS value
        ├─ Scan customers
        └─ subquery 1: Keep rows
           └─ Aggregate MAX(products.weight) by products.weight IS NULL
              └─ Scan products`,
    },
  ]);
});

describe('subqueries that run for each row', () => {
  checkPlans([
    {
      name: 'hashes the inner table once under an OR',
      sql: `SELECT id FROM products p WHERE weight IS NULL OR EXISTS (SELECT * FROM items WHERE product = p.id
            AND quantity = 6)`,
      plan: `
        Restrict p.weight IS NULL OR EXISTS (subquery 1)
        ├─ Scan products AS p
        └─ subquery 1: Hash lookup p.id = items.product
           └─ Restrict items.quantity = 6
              └─ Scan items`,
    },
    {
      name: 'hashes an IN of several columns under an OR',
      sql: 'SELECT id FROM products WHERE id = 6 OR (id, weight) IN (SELECT product, quantity FROM items)',
      plan: `
        Restrict products.id = 6 OR EXISTS (subquery 1)
        ├─ Scan products
        └─ subquery 1: Hash lookup products.id = items.product AND products.weight = items.quantity
           └─ Scan items`,
    },
    {
      name: 'probes an index for a subquery with a limit',
      sql: `SELECT id, (SELECT total FROM orders WHERE customer = c.id ORDER BY total DESC LIMIT 1)
            FROM customers c`,
      plan: `
        Project (subquery 1) AS value
        ├─ Scan customers AS c
        └─ subquery 1: Limit 1
           └─ Sort top 1 by orders.total DESC
              └─ Restrict orders.customer = c.id
                 └─ Scan orders using index by_customer (customer = c.id)`,
    },
    {
      name: 'looks up each table of a correlated join',
      sql: `SELECT p.id, t.total FROM products p, LATERAL (SELECT o.total FROM orders o
            JOIN items i ON i.orderId = o.id WHERE i.product = p.id ORDER BY o.total LIMIT 2) t`,
      plan: `
        Nested loop join (inner)
        ├─ outer: Scan products AS p
        └─ inner: Limit 2
           └─ Sort top 2 by o.total
              └─ Nested loop join (inner)
                 ├─ outer: Hash lookup p.id = i.product
                 │  └─ Scan items AS i
                 └─ inner: Restrict o.id = i.orderId
                    └─ Scan orders AS o using index order_key (id = i.orderId)`,
    },
    {
      name: 'keeps costly rows that no equality can look up',
      sql: `SELECT id, (SELECT COUNT(*) FROM (SELECT DISTINCT quantity FROM items) WHERE quantity < p.weight)
            FROM products p`,
      plan: `
        Project (subquery 1) AS value
        ├─ Scan products AS p
        └─ subquery 1: Aggregate COUNT(*)
           └─ Restrict items.quantity < p.weight
              └─ Keep rows
                 └─ Distinct by items.quantity
                    └─ Scan items`,
    },
    {
      name: "hashes the table that a recursion's step joins",
      sql: `WITH RECURSIVE chain(id) AS (VALUES 0 UNION ALL SELECT p.id FROM products p
            JOIN chain ON p.weight = chain.id) SELECT id FROM chain`,
      plan: `
        Recursion chain
        ├─ anchor: Values (0)
        └─ step: Nested loop join (inner)
           ├─ outer: Shared scan chain
           └─ inner: Hash lookup id = weight
              └─ Scan products AS p`,
    },
    {
      name: 'does not hash for a single outer row',
      sql: 'SELECT (SELECT MAX(quantity) FROM items WHERE product = p.id) FROM products p WHERE id = ?',
      params: [2],
      plan: `
        Project (subquery 1) AS value
        ├─ Restrict p.id = ?1
        │  └─ Scan products AS p using index product_key (id = ?1)
        └─ subquery 1: Aggregate MAX(items.quantity)
           └─ Restrict items.product = p.id
              └─ Scan items`,
    },
  ]);
});
