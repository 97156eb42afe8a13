import { customers, orders } from './data.js';
import { addOrder, quarterlySales, quietCities, topCustomers } from './reports.sql.js';
import { createDatabase } from './schema.sql.js';

// Queries read the arrays in place.
console.log(`Top customers of 2026, from ${orders.length} orders`);
console.table(topCustomers.all({ customers, orders }, { since: '2026-01-01' }));
console.log('Sales by quarter');
console.table(quarterlySales.all({ orders }));
console.log('Customers with no order since June');
console.table(quietCities.all({ customers, orders }, { since: '2026-06-01' }));

// A Database adds indexes, constraints and transactions. The same queries run on it.
const db = createDatabase({ customers, orders });
addOrder.run(db, { id: 200_001, customerId: 7, total: 9999.99, placedOn: '2026-07-01' });
console.log('After one large order:', topCustomers.get(db, { since: '2026-01-01' }));
try {
  addOrder.run(db, { id: 200_002, customerId: 99_999, total: 5, placedOn: '2026-07-01' });
} catch (error) {
  console.log(`Refused [${error.sqlState}]: ${error.message}`);
}
