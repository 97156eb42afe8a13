import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { BIN, PETS, QUERY, sandbox, SCHEMA, screen } from '../../support/cli.js';

const PETS_CSV = 'id,name,age\n1,Rex,3\n2,Tom,9\n';

describe('furlong run', () => {
  const box = sandbox();
  beforeEach(() => box.write({ 'schema.sql': SCHEMA, 'q.sql': QUERY, 'pets.csv': PETS_CSV }));
  const run = (sql, flags = '-t pets.csv', options = {}) => box.furlong(['run', sql, ...flags.split(' ')], options);
  const rows = async (sql, flags, options) => {
    const { stdout, stderr } = await run(sql, `${flags} -f json`, options);
    return stdout === '' ? stderr : JSON.parse(stdout);
  };

  const VALUES = `SELECT * FROM (VALUES (9007199254740993, 1.50, '漢字', X'0AFF'), (-1, NULL, '', NULL)) AS v(id, price, s, b)`;
  const printed = {
    table:
      '              id  price  s     b\n────────────────  ─────  ────  ────\n9007199254740993   1.50  漢字  0aff\n              -1   NULL        NULL\n',
    csv: 'id,price,s,b\n9007199254740993,1.50,漢字,0aff\n-1,,"",\n',
    jsonl: '{"id":9007199254740993,"price":1.50,"s":"漢字","b":"0aff"}\n{"id":-1,"price":null,"s":"","b":null}\n',
    'jsonl --exact-numbers':
      '{"id":"9007199254740993","price":"1.50","s":"漢字","b":"0aff"}\n{"id":"-1","price":null,"s":"","b":null}\n',
  };
  for (const [format, expected] of Object.entries(printed)) {
    it(`prints every digit with --format ${format}`, async () => {
      const sql = VALUES.replace("'漢字'", "CAST('漢字' AS VARCHAR(2))");
      expect((await run(sql, `-f ${format}`)).stdout).to.equal(expected);
    });
  }

  it('prints no rows as an empty array', async () => {
    expect(await rows('SELECT * FROM pets WHERE age > 99', '-t pets.csv')).to.eql([]);
  });

  it('runs a file on a declared table', async () => {
    expect(await rows('q.sql', '-s schema.sql -t pets=pets.csv')).to.eql([{ name: 'Tom' }, { name: 'Rex' }]);
  });

  it('loads data after the DDL at the top of a script', async () => {
    expect(await rows(`${SCHEMA} DELETE FROM pets WHERE id = 2; SELECT * FROM pets`, '-t pets.csv')).to.eql([PETS[0]]);
  });

  it('asks which of several named statements to run', async () => {
    box.write({ 'q.sql': `${QUERY}-- name: forget\nDELETE FROM pets` });
    expect((await run('q.sql')).stderr).to.include('Choose one with --name: oldest, forget.');
    expect((await run('q.sql', '-t pets.csv -n forget')).stderr).to.equal('2 rows changed in memory\n');
    expect(box.read('pets.csv')).to.equal(PETS_CSV);
  });

  it('reads data or SQL from standard input', async () => {
    const input = JSON.stringify(PETS);
    expect(await rows('SELECT * FROM stdin', '--no-config', { input })).to.eql(PETS);
    expect(await rows('SELECT * FROM p', '-t p=-', { input: PETS_CSV })).to.eql(PETS);
    expect(await rows('-', '-t pets.csv', { input: 'SELECT * FROM pets' })).to.eql(PETS);
    expect(await rows('-', '-t p=-', { input: 'SELECT * FROM p' })).to.include('only once');
  });

  it('names a table after its file', async () => {
    box.write({ 'my data/2026 pets (new).CSV': PETS_CSV });
    const { stdout } = await box.furlong([
      'run',
      'SELECT MAX(age) AS a FROM t2026_pets_new',
      '-f',
      'csv',
      '-t',
      'my data/2026 pets (new).CSV',
    ]);
    expect(stdout).to.equal('a\n9\n');
  });

  const parameters = [
    ['age > :least', '-p least=5', [2]],
    ['age > ? AND name <> ?', '-p 1 -p Tom', [1]],
    ['id IN (:ids)', '-p ids=2,7', [2]],
    ['name IN (:names)', '-p names=["Rex"]', [1]],
    ['(age > 5) = :old', '-p old=false', [1]],
    ['(:name IS NULL OR name = :name)', '--no-config', [1, 2]],
    ['age > :least', '--no-config', 'Give it one with --param least=VALUE.'],
    ['age > :least', '-p lest=5', 'No parameter takes --param lest=5. The parameters are least.'],
    ['age > :least', '-p least=old', 'Parameter :least'],
  ];
  for (const [condition, flags, expected] of parameters) {
    it(`takes ${flags} for ${condition}`, async () => {
      const result = await rows(`SELECT id FROM pets WHERE ${condition}`, `-t pets.csv ${flags}`);
      if (typeof expected === 'string') expect(result).to.include(expected);
      else expect(result.map(({ id }) => id)).to.eql(expected);
    });
  }

  it('locates a failure in its file', async () => {
    box.write({ 'q.sql': '\n\nSELECT 1 / (age - 3) FROM pets' });
    expect((await run('q.sql')).stderr).to.match(/^q\.sql:3:1: .*\[22012\]/);
  });

  it('keeps text in CSV from being a formula, unless told not to', async () => {
    box.write({
      't.json': JSON.stringify(['=1+1', '+x', '-x', '@x', ' =x', '\tx', 'a=b'].map((s) => ({ '=s': s, n: -1 }))),
    });
    const safe = `'=s,n\n'=1+1,-1\n'+x,-1\n'-x,-1\n'@x,-1\n' =x,-1\n"'\tx",-1\na=b,-1\n`;
    expect((await run('SELECT * FROM t', '-t t.json -f csv')).stdout).to.equal(safe);
    expect((await run('SELECT * FROM t', '-t t.json -f csv --allow-formulas')).stdout).to.match(/^=s,n\n=1\+1,-1\n/);
  });

  it('sends no control character from the data to a terminal', async () => {
    const hostile = 'a\x1b[2J\x9b\r\u202Eb';
    box.write({ 't.json': JSON.stringify([{ [hostile]: hostile, nested: [hostile] }]) });
    for (const format of ['table', 'csv', 'json', 'jsonl']) {
      const { stdout } = await run('SELECT * FROM t', `-t t.json -f ${format}`, { stdout: screen({ isTTY: true }) });
      expect(stdout.replaceAll('\n', ''))
        .to.include('a\\u001b[2J\\u009b\\r\\u202eb')
        .and.not.match(/[\p{Cc}\u202E]/u);
    }
    expect(await rows('SELECT nested FROM t', '-t t.json')).to.eql([{ nested: [hostile] }]);
  });

  it('stops quietly when its reader closes the pipe', async () => {
    box.write({ 'n.csv': `n\n${Array.from({ length: 2000 }, (_, i) => i).join('\n')}` });
    const args = [BIN, 'run', 'SELECT * FROM n a, n b, n c', '-t', 'n.csv', '-f', 'csv'];
    const child = spawn(process.execPath, args, { cwd: box.folder });
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).to.eql(['', [0, null]]);
  });
});

describe('furlong explain', () => {
  const box = sandbox();
  beforeEach(() => box.write({ 'schema.sql': SCHEMA, 'q.sql': QUERY, 'pets.csv': PETS_CSV }));

  it('prints each plan under its name, with estimates from the statistics', async () => {
    box.write({ 'stats.json': '{ "pets": { "rows": 4321 } }' });
    const { stdout } = await box.furlong('explain q.sql -s schema.sql --stats stats.json');
    expect(stdout).to.match(/^-- oldest \(q\.sql\)\n[^]*Scan pets.*\[rows 4,321\]/);
  });

  it('shows the actual rows with --analyze, and undoes each change', async () => {
    const sql = 'DELETE FROM pets WHERE age > :age; SELECT * FROM pets';
    const { stdout } = await box.furlong(['explain', sql, '--analyze', '-t', 'pets.csv', '-p', 'age=5']);
    expect(stdout)
      .to.include('actual 1]')
      .and.match(/Scan pets.*actual 2\]\n$/);
  });
});

describe('furlong infer and analyze', () => {
  const box = sandbox();

  it('write a schema and statistics that a build accepts, with the keys of the data', async () => {
    const rows = [
      { id: 1, order: 'a', 'Unit price': 1.5, a: 1, A: 2, at: { city: 'Oslo', 'zip code': '01' }, tags: ['x'] },
      { id: 2, order: null, 'Unit price': 2, a: 1, A: 2, at: { city: 'Rome' }, tags: [] },
    ];
    box.write({ 'things.json': JSON.stringify(rows), 'q.sql': 'SELECT * FROM things' });
    await box.furlong('infer things.json -o schema.sql');
    expect(box.read('schema.sql')).to.equal(`CREATE TABLE things (
  id INTEGER NOT NULL,
  "order" VARCHAR,
  "Unit price" DOUBLE NOT NULL,
  "a" INTEGER NOT NULL,
  A INTEGER NOT NULL,
  at ROW(city VARCHAR, "zip code" VARCHAR) NOT NULL,
  tags VARCHAR ARRAY NOT NULL
);\n`);
    await box.furlong('analyze things.json -s schema.sql -o stats.json');
    const { things } = JSON.parse(box.read('stats.json'));
    expect(things.rows).to.equal(2);
    expect(things.columns).to.deep.include({
      id: { distinct: 2, nulls: 0, min: 1, max: 2 },
      order: { distinct: 1, nulls: 1 },
    });
    expect(await box.furlong('build q.sql -s schema.sql --stats stats.json')).to.include({ code: 0 });
    expect((await box.import('q.sql.js')).default.get({ things: rows })).to.eql(rows[0]);
  });

  it('infer writes Derby DDL on request, and never replaces a file', async () => {
    box.write({ 't.csv': 'year,name\n2026,x' });
    await box.furlong('infer t.csv --dialect derby -o schema.sql');
    expect(await box.furlong('check -s schema.sql --dialect derby')).to.include({ code: 0 });
    expect((await box.furlong('infer t.csv -o schema.sql')).stderr).to.include('schema.sql exists already');
  });
});
