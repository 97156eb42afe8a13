import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { moduleResolve } from 'import-meta-resolve';
import { statOf } from '../../files/read.js';

/** What a file that is not built yet may be compiled from. */
const SOURCE_EXTENSIONS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/\.js$/, ['.ts', '.tsx', '.jsx']],
  [/\.mjs$/, ['.mts']],
  [/\.cjs$/, ['.cts']],
];

export function isRelative(path: string): boolean {
  return /^\.\.?\//.test(path);
}

/**
 * The file that an import of `path` in the file `importer` leads to. Null for a module that is no file, such as one of
 * Node's, and undefined if there is none. `track` is told of the files that the answer depends on.
 */
export function resolveModule(
  path: string,
  importer: string,
  track: (file: string) => void,
): string | null | undefined {
  if (isRelative(path) || isAbsolute(path)) return findSource(resolve(dirname(importer), path), track);
  if (path.startsWith('node:')) return isBuiltin(path) ? null : undefined;
  let url: URL;
  try {
    url = moduleResolve(path, pathToFileURL(importer), new Set(['node', 'import']));
  } catch (error) {
    // The error has the file that a package names, whose source may still be there.
    const missing = (error as Readonly<{ url?: string }>).url;
    return missing?.startsWith('file:') ? findSource(fileURLToPath(missing), track) : undefined;
  }
  return url.protocol === 'file:' ? findSource(fileURLToPath(url), track) : null;
}

function findSource(file: string, track: (file: string) => void): string | undefined {
  const sources = SOURCE_EXTENSIONS.flatMap(([built, extensions]) =>
    built.test(file) ? extensions.map((extension) => file.replace(built, extension)) : [],
  );
  // TypeScript that is compiled in place is newer than its output, so it comes first.
  const candidates = file.includes('node_modules') ? [file] : [...sources, file];
  const found = candidates.find((candidate) => statOf(candidate)?.isFile());
  for (const candidate of found ? [found] : candidates) track(candidate);
  return found;
}
