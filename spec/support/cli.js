import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { runCli } from '../../dist/lib/cli/program.js';
import { createProjectFolder, ROOT, writeInto } from './project.js';

export const BIN = join(ROOT, 'dist/bundle/cli.js');

export const SCHEMA = 'CREATE TABLE pets (id INTEGER PRIMARY KEY, name VARCHAR(20) NOT NULL, age INTEGER);\n';
export const QUERY = '-- name: oldest\nSELECT name FROM pets\nORDER BY age DESC;\n';
export const PETS = [
  { id: 1, name: 'Rex', age: 3 },
  { id: 2, name: 'Tom', age: 9 },
];

/** A stream that keeps what it is given in `text`. */
export function screen(properties) {
  const stream = new Writable({
    write(chunk, _, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: '' }, properties);
}

/** Waits until a test holds. It gives up before Mocha does, so that the caller can still close its watchers. */
export async function until(test) {
  for (let attempts = 0; !(await test()); attempts++) {
    if (attempts === 1500) throw new Error(`Gave up waiting for ${test}`);
    await delay(20);
  }
}

/** A folder that is new for each test of the enclosing suite, with this package installed in it. */
export function sandbox() {
  const box = {
    folder: '',
    path: (name) => join(box.folder, name),
    read: (name) => readFileSync(box.path(name), 'utf8'),
    list: (name = '.') => readdirSync(box.path(name)).filter((entry) => !/^(node_modules|package\.json)$/.test(entry)),
    import: (name) => import(`${pathToFileURL(box.path(name))}?${Math.random()}`),
    write(files) {
      for (const [name, content] of Object.entries(files)) writeInto(box.folder, name, content);
    },
    /** Runs the command line in this process. A string is split at its spaces. */
    async furlong(command, { input = '', ...overrides } = {}) {
      const stdin = Readable.from([Buffer.from(input)]);
      const terminal = { cwd: box.folder, env: {}, stdin, stdout: screen(), stderr: screen(), ...overrides };
      const code = await runCli(typeof command === 'string' ? command.split(' ') : command, terminal);
      return { code, stdout: terminal.stdout.text, stderr: terminal.stderr.text };
    },
  };
  beforeEach(() => void (box.folder = createProjectFolder()));
  afterEach(() => rmSync(box.folder, { recursive: true }));
  return box;
}
