import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectFolder = fileURLToPath(new URL('../..', import.meta.url));

/** Git ignores it. It lies inside the package, so that modules in it can import `furlong/runtime`. */
export const cacheFolder = join(projectFolder, 'bench', '.cache');

/** A new folder that lasts as long as this process. */
export function createScratchFolder() {
  mkdirSync(cacheFolder, { recursive: true });
  const folder = mkdtempSync(join(cacheFolder, 'run-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
