// The other engines are not dependencies of the package: they are installed when a run first needs them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { cacheFolder } from './folders.js';

const VERSIONS = {
  '@duckdb/node-api': '1.5.6-r.1',
  '@electric-sql/pglite': '0.6.3',
  'better-sqlite3': '12.11.1',
  'sql.js': '1.17.0',
  alasql: '4.19.1',
};

const folder = resolve(process.env.FURLONG_PEERS || join(cacheFolder, 'peers'));
const manifest = join(folder, 'package.json');

export const requirePeer = createRequire(manifest);

export function peerFile(name, path) {
  return join(folder, 'node_modules', name, path);
}

export function peerVersion(name) {
  return JSON.parse(readFileSync(peerFile(name, 'package.json'), 'utf8')).version;
}

export function installPeers(names) {
  const isInstalled = (name) => existsSync(peerFile(name, 'package.json'));
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  console.error(`Installing ${missing.join(', ')} into ${folder}`);
  mkdirSync(folder, { recursive: true });
  if (!existsSync(manifest)) {
    writeFileSync(manifest, JSON.stringify({ private: true, allowScripts: { 'better-sqlite3': true } }));
  }
  // npm removes what the manifest does not list, so those that are there already are named too.
  const wanted = [
    ...Object.keys(VERSIONS)
      .filter(isInstalled)
      .map((name) => `${name}@${peerVersion(name)}`),
    ...missing.map((name) => `${name}@${VERSIONS[name]}`),
  ];
  const { status } = spawnSync('npm', ['install', '--save-exact', '--no-audit', '--no-fund', ...wanted], {
    cwd: folder,
    stdio: ['ignore', process.stderr, process.stderr],
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`npm could not install ${missing.join(', ')}. Choose others with --engines.`);
}
