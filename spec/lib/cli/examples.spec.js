import { expect } from 'chai';
import { commandDefinitions } from '../../../dist/lib/cli/commands/index.js';
import { sandbox } from '../../support/cli.js';
import { samples } from '../../support/docs.js';

const FILES = {
  'schema.sql': 'CREATE TABLE customers (id INTEGER); CREATE TABLE orders (total INTEGER, placedOn DATE)',
  'reports.sql': '-- name: topCustomers\nSELECT total FROM orders WHERE placedOn >= :since',
  'queries/all.sql': 'SELECT * FROM orders',
  'orders.csv': 'total,placedOn\n120,2026-01-31',
  'customers.json': '[{ "id": 1 }]',
  'stats.json': '{ "orders": { "rows": 1000 } }',
};

describe('examples', () => {
  const box = sandbox();
  beforeEach(() => box.write(FILES));

  async function expectToWork(lines) {
    expect(lines).to.have.length.above(0);
    await box.furlong('build queries --schema schema.sql --out generated');
    for (const line of lines) {
      const [, piped, command] = /^(?:cat (\S+) \| )?furlong (.*)/.exec(line);
      const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
      const { code, stderr } = await box.furlong(args, { input: FILES[piped], signal: AbortSignal.abort() });
      expect(code, `${line}\n${stderr}`).to.equal(0);
    }
  }

  for (const { name } of commandDefinitions()) {
    it(`in the help of ${name} work`, async () => {
      await expectToWork((await box.furlong([name, '--help'])).stdout.match(/(?<=^ {2})furlong .*/gm));
    });
  }

  it('of commands in the manual work', () => expectToWork(samples('cli', 'sh').join('').trim().split('\n')));

  it('of config files in the manual work', async () => {
    for (const config of [...samples('cli', 'jsonc'), ...samples('bundlers', 'json')]) {
      box.write({ 'furlong.config.json': config });
      await expectToWork(['furlong check reports.sql']);
    }
  });

  it('of errors in the manual are what is printed', async () => {
    box.write({ 'reports.sql': '\n\nSELECT totl FROM orders', 'orders.csv': 'placedOn\n01/02/2026' });
    expect([(await box.furlong('check reports.sql -s schema.sql')).stderr]).to.eql(samples('cli', 'text'));
    expect([(await box.furlong('infer orders.csv')).stderr]).to.eql(samples('data-files', 'text'));
  });

  it('of plugins in the manual bundle the import that it shows', async () => {
    const [app, viteConfig, esbuildPlugins] = samples('bundlers', 'js');
    box.write({
      'app.js': `${app}export { topCustomers };`,
      'v.js': viteConfig,
      'e.js': `${esbuildPlugins}export { plugins };`,
    });
    expect((await box.import('v.js')).default.plugins[0].name).to.equal('furlong');
    const [{ build }, { plugins }] = [await import('esbuild'), await box.import('e.js')];
    await build({
      absWorkingDir: box.folder,
      entryPoints: ['app.js'],
      bundle: true,
      format: 'esm',
      outdir: 'out',
      plugins,
    });
    const orders = [{ total: 5, placedOn: '2026-01-31' }];
    expect((await box.import('out/app.js')).topCustomers.all({ orders }, { since: '2026-01-01' })).to.eql([
      { total: 5 },
    ]);
  });
});
