// The JavaScript that EXTERNAL NAME clauses refer to.
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { closest, distance } from 'fastest-levenshtein';
import type { External } from '../../../codegen/ir/routine.js';
import { locationAt } from '../../../grammar/index.js';
import { SqlError } from '../../../runtime/sql-error.js';
import type { Catalog } from '../../catalog/index.js';
import { allRoutines } from '../../catalog/routines/lookup.js';
import type { Workspace } from '../workspace.js';
import { exportNotFound, moduleNotFound } from './errors.js';
import { ExportFinder } from './exports.js';
import { isRelative } from './resolve.js';

// The files of one build share what has been read.
const finders = new WeakMap<Workspace, ExportFinder>();

/** An error, at its EXTERNAL NAME, for each routine whose module or export is missing. */
export function checkExternals(catalog: Catalog, workspace: Workspace): SqlError[] {
  const finder = finders.get(workspace) ?? new ExportFinder(workspace);
  finders.set(workspace, finder);
  return allRoutines(catalog).flatMap(({ info: { external }, origin }) => {
    if (!origin || external.file === undefined) return [];
    try {
      requireExport(external, resolve(workspace.cwd, external.file), finder);
      return [];
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      error.location = locationAt(origin.text, origin.span.start, external.file);
      return error;
    }
  });
}

function requireExport({ path, name }: External, importer: string, finder: ExportFinder): void {
  const file = finder.resolve(path, importer);
  if (file === undefined) throw moduleNotFound(path);
  if (file === null || finder.mayExport(file, name)) return;
  const others = finder.namesIn(file).filter((other) => other !== name);
  const similar = others.length > 0 ? closest(name, others) : undefined;
  throw exportNotFound(path, name, similar && distance(name, similar) <= 2 ? similar : undefined);
}

/** How the module at `output` imports a routine. A relative path starts from the SQL file that declared it. */
export function importPathOf({ path, file = '' }: External, output: string, cwd: string): string {
  if (!isRelative(path)) return path;
  const target = resolve(dirname(resolve(cwd, file)), path);
  const way = relative(dirname(output), target);
  if (isAbsolute(way)) return pathToFileURL(target).href;
  // An import is a URL, but bundlers do not decode one, so only what would change its meaning is escaped.
  const url = way.split(sep).join('/').replace(/[%#?]/g, encodeURIComponent);
  return url.startsWith('../') ? url : `./${url}`;
}
