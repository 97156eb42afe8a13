import assert from 'node:assert/strict';
import { spending } from './reports.sql';

assert.deepEqual(spending.values({ orders: [{ id: 1, city: 'Oslo', total: 5 }] }, { least: 0 }), [['Oslo', 5]]);
