import { checkPlans } from './support.js';

describe('join order', () => {
  checkPlans([
    {
      name: 'streams the table that refers to the others, without statistics',
      sql: `SELECT c.name, p.title FROM customers c, products p, items i, orders o WHERE c.id = o.customer
            AND o.id = i.orderId AND p.id = i.product AND c.city = 'Oslo'`,
      plan: `
        Hash join #1 (inner) on i.product = p.id
        ├─ probe: Hash join #2 (inner) on o.id = i.orderId
        │  ├─ build: Hash join #3 (inner) on c.id = o.customer
        │  │  ├─ build: Restrict c.city = 'Oslo'
        │  │  │  └─ Scan customers AS c
        │  │  └─ probe: Restrict (o.customer) IN keys of #3
        │  │     └─ Scan orders AS o using index by_customer (customer from #3, if it has few keys)
        │  └─ probe: Restrict (i.orderId) IN keys of #2
        │     └─ Scan items AS i using index item_key (orderId from #2, if it has few keys)
        └─ build: Scan products AS p`,
    },
    {
      name: 'stores the side that statistics say is smaller',
      sql: 'SELECT c.name FROM customers c JOIN orders o ON o.customer = c.id',
      stats: { customers: { rows: 100000 }, orders: { rows: 50 } },
      plan: `
        Hash join #1 (inner) on c.id = o.customer
        ├─ probe: Restrict (c.id) IN keys of #1
        │  └─ Scan customers AS c using index customer_key (id from #1, if it has few keys)
        └─ build: Scan orders AS o`,
    },
    {
      name: 'stores the preserved side of a left join if it is smaller',
      sql: 'SELECT p.id, i.line FROM products p LEFT JOIN items i ON i.product = p.id',
      plan: `
        Hash join #1 (left) on p.id = i.product
        ├─ build: Scan products AS p
        └─ probe: Scan items AS i`,
    },
    {
      name: 'joins a filtering table before a left join',
      sql: `SELECT o.id, p.title FROM orders o LEFT JOIN products p ON p.weight = o.parcels
            JOIN customers c ON c.id = o.customer WHERE c.city = 'Lima'`,
      plan: `
        Hash join #1 (left) on o.parcels = p.weight
        ├─ build: Hash join #2 (inner) on o.customer = c.id
        │  ├─ probe: Restrict (o.customer) IN keys of #2
        │  │  └─ Scan orders AS o using index by_customer (customer from #2, if it has few keys)
        │  └─ build: Restrict c.city = 'Lima'
        │     └─ Scan customers AS c
        └─ probe: Restrict (p.weight) IN keys of #1
           └─ Scan products AS p`,
    },
    {
      name: 'equates two columns that are joined to the same one',
      sql: `SELECT i.orderId FROM items i, orders o, products p WHERE o.id = i.orderId AND i.product = p.id
            AND i.quantity = p.id`,
      plan: `
        Hash join #1 (inner) on i.product = p.id AND i.quantity = p.id
        ├─ probe: Hash join #2 (inner) on i.orderId = o.id
        │  ├─ probe: Scan items AS i using index item_key (orderId from #2, if it has few keys)
        │  └─ build: Scan orders AS o
        └─ build: Scan products AS p`,
    },
    {
      name: 'hashes a row under each of its alternative keys',
      sql: 'SELECT p.id, i.orderId FROM products p LEFT JOIN items i ON p.id IN (i.product, i.quantity)',
      plan: `
        Hash join #1 (left) on p.id = key where alternative = CASE WHEN p.id = i.product THEN 0 WHEN p.id = i.quantity THEN 1 ELSE -1 END
        ├─ probe: Scan products AS p
        └─ build: Nested loop join (inner)
           ├─ outer: Scan items AS i
           └─ inner: Values (0, i.product), (1, i.quantity)`,
    },
    {
      name: 'hashes alternatives that differ on both sides',
      sql: `SELECT p.id, i.orderId FROM products p JOIN items i ON p.id = i.product OR (p.weight = i.quantity
            AND i.line > 0)`,
      plan: `
        Hash join #1 (inner) on key = key AND alternative = alternative where alternative = CASE WHEN p.id = i.product THEN 0 WHEN p.weight = i.quantity AND i.line > 0 THEN 1 ELSE -1 END
        ├─ probe: Nested loop join (inner)
        │  ├─ outer: Scan products AS p
        │  └─ inner: Values (0, p.id), (1, p.weight)
        └─ build: Nested loop join (inner)
           ├─ outer: Scan items AS i
           └─ inner: Values (0, i.product), (1, i.quantity)`,
    },
    {
      name: 'stores one side of a join without keys',
      sql: 'SELECT p.id, c.id FROM customers c JOIN products p ON p.weight > c.id',
      plan: `
        Buffered loop join #1 (inner) on p.weight > c.id
        ├─ probe: Scan customers AS c
        └─ build: Scan products AS p`,
    },
  ]);
});

describe('filtering by a join’s keys', () => {
  checkPlans([
    {
      name: 'drops rows before a costly pattern',
      sql: `SELECT o.id FROM orders o JOIN customers c ON c.id = o.customer WHERE c.city = 'Oslo'
            AND o.note LIKE '%rush%'`,
      plan: `
        Hash join #1 (inner) on o.customer = c.id
        ├─ probe: Restrict (o.customer) IN keys of #1 AND o.note LIKE '%rush%'
        │  └─ Scan orders AS o using index by_customer (customer from #1, if it has few keys)
        └─ build: Restrict c.city = 'Oslo'
           └─ Scan customers AS c`,
    },
    {
      name: 'drops whole partitions before a window',
      sql: `SELECT t.id FROM (SELECT id, customer, RANK() OVER (PARTITION BY customer ORDER BY total) AS place
            FROM orders) t JOIN customers c ON c.id = t.customer WHERE place = 1 AND c.city = 'Oslo'`,
      plan: `
        Hash join #1 (inner) on orders.customer = c.id
        ├─ probe: Restrict RANK() = 1
        │  └─ Window RANK() partitioned by orders.customer ordered by orders.total
        │     └─ Restrict (orders.customer) IN keys of #1
        │        └─ Scan orders using index by_customer (customer from #1, if it has few keys)
        └─ build: Restrict c.city = 'Oslo'
           └─ Scan customers AS c`,
    },
    {
      name: 'drops rows before they are grouped',
      sql: `SELECT p.title, t.n FROM products p JOIN (SELECT product, COUNT(*) AS n FROM items
            GROUP BY product) t ON t.product = p.id WHERE p.weight = 1`,
      plan: `
        Hash join #1 (inner) on p.id = items.product
        ├─ build: Restrict p.weight = 1
        │  └─ Scan products AS p
        └─ probe: Aggregate COUNT(*) by items.product
           └─ Restrict (items.product) IN keys of #1
              └─ Scan items`,
    },
  ]);
});

describe('overrides', () => {
  checkPlans([
    {
      name: 'keeps a fixed order',
      sql: `SELECT p.id FROM --DERBY-PROPERTIES joinOrder=FIXED
            products p, items i WHERE i.product = p.id`,
      plan: `
        Hash join #1 (inner) on p.id = i.product (override joinOrder=FIXED)
        ├─ probe: Scan products AS p using index product_key (id from #1, if it has few keys)
        └─ build: Scan items AS i`,
    },
    {
      name: 'loops over an index when told to',
      sql: `SELECT c.id FROM customers c, orders o --DERBY-PROPERTIES joinStrategy=NESTEDLOOP
            WHERE o.customer = c.id`,
      plan: `
        Nested loop join (inner) (override joinStrategy=NESTEDLOOP)
        ├─ outer: Scan customers AS c
        └─ inner: Restrict o.customer = c.id
           └─ Scan orders AS o using index by_customer (customer = c.id) (override joinStrategy=NESTEDLOOP)`,
    },
    {
      name: 'hashes a table when told to',
      sql: `SELECT c.id FROM customers c, orders o --DERBY-PROPERTIES joinStrategy=HASH
            WHERE o.customer = c.id AND c.id = 3`,
      plan: `
        Hash join #1 (inner) on c.id = o.customer (override joinStrategy=HASH)
        ├─ probe: Restrict c.id = 3
        │  └─ Scan customers AS c using index customer_key (id = 3)
        └─ build: Restrict o.customer = 3
           └─ Scan orders AS o using index by_customer (customer = 3) (override joinStrategy=HASH)`,
    },
    {
      name: 'uses a named index',
      sql: `SELECT total FROM orders --DERBY-PROPERTIES index=by_customer
            WHERE id = 3`,
      plan: `
        Restrict id = 3
        └─ Scan orders using index by_customer (all rows in order) (override index=by_customer)`,
    },
    {
      name: 'uses no index',
      sql: `SELECT total FROM orders --DERBY-PROPERTIES index=NULL
            WHERE id = 3`,
      plan: `
        Restrict id = 3
        └─ Scan orders (override index=NULL)`,
    },
  ]);
});
