// Node runs these on a thread of their own. The compiler is loaded with the first .sql file.
import type { InitializeHook, LoadHook } from 'node:module';

/** Marks an empty import of a schema or config file, through which `node --watch` learns of it. */
const WATCHED = '?furlong-dependency';
const SQL_URL = /^file:[^?#]*\.sql([?#]|$)/i;

let root: string;
let compiler: Promise<(url: string) => string> | undefined;

export const initialize: InitializeHook<{ root: string }> = (data) => {
  root = data.root;
};

export const load: LoadHook = async (url, context, nextLoad) => {
  if (url.endsWith(WATCHED)) return { format: 'module', source: '', shortCircuit: true };
  if (!SQL_URL.test(url)) return nextLoad(url, context);
  compiler ??= import('./node-module.js').then(({ moduleCompiler }) => moduleCompiler(root, WATCHED));
  return { format: 'module', source: (await compiler)(url), shortCircuit: true };
};
