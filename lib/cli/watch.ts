import { once } from 'node:events';
import { existsSync, type FSWatcher, realpathSync, watch as watchFolder } from 'node:fs';
import { dirname, join } from 'node:path';
import { cannotWatch } from '../files/errors.js';
import { isFolder, isInside } from '../files/read.js';
import { isSkipped, isSqlFile, Workspace } from '../project/workspace.js';
import { counted } from '../wording.js';
import { type Context, printDiagnostics } from './terminal.js';

/** An editor saves a file in several steps, and a checkout changes many files. */
const QUIET_MILLISECONDS = 50;

/** Builds now and after each change to what the build read, whatever fails, until the terminal's signal. */
export async function watch(build: (workspace: Workspace) => number, context: Context): Promise<void> {
  const { terminal } = context;
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(rebuild, QUIET_MILLISECONDS);
  }

  function rebuild(): void {
    const workspace = new Workspace(terminal.cwd);
    const files = workspace.attempt(() => build(workspace)) ?? 0;
    const { errorCount } = workspace;
    const earlier = watchers;
    watchers = watchPaths(workspace, schedule);
    for (const watcher of earlier) watcher.close();
    // What changed during the build was not yet being watched.
    if (!workspace.isCurrent()) schedule();

    printDiagnostics({ terminal, workspace });
    const outcome =
      errorCount > 0 ? `${counted(errorCount, 'error')}, so nothing was written` : `Built ${counted(files, 'file')}`;
    if (watchers.length > 0) terminal.stderr.write(`${outcome}. Watching for changes.\n`);
  }

  rebuild();
  // The command line itself is at fault, and no change to a file can mend it.
  if (watchers.length === 0) return void context.workspace.errorCount++;
  const { signal = new AbortController().signal } = terminal;
  if (!signal.aborted) await once(signal, 'abort');
  for (const watcher of watchers) watcher.close();
  clearTimeout(timer);
}

/** Folders are watched, not files: an editor saves by putting a new file in the old one's place. */
function watchPaths(workspace: Workspace, onChange: () => void): FSWatcher[] {
  const paths = workspace.paths.flatMap((path) => (existsSync(path) ? [path, realpathSync(path)] : [path]));
  const searched = new Set(paths.filter(isFolder));
  const folders = new Set([...searched, ...paths.map((path) => nearestFolder(dirname(path)))]);
  const matters = (folder: string, name: string): boolean => {
    const changed = join(folder, name);
    const mayBeInput = searched.has(folder) && !isSkipped(name) && (isSqlFile(name) || isFolder(changed));
    return mayBeInput || paths.some((path) => isInside(changed, path));
  };
  return [...folders].flatMap((folder) => {
    try {
      return watchFolder(folder, (_, name) => (name === null || matters(folder, name)) && onChange()).on(
        'error',
        onChange,
      );
    } catch (error) {
      workspace.fail(cannotWatch(workspace.nameOf(folder), error));
      return [];
    }
  });
}

function nearestFolder(path: string): string {
  return isFolder(path) || dirname(path) === path ? path : nearestFolder(dirname(path));
}
