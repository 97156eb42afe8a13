import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { cannotWrite } from './errors.js';
import { displayPath, holdsText, isFolder } from './read.js';

export type OutputFile = Readonly<{ path: string; text: string }>;

/**
 * Writes every file under a temporary name, and then renames them all, so that neither a full disk nor an interruption
 * leaves half a file. A file that is up to date is not touched, since that would wake every watcher.
 * Returns the files that changed.
 */
export function writeFiles(files: readonly OutputFile[], cwd: string): OutputFile[] {
  const changed = files.filter(({ path, text }) => !holdsText(path, text));
  const drafts: string[] = [];
  const forEachChanged = (work: (file: OutputFile, i: number) => void): void =>
    changed.forEach((file, i) => {
      try {
        work(file, i);
      } catch (error) {
        for (const draft of drafts) rmSync(draft, { force: true });
        throw cannotWrite(displayPath(cwd, file.path), error);
      }
    });

  forEachChanged(({ path, text }, i) => {
    mkdirSync(dirname(path), { recursive: true });
    if (isFolder(path)) throw new Error('it is a folder');
    drafts.push(join(dirname(path), `.furlong-${process.pid}-${threadId}-${i}.tmp`));
    writeFileSync(drafts[i], text);
  });
  forEachChanged(({ path }, i) => renameSync(drafts[i], path));
  return changed;
}
