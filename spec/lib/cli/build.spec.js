import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { BIN, PETS, QUERY, sandbox, SCHEMA, screen, until } from '../../support/cli.js';

const outputsOf = (name) => [`${name}.d.ts`, `${name}.js`, `${name}.js.map`];

describe('furlong build', () => {
  const box = sandbox();
  beforeEach(() => box.write({ 'schema.sql': SCHEMA, 'q.sql': QUERY }));

  it('writes a module, its types and its map beside each source, and says nothing', async () => {
    expect(await box.furlong('build q.sql --schema schema.sql')).to.eql({ code: 0, stdout: '', stderr: '' });
    expect(box.list()).to.have.members(['q.sql', 'schema.sql', ...outputsOf('q.sql'), ...outputsOf('schema.sql')]);
    const [{ oldest }, { createDatabase }] = [await box.import('q.sql.js'), await box.import('schema.sql.js')];
    expect(oldest.get(createDatabase({ pets: PETS }))).to.eql({ name: 'Tom' });
  });

  it('keeps the paths inside a folder under --out', async () => {
    box.write({ 'sql/a/b.SQL': QUERY, 'sql/.hidden/c.sql': 'bad', 'sql/node_modules/d.sql': 'bad' });
    await box.furlong('build sql -s schema.sql -o out');
    expect(box.list('out')).to.have.members(['a', ...outputsOf('schema.sql')]);
    expect(box.list('out/a')).to.have.members(outputsOf('b.SQL'));
  });

  it('applies a folder of schema files in numeric order, and the last module covers them all', async () => {
    box.write({ 'm/2-pets.sql': SCHEMA, 'm/10-rex.sql': "INSERT INTO pets VALUES (1, 'Rex', 3)" });
    await box.furlong('build q.sql -s m -o out');
    const [{ oldest }, { createDatabase }] = [await box.import('out/q.sql.js'), await box.import('out/10-rex.sql.js')];
    expect(oldest.all(createDatabase())).to.eql([{ name: 'Rex' }]);
  });

  it('reports every failing statement over its line, and leaves earlier outputs as they were', async () => {
    await box.furlong('build . -s schema.sql');
    const before = box.read('q.sql.js');
    box.write({
      'q.sql': QUERY.replace('DESC', 'ASC'),
      'r.sql': '-- name: a\n\tSELECT nme FROM pets;\n-- name: b\nSELECT * FROM pests',
      's.sql': 'SELECT FROM',
    });
    const { code, stderr } = await box.furlong('build . -s schema.sql');
    const lines = stderr.split('\n');
    expect(code).to.equal(1);
    expect(lines[0]).to.match(/^r\.sql:2:9: .*nme.* \[42X04\]$/);
    expect(lines.slice(1, 3)).to.eql(['  2 |     SELECT nme FROM pets;', '    |            ^^^']);
    expect(stderr.match(/^\S+: /gm)).to.eql(['r.sql:2:9: ', 'r.sql:4:15: ', 's.sql:1:8: ']);
    expect(box.read('q.sql.js')).to.equal(before);
    expect(box.list()).not.to.include('r.sql.js');
  });

  it('reports a fault in the schema once, without the errors that follow from it', async () => {
    box.write({ 'schema.sql': SCHEMA.replace('age INTEGER', 'age') });
    const { stderr } = await box.furlong('build q.sql -s schema.sql');
    expect(stderr.match(/^\S+?:/gm)).to.eql(['schema.sql:']);
  });

  it('prints warnings, and still succeeds', async () => {
    box.write({ 'q.sql': 'SELECT age + 1 FROM pets' });
    const { code, stderr } = await box.furlong('build q.sql -s schema.sql');
    expect(code).to.equal(0);
    expect(stderr).to.match(/^q\.sql:1:8: warning: /);
  });

  it('replaces no file, and leaves no draft, if one cannot be written', async () => {
    mkdirSync(box.path('q.sql.js'));
    const { code, stderr } = await box.furlong('build q.sql -s schema.sql');
    expect([code, stderr]).to.eql([1, 'furlong: Cannot write q.sql.js: it is a folder. [58030]\n']);
    expect(box.list()).to.have.members(['q.sql', 'q.sql.js', 'schema.sql']);
  });

  it('puts a changed file in place whole, and does not touch the others', async () => {
    const inodes = () => ['q.sql.js', 'schema.sql.js'].map((name) => statSync(box.path(name)).ino);
    await box.furlong('build q.sql -s schema.sql');
    const before = inodes();
    box.write({ 'q.sql': QUERY.replace('DESC', 'ASC') });
    await box.furlong('build q.sql -s schema.sql');
    expect(inodes().map((inode, i) => inode === before[i])).to.eql([false, true]);
  });

  it('finishes its writing when it is interrupted, so that no draft is left', () => {
    const interrupter = `
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const { writeFileSync } = fs;
      fs.writeFileSync = (...args) => (writeFileSync(...args), process.kill(process.pid, 'SIGINT'));
      syncBuiltinESMExports();`;
    const args = [
      '--import',
      `data:text/javascript,${encodeURIComponent(interrupter)}`,
      BIN,
      'build',
      '-s',
      'schema.sql',
    ];
    spawnSync(process.execPath, args, { cwd: box.folder });
    expect(box.list()).to.have.members(['q.sql', 'schema.sql', ...outputsOf('schema.sql')]);
  });

  it('gives stack traces the line of the .sql file, also under --out', async () => {
    box.write({
      'my sql/q.sql': '-- name: q\nSELECT name,\n  100 / (age - 3) AS x\nFROM pets',
      'app.js': `import { q } from './out/q.sql.js'; q.all({ pets: ${JSON.stringify(PETS)} });`,
    });
    await box.furlong(['build', 'my sql', '-s', 'schema.sql', '-o', 'out']);
    const { stderr } = spawnSync(process.execPath, ['--enable-source-maps', box.path('app.js')], { encoding: 'utf8' });
    expect(stderr).to.include(`${box.path('my sql/q.sql')}:3:`);
  });

  it('treats a hostile file name as a name', async function () {
    if (process.platform === 'win32') this.skip();
    const name = 'a\'"`${x} #?%2F\u2028\n\x1b[31m\\*.sql';
    box.write({ [`in/*/${name}`]: QUERY });
    await box.furlong('build in -s schema.sql -o out');
    box.write({ 'copy.js': box.read(`out/*/${name}.js`) });
    expect((await box.import('copy.js')).oldest.get({ pets: PETS })).to.eql({ name: 'Tom' });
    const map = new URL(/sourceMappingURL=(.*)\n$/.exec(box.read('copy.js'))[1], pathToFileURL(box.path('out/*/')));
    const [source] = JSON.parse(box.read(`out/*/${name}.js.map`)).sources;
    expect(fileURLToPath(new URL(source, map))).to.equal(box.path(`in/*/${name}`));

    box.write({ [`in/*/${name}`]: "SELECT '\x1b[2J', nme FROM pets" });
    expect((await box.furlong('check in -s schema.sql')).stderr)
      .to.include('42X04')
      .and.not.include('\x1b');
  });

  const refusals = [
    ['a missing file', 'build none.sql', 'Cannot read none.sql: no such file or directory.'],
    ['a query without its schema', 'build q.sql', 'Name the schema with --schema'],
    ['no input', 'build', 'Name the .sql files or folders'],
    ['a folder without SQL', 'build node_modules', 'There is no .sql file in node_modules.'],
    [
      'two sources for one output',
      'build q.sql a/q.sql -o out',
      'q.sql and a/q.sql would both be built to out/q.sql.js',
    ],
    ['statistics that are not JSON', 'build q.sql --stats bad.json', 'bad.json:2:13: This is not valid JSON'],
    ['statistics of the wrong shape', 'build q.sql --stats odd.json', 'odd.json: '],
    ['an unknown option', 'build q.sql --shema x', 'Did you mean --schema?'],
  ];
  for (const [what, command, message] of refusals) {
    it(`refuses ${what}`, async () => {
      box.write({ 'a/q.sql': QUERY, 'bad.json': '{\n  "pets": { rows: 1 } }', 'odd.json': '{ "pets": 3 }' });
      const { code, stderr } = await box.furlong(command);
      expect(code).to.equal(1);
      expect(stderr).to.include(message);
    });
  }

  it('keeps building under --watch, through errors, new files and saves by renaming', async () => {
    const [stderr, stop] = [screen(), new AbortController()];
    const after = async (change, outcome) => {
      stderr.text = '';
      change();
      await until(() => stderr.text.includes(outcome));
    };
    box.write({ 'sql/a.sql': 'SELECT weight FROM pets' });
    const running = box.furlong('build sql -s schema.sql -o out --watch', { stderr, signal: stop.signal });
    try {
      await after(() => {}, '1 error, so nothing was written');
      box.write({ draft: SCHEMA.replace('age', 'weight DOUBLE, age') });
      await after(() => renameSync(box.path('draft'), box.path('schema.sql')), 'Built 2 files');
      expect(box.read('out/a.sql.d.ts')).to.include('weight');
      await after(() => box.write({ 'sql/new/b.sql': QUERY }), 'Built 3 files');
      await after(() => rmSync(box.path('schema.sql')), 'Cannot read schema.sql');
      await after(() => box.write({ 'schema.sql': SCHEMA }), 'sql/a.sql:1:8');
    } finally {
      stop.abort();
    }
    expect((await running).code).to.equal(0);
  });
});

describe('furlong check', () => {
  const box = sandbox();
  beforeEach(() => box.write({ 'schema.sql': SCHEMA, 'sql/q.sql': QUERY }));

  it('writes nothing', async () => {
    expect((await box.furlong('check sql -s schema.sql -o out')).code).to.equal(0);
    expect(box.list()).to.eql(['schema.sql', 'sql']);
  });

  it('fails with --stale on missing, outdated and orphaned files, but not on line ends', async () => {
    const check = () => box.furlong('check sql -s schema.sql -o out --stale');
    expect((await check()).stderr).to.include('out/q.sql.js is missing');
    await box.furlong('build sql -s schema.sql -o out');
    box.write({
      'sql/q.sql': QUERY.replaceAll('\n', '\r\n'),
      'out/q.sql.js': box.read('out/q.sql.js').replaceAll('\n', '\r\n'),
    });
    expect(await check()).to.include({ code: 0, stderr: '' });
    box.write({ 'schema.sql': SCHEMA.replace(' NOT NULL', '') });
    expect((await check()).stderr).to.include('out/q.sql.d.ts is out of date');
    renameSync(box.path('sql/q.sql'), box.path('sql/r.sql'));
    await box.furlong('build sql -s schema.sql -o out');
    expect(await check()).to.include({
      code: 1,
      stderr: 'furlong: out/q.sql.js was built from a file that is gone. Delete it. [58030]\n',
    });
  });
});

describe('furlong.config.json', () => {
  const box = sandbox();
  beforeEach(() => box.write({ 'db/schema.sql': SCHEMA, 'sql/q.sql': 'SELECT name FROM pets LIMIT 1' }));

  it('is found from a folder below it, has paths relative to itself, and yields to flags', async () => {
    box.write({
      'furlong.config.json': '\uFEFF// Ours.\n{ "include": "sql", "schema": ["db/schema.sql"], "out": "gen", }',
    });
    expect((await box.furlong('build', { cwd: box.path('sql') })).code).to.equal(0);
    expect(box.list('gen')).to.include('q.sql.js');
    expect((await box.furlong('check --dialect derby')).stderr).to.include('LIMIT');
    expect((await box.furlong('check sql --no-config')).stderr).to.include('42X05');
  });

  for (const [text, message] of [
    ['{ "shema": "x" }', 'there is no setting "shema". Did you mean "schema"?'],
    ['{ "exactNumbers": "yes" }', '"exactNumbers" must be true or false.'],
    ['[]', 'the settings must be an object.'],
    ['{ "out": "a"\n  "schema": "b" }', 'furlong.config.json:2:3: This is not valid JSON: comma expected'],
  ]) {
    it(`is refused when it holds ${text}`, async () => {
      box.write({ 'furlong.config.json': text });
      expect((await box.furlong('check sql')).stderr).to.include(message);
    });
  }
});
