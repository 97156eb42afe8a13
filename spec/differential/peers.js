import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Loads a package that Furlong does not depend on, from the folder FURLONG_PEERS. It is installed there if need be. */
export function requirePeer(name) {
  const folder = process.env.FURLONG_PEERS ?? join(tmpdir(), 'furlong-peers');
  if (!existsSync(join(folder, 'node_modules', name))) {
    mkdirSync(folder, { recursive: true });
    execFileSync('npm', ['install', '--prefix', folder, '--no-audit', '--no-fund', name], { stdio: 'inherit' });
  }
  return createRequire(join(folder, 'index.js'))(name);
}
