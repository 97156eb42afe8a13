import { compile } from 'furlong';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A user's project in a temporary folder, with this package installed. It is removed after the enclosing suite. */
export function temporaryProject() {
  const project = {
    folder: '',
    write(name, text) {
      mkdirSync(dirname(join(project.folder, name)), { recursive: true });
      writeFileSync(join(project.folder, name), text);
    },
    /** Writes `name.js` and `name.d.ts`. */
    build(name, sql, options) {
      const { code, types } = compile(sql, { fileName: name, ...options });
      project.write(`${name}.js`, code);
      project.write(`${name}.d.ts`, types);
    },
    node: (...args) => spawnSync(process.execPath, args, { cwd: project.folder, encoding: 'utf8' }),
    /** What tsc has to say about the files, under strict settings. */
    typeErrors(...files) {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module: 'nodenext',
        lib: ['es2022'],
        types: [],
        exactOptionalPropertyTypes: true,
      };
      project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
      const { stdout, stderr } = project.node(join(ROOT, 'node_modules/typescript/bin/tsc'));
      return stdout + stderr;
    },
  };
  before(() => {
    project.folder = mkdtempSync(join(tmpdir(), 'furlong-'));
    project.write('package.json', '{ "type": "module" }');
    mkdirSync(join(project.folder, 'node_modules'));
    symlinkSync(ROOT, join(project.folder, 'node_modules/furlong'), 'junction');
  });
  after(() => rmSync(project.folder, { recursive: true }));
  return project;
}
