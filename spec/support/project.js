import { compile } from 'furlong';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Makes a temporary folder with this package installed in it. Its name has a space, as those of users do. */
export function createProjectFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'furlong project-')));
  writeInto(folder, 'package.json', '{ "type": "module" }');
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/furlong'), 'junction');
  return folder;
}

export function writeInto(folder, name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

/** A user's project in a temporary folder, with this package installed. It is removed after the enclosing suite. */
export function temporaryProject() {
  const project = {
    folder: '',
    write: (name, text) => writeInto(project.folder, name, text),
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
  before(() => void (project.folder = createProjectFolder()));
  after(() => rmSync(project.folder, { recursive: true }));
  return project;
}
