import { writeSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SqlError } from '../../runtime/sql-error.js';
import { isFolder } from '../files/read.js';
import { type Diagnostic, formatDiagnostic, isError } from '../project/diagnostics.js';
import { SqlLoader } from './loader.js';

const STDERR = 2;

/**
 * Gives a function from a .sql file's URL to the source that Node runs. That imports each file that it was compiled
 * against, with the suffix `watched`.
 */
export function moduleCompiler(root: string, watched: string): (url: string) => string {
  const loader = new SqlLoader({}, root);
  return (url) => {
    const { module, diagnostics, dependencies } = loader.load(fileURLToPath(url), url);
    // This thread's console is flushed only if the program lives long enough.
    for (const diagnostic of diagnostics)
      if (!isError(diagnostic)) writeSync(STDERR, `${formatDiagnostic(diagnostic)}\n`);
    if (!module) throw importFailure(diagnostics.filter(isError));
    const urls = dependencies.filter((path) => !isFolder(path)).map((path) => pathToFileURL(path).href + watched);
    const map = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(module.map).toString('base64')}`;
    return [module.code, ...urls.map((dependency) => `import ${JSON.stringify(dependency)};`), map].join('\n');
  };
}

/** Has the first error's code and place, and the text of all. A stack would show only the compiler. */
function importFailure(errors: readonly Diagnostic[]): SqlError {
  const [{ sqlState = '', location }] = errors;
  const message = errors.map(formatDiagnostic).join('\n');
  return Object.assign(new SqlError(sqlState, message), { location, stack: `SqlError: ${message}` });
}
