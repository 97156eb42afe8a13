import { checkPlans } from './support.js';

describe('simplifying expressions', () => {
  checkPlans([
    {
      name: 'folds constants and moves NOT inwards',
      sql: "SELECT id FROM products WHERE NOT (weight < 1 + 1 OR title = 'x') AND 1 = 1",
      plan: `
        Restrict weight >= 2 AND title <> 'x'
        └─ Scan products`,
    },
    {
      name: 'turns alternatives for one column into a list',
      sql: "SELECT id FROM products WHERE weight = 1 OR title = 'x' OR weight IN (2, 3)",
      plan: `
        Restrict weight IN (1, 2, 3) OR title = 'x'
        └─ Scan products`,
    },
    {
      name: 'takes a join key out of an OR, and gives each table the filter that it implies',
      sql: `SELECT o.id FROM orders o, customers c WHERE (o.customer = c.id AND c.city = 'Oslo'
            AND o.parcels = 1) OR (c.id = o.customer AND c.city = 'Lima' AND o.parcels = 3)`,
      plan: `
        Hash join #1 (inner) on o.customer = c.id where (c.city = 'Oslo' AND o.parcels = 1) OR (c.city = 'Lima' AND o.parcels = 3)
        ├─ probe: Restrict o.parcels IN (1, 3) AND (o.customer) IN keys of #1
        │  └─ Scan orders AS o using index by_customer (customer from #1, if it has few keys)
        └─ build: Restrict c.city IN ('Oslo', 'Lima')
           └─ Scan customers AS c`,
    },
    {
      name: 'tests the cheap and selective conjunct first',
      sql: "SELECT id FROM orders WHERE note LIKE '%rush%' AND parcels = 2",
      plan: `
        Restrict parcels = 2 AND note LIKE '%rush%'
        └─ Scan orders`,
    },
  ]);
});

describe('removing what is not needed', () => {
  checkPlans([
    {
      name: 'drops a value that nobody reads, and its subquery',
      sql: `SELECT id FROM (SELECT id, (SELECT MAX(quantity) FROM items WHERE product = p.id) AS most
            FROM products p)`,
      plan: `
        Scan products AS p`,
    },
    {
      name: 'reads a nested field in place',
      sql: 'SELECT c.address.street FROM customers c WHERE c.address.zip = 1',
      plan: `
        Project address.street
        └─ Restrict address.zip = 1
           └─ Scan customers AS c`,
    },
    {
      name: 'drops a left join to a stored key whose columns are not used',
      sql: 'SELECT o.id FROM orders o LEFT JOIN customers c ON c.id = o.customer',
      stored: true,
      plan: `
        Scan orders AS o`,
    },
    {
      name: "keeps that join where the key may be an array's",
      sql: 'SELECT o.id FROM orders o LEFT JOIN customers c ON c.id = o.customer',
      plan: `
        Hash join #1 (left) on o.customer = c.id
        ├─ probe: Scan orders AS o
        └─ build: Scan customers AS c`,
    },
    {
      name: 'copies a WITH query that only picks columns',
      sql: `WITH p AS (SELECT id, weight FROM products) SELECT b.id FROM p a JOIN p b ON b.id = a.weight
            WHERE a.id = 4`,
      plan: `
        Nested loop join (inner)
        ├─ outer: Restrict products.id = 4
        │  └─ Scan products using index product_key (id = 4)
        └─ inner: Restrict products.id = products.weight
           └─ Scan products using index product_key (id = products.weight)`,
    },
    {
      name: 'merges a WITH query that is read once',
      sql: 'WITH heavy AS (SELECT * FROM products WHERE weight > 1) SELECT title FROM heavy WHERE id = 4',
      plan: `
        Restrict id = 4 AND weight > 1
        └─ Scan products using index product_key (id = 4)`,
    },
  ]);
});
