// From the files and folders that were named to the files that a build writes.
import { basename, dirname, join, relative, sep } from 'node:path';
import type { Output } from '../compile/module.js';
import type { OutputFile } from '../files/write.js';
import { nothingToBuild, sameOutput } from './errors.js';
import { type Project, requireSqlFiles, type Target } from './project.js';
import type { Workspace } from './workspace.js';

/** The schema files, then the others. Under `out`, each is at its path relative to the folder that was named. */
export function findTargets({ config, schemaFiles }: Project, workspace: Workspace): Target[] {
  const outputs = new Map<string, string>();
  const add = (source: string, name: string): void => {
    if (!outputs.has(source)) outputs.set(source, `${config.out ? join(config.out, name) : source}.js`);
  };
  for (const source of schemaFiles.keys()) add(source, basename(source));
  for (const input of config.include) {
    for (const source of requireSqlFiles(input, workspace)) add(source, relative(input, source) || basename(source));
  }
  if (outputs.size === 0) throw nothingToBuild();

  const sources = new Map<string, string>();
  for (const [source, output] of outputs) {
    const rival = sources.get(output);
    if (rival) throw sameOutput(workspace.nameOf(rival), workspace.nameOf(source), workspace.nameOf(output));
    sources.set(output, source);
  }
  return Array.from(outputs, ([source, output]) => ({ source, output }));
}

/** Compiles every target, whatever fails. Nothing is written. */
export function buildTargets(project: Project, targets: readonly Target[], workspace: Workspace): OutputFile[] {
  return targets.flatMap((target) => {
    const file = workspace.attempt(() => project.read(target.source, workspace));
    const output = file && project.build(target, file, workspace).output;
    return output ? filesOf(target, output) : [];
  });
}

function filesOf({ source, output: path }: Target, { code, types, map }: Output): OutputFile[] {
  const mapPath = `${path}.map`;
  return [
    { path: mapPath, text: withSource(map, urlOf(relative(dirname(path), source))) },
    { path: path.replace(/\.js$/, '.d.ts'), text: types },
    { path, text: `${code.trimEnd()}\n//# sourceMappingURL=${urlOf(basename(mapPath))}\n` },
  ];
}

/** A source map that gives its SQL file another name. */
export function withSource(map: string, source: string): string {
  return JSON.stringify({ ...JSON.parse(map), sources: [source] });
}

function urlOf(relativePath: string): string {
  return relativePath.split(sep).map(encodeURIComponent).join('/').replaceAll("'", '%27');
}
