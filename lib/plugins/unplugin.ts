import { isAbsolute, resolve } from 'node:path';
import type { UnpluginBuildContext, UnpluginContext, UnpluginContextMeta, UnpluginOptions } from 'unplugin';
import { isFolder } from '../files/read.js';
import type { ProjectOptions } from '../project/options.js';
import { type Diagnostic, formatDiagnostic, isError, markedLine } from '../project/diagnostics.js';
import { SqlLoader } from './loader.js';

type LoadContext = UnpluginBuildContext & UnpluginContext;

/** An import with a query, such as Vite's `?raw`, is for another plugin. */
const SQL_FILE = /\.sql$/i;

export function sqlPlugin(options: ProjectOptions | undefined, meta: UnpluginContextMeta): UnpluginOptions {
  let root = (meta.framework === 'webpack' && meta.webpack.compiler.options.context) || process.cwd();
  let loader: SqlLoader | undefined;
  const dependenciesOf = new Map<string, readonly string[]>();
  return {
    name: 'furlong',
    vite: {
      configResolved: (config) => void (root = config.root),
      // Vite's server does not link a module to the files that its load hook has watched.
      handleHotUpdate({ file, modules, server }) {
        const ids = [...dependenciesOf].filter(([, paths]) => paths.includes(resolve(file))).map(([id]) => id);
        return ids.length === 0
          ? undefined
          : [...modules, ...ids.flatMap((id) => server.moduleGraph.getModuleById(id) ?? [])];
      },
    },
    esbuild: {
      onLoadFilter: /\.[sS][qQ][lL]$/,
      loader: 'js',
      config: ({ absWorkingDir }) => void (root = absWorkingDir ?? root),
    },
    load: {
      filter: { id: SQL_FILE },
      handler(id) {
        if (!isAbsolute(id)) return undefined;
        const path = resolve(id);
        const { module, diagnostics, dependencies } = (loader ??= new SqlLoader(options ?? {}, root)).load(path, id);
        dependenciesOf.set(id, dependencies);
        for (const dependency of dependencies) watch(this, dependency, meta);
        report(this, diagnostics, root, meta);
        // esbuild drops the errors and the watched files of a load that has no code.
        return module ? { code: module.code, map: JSON.parse(module.map) } : { code: 'export {};' };
      },
    },
  };
}

function watch(context: LoadContext, path: string, { framework }: UnpluginContextMeta): void {
  const native = context.getNativeBuildContext?.();
  if (!isFolder(path) || framework === 'rollup') context.addWatchFile(path);
  else if (native?.framework === 'webpack') native.loaderContext?.addContextDependency(path);
}

function report(
  context: LoadContext,
  diagnostics: readonly Diagnostic[],
  root: string,
  { framework }: UnpluginContextMeta,
): void {
  // esbuild prints each message's place itself, and webpack has no field for one.
  const messageOf = (
    diagnostic: Diagnostic,
    others: readonly Diagnostic[] = [],
  ): Parameters<LoadContext['error']>[0] => {
    const { location, message, sqlState } = diagnostic;
    const loc = location && { file: resolve(root, location.file), line: location.line, column: location.column - 1 };
    if (framework !== 'esbuild')
      return { message: [diagnostic, ...others].map(formatDiagnostic).join('\n'), id: loc?.file, loc };
    return { message: [sqlState ? `${message} [${sqlState}]` : message, ...markedLine(diagnostic)].join('\n'), loc };
  };
  for (const warning of diagnostics.filter((diagnostic) => !isError(diagnostic))) context.warn(messageOf(warning));
  const errors = diagnostics.filter(isError);
  // In Rollup and Vite the first error ends the load, so it carries the others.
  if (framework === 'esbuild' || framework === 'webpack') for (const error of errors) context.error(messageOf(error));
  else if (errors.length > 0) context.error(messageOf(errors[0], errors.slice(1)));
}
