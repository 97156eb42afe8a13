import { expect } from 'chai';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryProject } from '../../support/index.js';

const CLI = 'node_modules/furlong/dist/bundle/cli.js';

const declare = (name, i = 0) =>
  `CREATE FUNCTION f${i}(n INTEGER) RETURNS INTEGER LANGUAGE JAVASCRIPT\n  EXTERNAL NAME '${name}';\n`;

const MODULES = {
  'lib/plain.js': `throw new Error('a build must not run this');
    export function fn() {} export class Type {} export const { a, b: [c = 1, ...d] } = {};
    const local = 1; export { local as renamed }; export default 1;`,
  'lib/index.js': `export * from './plain.js'; export * from './cycle.js'; export * as all from './plain.js';
    export { fn as other, gone } from './plain.js'; import { lost } from './plain.js'; export { lost };`,
  'lib/cycle.js': `export * from './index.js';`,
  'lib/typed.ts': 'export const typed = (n: number): number => n;',
  'lib/old.cjs': 'exports.old = () => 1;',
  'lib/broken.js': 'export function (',
  'node_modules/pkg/package.json': '{ "type": "module", "exports": { ".": { "import": "./esm.js" } } }',
  'node_modules/pkg/esm.js': 'export const packaged = (n) => n;',
  'package.json': '{ "type": "module", "imports": { "#lib/*": "./lib/*.js" } }',
};

const FOUND = [
  ...['fn', 'Type', 'a', 'c', 'd', 'renamed', 'default'].map((name) => `./lib/plain.js#${name}`),
  ...['fn', 'other', 'all'].map((name) => `./lib/index.js#${name}`),
  './lib/typed.js#typed',
  './lib/old.cjs#old',
  'pkg#packaged',
  '#lib/plain#fn',
  '#lib/typed#typed',
  'node:path#basename',
];

const MISSING = [
  ['./lib/none.js#fn', /Cannot find the module \.\/lib\/none\.js.*42X51/],
  ['lib/plain.js#fn', /write \.\/lib\/plain\.js.*42X51/],
  ['./lib#fn', /42X51/],
  ['./lib/broken.js#fn', /Cannot read lib.broken\.js as JavaScript.*42X51/],
  ['./lib/plain.js#renamde', /no export named renamde\. Did you mean renamed\?.*42X50/],
  ['./lib/plain.js#local', /42X50/],
  ['./lib/plain.js#b', /42X50/],
  ...['default', 'gone', 'lost', 'nowhere'].map((name) => [`./lib/index.js#${name}`, /42X50/]),
  ['pkg#fn', /42X50/],
];

describe('building routines', () => {
  const project = temporaryProject();
  before(() => Object.entries(MODULES).forEach(([name, text]) => project.write(name, text)));

  it('finds every form of export without running the module', () => {
    project.write('found.sql', FOUND.map(declare).join(''));
    expect(project.node(CLI, 'check', 'found.sql')).to.include({ status: 0 });
  });

  it('reports each missing file or export at its EXTERNAL NAME, and writes nothing', () => {
    project.write('missing.sql', MISSING.map(([name], i) => declare(name, i)).join(''));
    const { status, stderr } = project.node(CLI, 'build', 'missing.sql');
    expect(status).to.equal(1);
    MISSING.forEach(([name, message], i) => {
      expect(
        stderr.split('\n').find((line) => line.startsWith(`missing.sql:${2 * i + 2}:17: `)),
        name,
      ).to.match(message);
    });
    expect(existsSync(join(project.folder, 'missing.sql.js'))).to.equal(false);
  });

  describe('a schema in another folder, whose procedure imports generated code', () => {
    before(() => {
      project.write(
        'my db/schema.sql',
        `${declare('./code.js#twice')}
         CREATE TABLE t (n INTEGER CHECK (f0(n) < 100));
         CREATE PROCEDURE fill(n INTEGER) LANGUAGE JAVASCRIPT EXTERNAL NAME '../app/procedures.js#fill';`,
      );
      project.write('my db/code.js', 'export const twice = (n) => 2 * n;');
      project.write(
        'app/procedures.js',
        `import { add } from '../out/deep/q.sql.js';
         export const fill = function (n) { for (let i = 1; i <= n; i++) add.run(this.database, [i]); };`,
      );
      project.write(
        'sql/deep/q.sql',
        '-- name: add\nINSERT INTO t VALUES (?);\n-- name: fill\nCALL fill(?);\n-- name: total\nSELECT SUM(f0(n)) AS n FROM t;',
      );
      expect(project.node(CLI, 'build', 'sql', '--schema', 'my db/schema.sql', '--out', 'out')).to.include({
        status: 0,
      });
    });

    it('has the right import paths under --out', () => {
      expect(readFileSync(join(project.folder, 'out/deep/q.sql.js'), 'utf8')).to.include('"../../my db/code.js"');
    });

    for (const first of ['./app/procedures.js', './out/deep/q.sql.js']) {
      it(`runs without eval when ${first} is loaded first`, () => {
        project.write(
          'main.js',
          `import '${first}';
           import { createDatabase } from './out/schema.sql.js';
           import { fill, total } from './out/deep/q.sql.js';
           const db = createDatabase();
           fill.run(db, [3]);
           console.log(JSON.stringify(total.get(db)));`,
        );
        expect(project.node('--disallow-code-generation-from-strings', 'main.js').stdout).to.equal('{"n":12}\n');
      });
    }

    it("lets furlong run call the schema's routines, and no others", () => {
      const run = (sql) => project.node(CLI, 'run', sql, '--schema', 'my db/schema.sql', '--format', 'jsonl');
      expect(run('SELECT f0(4) AS n').stdout).to.equal('{"n":8}\n');
      expect(run(`${declare('pkg#packaged', 1)} VALUES f1(1)`).stderr).to.include('42X51');
    });
  });

  it("prints a procedure's outputs and result sets in furlong run", () => {
    project.write('report.js', 'export const report = () => ({ n: 1, resultSets: [[{ a: "x" }, { a: "y" }]] });');
    project.write(
      'report.sql',
      `CREATE PROCEDURE report(OUT n INTEGER) DYNAMIC RESULT SETS 1 LANGUAGE JAVASCRIPT EXTERNAL NAME './report.js#report'`,
    );
    const { stdout } = project.node(CLI, 'run', 'CALL report(?)', '--schema', 'report.sql', '--format', 'jsonl');
    expect(stdout).to.equal('{"n":1}\n{"a":"x"}\n{"a":"y"}\n');
  });

  it('declares the signature that each implementation must have', () => {
    const JS = `LANGUAGE JAVASCRIPT EXTERNAL NAME './x.js#x'`;
    project.build(
      'typed.sql',
      `CREATE TABLE t (n INTEGER);
       CREATE FUNCTION slug(title TEXT, "class" DATE...) RETURNS TEXT RETURNS NULL ON NULL INPUT ${JS};
       CREATE FUNCTION words(TEXT) RETURNS TABLE (word TEXT NOT NULL, n INTEGER) ${JS};
       CREATE PROCEDURE put(n INTEGER) ${JS};
       CREATE PROCEDURE split(n INTEGER, OUT half INTEGER) NO SQL DYNAMIC RESULT SETS 1 ${JS};
       CREATE AGGREGATE longest FOR TEXT RETURNS INTEGER ${JS};
       -- name: add
       INSERT INTO t VALUES (:n);
       -- name: put
       CALL put(:n);
       -- name: split
       CALL split(:n, :half);`,
    );
    project.write(
      'use.ts',
      `import type { LongestAggregate, PutProcedure, SlugFunction, SplitProcedure, WordsFunction } from './typed.sql.js';
       import { add, createDatabase, put, split } from './typed.sql.js';
       export const slug: SlugFunction = (title, ...days) => title.trim() + days.map((day) => day.length);
       export const words: WordsFunction = function* (text) { yield { word: text ?? '' }; };
       export const putter: PutProcedure = function (n) { add.run(this.database, { n }); };
       export const splitter: SplitProcedure = (n) => ({ half: n, resultSets: [[{ n }]] });
       export const longest: LongestAggregate = class { n = 0; accumulate(s: string) { this.n += s.length; } terminate() { return this.n; } };
       put.run(createDatabase(), { n: 1 });
       export const half: number | null = split.run({}, { n: 4 }).output.half;
       // @ts-expect-error a function cannot be asynchronous
       export const a: SlugFunction = async (title) => title;
       // @ts-expect-error the argument may be NULL
       export const b: WordsFunction = (text: string) => [{ word: text }];
       // @ts-expect-error a NOT NULL column is missing
       export const c: WordsFunction = () => [{ n: 1 }];
       // @ts-expect-error a procedure cannot be asynchronous
       export const d: PutProcedure = async () => {};
       // @ts-expect-error the output has the wrong type
       export const e: SplitProcedure = () => ({ half: true });
       // @ts-expect-error terminate is missing
       export const f: LongestAggregate = class { accumulate() {} };
       // @ts-expect-error this procedure needs a Database
       put.run({}, { n: 1 });`,
    );
    expect(project.typeErrors('use.ts')).to.equal('');
  });
});
