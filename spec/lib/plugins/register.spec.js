import { expect } from 'chai';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { PETS, sandbox, SCHEMA, until } from '../../support/cli.js';

const ARGS = ['--import', 'furlong/register', 'app.js'];

describe('furlong/register', () => {
  const box = sandbox();
  beforeEach(() =>
    box.write({
      'furlong.config.json': '{ "schema": ["schema.sql", "more.sql"], "declarations": "nodenext" }',
      'schema.sql': SCHEMA,
      'more.sql': '',
      'q #1.sql': Buffer.from('\uFEFFSELECT * FROM pets\r\nORDER BY age DESC', 'utf16le'),
      'app.js': `
        import query from './q %231.sql';
        console.log(JSON.stringify(query.get({ pets: ${JSON.stringify(PETS)} })));`,
    }),
  );

  it('imports .sql files, and under node --watch runs again when the schema changes', async () => {
    const child = spawn(process.execPath, ['--watch', ...ARGS], { cwd: box.folder });
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    try {
      await until(() => /Completed|Failed/.test(output));
      expect(output).to.include(JSON.stringify(PETS[1]));
      box.write({ 'more.sql': 'ALTER TABLE pets ADD COLUMN weight DOUBLE' });
      await until(() => output.includes('"weight":null'));
      expect(box.read('q #1.d.sql.ts')).to.include('weight');
    } finally {
      child.kill();
      await once(child, 'exit');
    }
  });

  it('fails at the line of the SQL', () => {
    box.write({ 'schema.sql': SCHEMA.replace('age', 'years') });
    const { status, stderr } = spawnSync(process.execPath, ARGS, { cwd: box.folder, encoding: 'utf8' });
    expect(status).to.equal(1);
    expect(stderr).to.match(/q #1\.sql:2:10: .*\[42X04\]\n +2 \| ORDER BY age DESC/);
  });
});
