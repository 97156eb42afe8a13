import assert from 'node:assert/strict';
import { spending } from './reports.sql.js';
import { createDatabase } from './schema.sql.js';

const orders = [0.1, 0.2].map((total, id) => ({ id, city: 'Oslo', total }));
for (const sources of [{ orders }, createDatabase({ orders })]) {
  assert.deepEqual(spending.all(sources, { least: 0 }), [{ city: 'Oslo', spent: 0.3 }]);
}
