import { expect } from 'chai';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { compile } from 'furlong';
import { launchChromium } from './chromium.js';

const SQL = `
  CREATE TABLE orders (id INTEGER PRIMARY KEY, city VARCHAR(20) NOT NULL, total DECIMAL(8,2) NOT NULL);
  -- name: add
  INSERT INTO orders VALUES (?, ?, ?);
  -- name: byCity
  SELECT city, SUM(total) AS spent FROM orders WHERE city LIKE :pattern GROUP BY city ORDER BY spent DESC;`;

// The page also tries new Function, to show that the policy is in force.
const APPLICATION = `
  import { add, byCity, createDatabase } from 'orders.sql';

  const orders = [
    { id: 1, city: 'Oslo', total: 0.1 },
    { id: 2, city: 'Oslo', total: 0.2 },
    { id: 3, city: 'Lima', total: 5 },
  ];
  const db = createDatabase({ orders });
  add.run(db, [4, 'Kyoto', 7]);
  const report = { arrays: byCity.all({ orders }, { pattern: '%o' }), tables: byCity.all(db, { pattern: '%o' }) };
  try {
    report.evaluation = new Function('return "allowed"')();
  } catch (error) {
    report.evaluation = error.name;
  }
  document.querySelector('output').textContent = JSON.stringify(report);`;

const PAGE = '<!doctype html><title>Orders</title><output></output><script type="module" src="/app.js"></script>';

async function bundle() {
  const resolveDir = process.cwd();
  const generated = {
    name: 'generated',
    setup(bundler) {
      bundler.onResolve({ filter: /^orders\.sql$/ }, ({ path }) => ({ path, namespace: 'sql' }));
      bundler.onLoad({ filter: /./, namespace: 'sql' }, () => ({ contents: compile(SQL).code, resolveDir }));
    },
  };
  const options = { bundle: true, minify: true, format: 'esm', write: false, plugins: [generated] };
  return (await build({ ...options, stdin: { contents: APPLICATION, resolveDir } })).outputFiles[0].text;
}

describe("a page whose Content-Security-Policy is script-src 'self'", () => {
  let server, browser;

  before(async () => {
    const script = await bundle();
    server = createServer((request, response) => {
      const [type, body] = request.url === '/app.js' ? ['text/javascript', script] : ['text/html', PAGE];
      response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': "script-src 'self'" }).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchChromium();
  });

  after(async () => {
    await browser?.close();
    server?.close();
  });

  it('runs bundled statements on arrays and on a Database', async () => {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    expect(errors).to.deep.equal([]);
    expect(JSON.parse(await page.textContent('output'))).to.deep.equal({
      arrays: [{ city: 'Oslo', spent: 0.3 }],
      tables: [
        { city: 'Kyoto', spent: 7 },
        { city: 'Oslo', spent: 0.3 },
      ],
      evaluation: 'EvalError',
    });
  });
});
