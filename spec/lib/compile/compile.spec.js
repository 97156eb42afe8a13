import { expect } from 'chai';
import { compile } from 'furlong';
import { buildModule, loadSchema } from '../../../dist/lib/compile/index.js';
import { errorOf, importSql, temporaryProject } from '../../support/index.js';

const schema = 'CREATE TABLE pets (id INT PRIMARY KEY, nick VARCHAR(9))';

describe('compile', () => {
  it('exports named statements, and documents them', async () => {
    const sql = '-- name: nicks :many\n-- Every nick.\nSELECT nick FROM pets;\n-- name: wipe\nDELETE FROM pets;';
    expect(await importSql(sql, { schema })).to.have.keys('nicks', 'wipe');
    expect(compile(sql, { schema }).types).to.contain('/** Every nick. */\nexport declare const nicks');
  });

  it('exports a lone unnamed statement as the default', async () => {
    const module = await importSql('VALUES 1;');
    expect(module).to.have.keys('default');
    expect(module.default.sql).to.equal('VALUES 1');
  });

  it('compiles an empty file to an empty module', async () => {
    expect(Object.keys(await importSql('-- nothing yet'))).to.deep.equal([]);
  });

  it('runs the seeds of every schema text in order, for each new database', async () => {
    const { createDatabase, all } = await importSql(
      `BEGIN; CREATE INDEX i ON pets (nick); UPDATE pets SET nick = nick || '!'; COMMIT;
       -- name: all
       SELECT * FROM pets ORDER BY id`,
      { schema: [schema, "INSERT INTO pets VALUES (1, 'Rex')"] },
    );
    expect(all.values(createDatabase({ pets: [{ id: 2 }] }))).to.deep.equal([
      [1, 'Rex!'],
      [2, null],
    ]);
    expect(all.values(createDatabase())).to.deep.equal([[1, 'Rex!']]);
  });

  it('compiles named statements for the final schema', async () => {
    const { q } = await importSql(`${schema};\n-- name: q\nSELECT * FROM pets; ALTER TABLE pets DROP id`);
    expect(q.columns.map(({ key }) => key)).to.deep.equal(['nick']);
  });

  it('warns of an unnamed column and of a name on DDL', () => {
    const { warnings } = compile('-- name: t\nCREATE TABLE t (a INT);\nSELECT a + 1 FROM t', { fileName: 'f.sql' });
    expect(warnings.map(({ location }) => location)).to.deep.equal([
      { file: 'f.sql', line: 1, column: 10 },
      { file: 'f.sql', line: 3, column: 8 },
    ]);
  });

  it('maps back to the SQL file', () => {
    expect(JSON.parse(compile('VALUES 1', { fileName: 'one.sql' }).map)).to.deep.include({
      version: 3,
      sources: ['one.sql'],
    });
  });

  for (const [sqlState, sql] of [
    ['42602', 'VALUES 1; VALUES 2'],
    ['42602', '-- name: top ten\nVALUES 1'],
    ['42602', '-- name: class\nVALUES 1'],
    ['42602', '-- name: x = globalThis.y\nVALUES 1'],
    ['42710', '-- name: a\nVALUES 1;\n-- name: a\nVALUES 2'],
    ['42710', `${schema};\n-- name: createDatabase\nVALUES 1`],
    ['07000', `${schema}; INSERT INTO pets (id) VALUES (?)`],
    ['0A000', 'DECLARE GLOBAL TEMPORARY TABLE t (a INT) NOT LOGGED'],
    ['0A000', `${schema}; ROLLBACK`],
  ]) {
    it(`refuses ${JSON.stringify(sql)}`, () => {
      const error = errorOf(() => compile(sql, { fileName: 'f.sql' }));
      expect([error.sqlState, error.location.file]).to.deep.equal([sqlState, 'f.sql']);
    });
  }

  it('locates a fault in the schema text that has it', () => {
    const error = errorOf(() => compile('VALUES 1', { schema: [schema, '\nDROP TABLE pet'] }));
    expect(error.location).to.deep.equal({ file: '<schema 2>', line: 2, column: 12 });
    expect(error.message).to.contain('PETS');
  });

  it('refuses bad options', () => {
    const bad = [
      { schema: 5 },
      { schema: [null] },
      { dialect: 'mysql' },
      { stats: { pets: { rows: -1 } } },
      { fileName: 1 },
      { schemas: '' },
      'derby',
    ];
    for (const options of bad) expect(errorOf(() => compile('VALUES 1', options)).sqlState).to.equal('XJ081');
    expect(errorOf(() => compile(undefined)).sqlState).to.equal('XJ081');
  });
});

describe('a build', () => {
  it('reports every failing statement in the order of the text', () => {
    const settings = { dialect: 'furlong' };
    const loaded = loadSchema([{ fileName: 'schema.sql', text: schema }], settings);
    const text =
      '-- name: a\nSELECT age FROM pets;\n-- name: b\nSELECT FROM;\n-- name: c\nVALUES 1;\n-- name: d\nDELETE FROM toys';
    const { errors, output, statements } = buildModule(
      { fileName: 'q.sql', text },
      { ...settings, schema: loaded.schema },
    );
    expect(errors.map(({ sqlState, location }) => `${location.line} ${sqlState}`)).to.deep.equal([
      '2 42X04',
      '4 42X01',
      '8 42X05',
    ]);
    expect([output, statements.map(({ name }) => name)]).to.deep.equal([undefined, ['c']]);
  });
});

describe('generated modules', () => {
  const project = temporaryProject();

  it('run where code cannot be generated from strings', () => {
    const ddl = `${schema}; INSERT INTO pets VALUES (1, 'Rex'); ALTER TABLE pets ADD legs INT DEFAULT 4`;
    project.build('schema.sql', ddl);
    project.build(
      'pets.sql',
      `-- name: add\nINSERT INTO pets VALUES (?, ?, ?);
      -- name: legs\nSELECT a.legs, COUNT(*) AS n FROM pets a JOIN pets b ON a.legs = b.legs GROUP BY a.legs ORDER BY 1`,
      { schema: ddl },
    );
    project.write(
      'main.js',
      `import { createDatabase } from './schema.sql.js';
      import { add, legs } from './pets.sql.js';
      const db = createDatabase();
      add.run(db, [2, 'Bo', 4]);
      console.log(JSON.stringify([legs.values(db), legs.values({ pets: [{ legs: 2 }] })]));`,
    );
    const { stdout, stderr } = project.node('--disallow-code-generation-from-strings', 'main.js');
    expect(stderr + stdout).to.equal('[[[4,4]],[[2,1]]]\n');
  });
});
