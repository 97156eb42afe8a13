const assert = require('node:assert/strict');
const { connect, SqlError } = require('furlong');

assert.deepEqual(connect().execute('VALUES 1 + 1').rows, [[2]]);
assert.equal(require('furlong/runtime').SqlError, SqlError);
for (const bundler of ['vite', 'rollup', 'esbuild']) assert.equal(require(`furlong/${bundler}`)().name, 'furlong');
assert.equal(typeof require('furlong/webpack')().apply, 'function');
