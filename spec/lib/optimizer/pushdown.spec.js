import { checkPlans } from './support.js';

describe('pushing predicates', () => {
  checkPlans([
    {
      name: 'goes below grouping by keys, and stays above it for aggregates',
      sql: 'SELECT * FROM (SELECT parcels, COUNT(*) AS n FROM orders GROUP BY parcels) WHERE parcels > 1 AND n > 2',
      plan: `
        Restrict COUNT(*) > 2
        └─ Aggregate COUNT(*) by parcels
           └─ Restrict parcels > 1
              └─ Scan orders`,
    },
    {
      name: 'stays above grouping if it could tell equal texts apart',
      sql: "SELECT * FROM (SELECT city, COUNT(*) AS n FROM customers GROUP BY city) WHERE city LIKE '%o'",
      plan: `
        Restrict city LIKE '%o'
        └─ Aggregate COUNT(*) by city
           └─ Scan customers`,
    },
    {
      name: 'goes into each side of a union',
      sql: 'SELECT * FROM (SELECT weight AS n FROM products UNION ALL SELECT parcels FROM orders) WHERE n = 2',
      plan: `
        Union all
        ├─ Restrict products.weight = 2
        │  └─ Scan products
        └─ Restrict orders.parcels = 2
           └─ Scan orders`,
    },
    {
      name: 'goes below a window only by partition',
      sql: `SELECT * FROM (SELECT id, parcels, RANK() OVER (PARTITION BY parcels ORDER BY total) AS place
            FROM orders) WHERE parcels = 1 AND place < 3 AND id > 5`,
      plan: `
        Restrict RANK() < 3 AND id > 5
        └─ Window RANK() partitioned by parcels ordered by total
           └─ Restrict parcels = 1
              └─ Scan orders`,
    },
    {
      name: 'stays above a limit',
      sql: 'SELECT * FROM (SELECT id, total FROM orders ORDER BY total, id LIMIT 9) WHERE id > 20',
      plan: `
        Restrict id > 20
        └─ Limit 9
           └─ Sort top 9 by total, id
              └─ Scan orders`,
    },
    {
      name: 'copies a bound to an equal column',
      sql: 'SELECT i.line FROM items i JOIN products p ON p.weight = i.quantity WHERE p.weight > 3',
      plan: `
        Hash join #1 (inner) on i.quantity = p.weight
        ├─ probe: Restrict i.quantity > 3 AND (i.quantity) IN keys of #1
        │  └─ Scan items AS i
        └─ build: Restrict p.weight > 3
           └─ Scan products AS p`,
    },
    {
      name: 'makes a left join inner if padded rows are discarded',
      sql: 'SELECT c.id FROM customers c LEFT JOIN products p ON p.weight = c.id WHERE p.id < 4',
      plan: `
        Hash join #1 (inner) on c.id = p.weight
        ├─ probe: Restrict (c.id) IN keys of #1
        │  └─ Scan customers AS c using index customer_key (id from #1, if it has few keys)
        └─ build: Restrict p.id < 4
           └─ Scan products AS p using index product_key (id < 4)`,
    },
    {
      name: 'keeps a left join whose padded rows may pass',
      sql: `SELECT c.id FROM customers c LEFT JOIN products p ON p.weight = c.id AND p.title <> 'x'
            WHERE COALESCE(p.id, 0) = 0`,
      plan: `
        Restrict COALESCE(p.id, 0) = 0
        └─ Hash join #1 (left) on c.id = p.weight
           ├─ build: Scan customers AS c
           └─ probe: Restrict p.title <> 'x'
              └─ Scan products AS p`,
    },
    {
      name: 'makes a full join a left join',
      sql: "SELECT c.id, p.id FROM customers c FULL JOIN products p ON p.weight = c.id WHERE p.title <> 'x'",
      plan: `
        Hash join #1 (left) on p.weight = c.id
        ├─ probe: Restrict p.title <> 'x'
        │  └─ Scan products AS p
        └─ build: Scan customers AS c`,
    },
    {
      name: 'flattens a view into the joins around it',
      sql: `SELECT v.twice FROM (SELECT i.product, o.total * 2 AS twice FROM orders o
            JOIN items i ON i.orderId = o.id) v JOIN products p ON p.id = v.product WHERE p.weight = 2`,
      plan: `
        Project o.total * 2 AS twice
        └─ Hash join #1 (inner) on o.id = i.orderId
           ├─ probe: Restrict (o.id) IN keys of #1
           │  └─ Scan orders AS o using index order_key (id from #1, if it has few keys)
           └─ build: Hash join #2 (inner) on i.product = p.id
              ├─ probe: Restrict (i.product) IN keys of #2
              │  └─ Scan items AS i
              └─ build: Restrict p.weight = 2
                 └─ Scan products AS p`,
    },
  ]);
});

describe('what can fail or is volatile', () => {
  checkPlans([
    {
      name: 'keeps a division behind its guard',
      sql: "SELECT id FROM orders WHERE (note LIKE '%rush%' AND parcels <> 0) AND 6 / parcels = 3",
      plan: `
        Restrict note LIKE '%rush%' AND parcels <> 0 AND 6 / parcels = 3
        └─ Scan orders`,
    },
    {
      name: 'only tries a division before the join that guards it',
      sql: 'SELECT o.id FROM orders o JOIN customers c ON c.id = o.customer WHERE 6 / o.parcels = 3',
      plan: `
        Restrict 6 / o.parcels = 3
        └─ Hash join #1 (inner) on o.customer = c.id
           ├─ build: Restrict TENTATIVELY (6 / o.parcels = 3)
           │  └─ Scan orders AS o
           └─ probe: Scan customers AS c using index customer_key (id from #1, if it has few keys)`,
    },
    {
      name: 'does not group the rows of a subquery whose filter can fail',
      sql: 'SELECT id, (SELECT COUNT(*) FROM orders WHERE customer = c.id AND 6 / parcels > 2) FROM customers c',
      plan: `
        Project (subquery 1) AS value
        ├─ Scan customers AS c
        └─ subquery 1: Aggregate COUNT(*)
           └─ Restrict orders.customer = c.id AND 6 / orders.parcels > 2
              └─ Scan orders using index by_customer (customer = c.id)`,
    },
    {
      name: 'does not use a key that can fail beside one that cannot',
      sql: 'SELECT o.id FROM orders o JOIN customers c ON c.id = o.customer AND 6 / o.parcels = c.id + 1',
      plan: `
        Restrict 6 / o.parcels = c.id + 1
        └─ Hash join #1 (inner) on o.customer = c.id
           ├─ probe: Scan orders AS o using index by_customer (customer from #1, if it has few keys)
           └─ build: Scan customers AS c`,
    },
    {
      name: 'leaves a volatile test where it is',
      sql: 'SELECT o.id FROM orders o JOIN customers c ON c.id = o.customer WHERE o.parcels + RANDOM() >= 0',
      plan: `
        Restrict o.parcels + random() >= 0
        └─ Hash join #1 (inner) on o.customer = c.id
           ├─ probe: Scan orders AS o using index by_customer (customer from #1, if it has few keys)
           └─ build: Scan customers AS c`,
    },
  ]);
});
