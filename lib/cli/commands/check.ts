import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { holdsText, isFolder } from '../../files/read.js';
import type { OutputFile } from '../../files/write.js';
import { buildTargets, findTargets } from '../../project/build.js';
import type { BuildSettings, Config } from '../../project/config.js';
import { orphanedFile, staleFile } from '../../project/errors.js';
import { Project } from '../../project/project.js';
import { isSkipped, type Workspace } from '../../project/workspace.js';
import { configOf } from '../config.js';
import type { Context } from '../terminal.js';

type Flags = BuildSettings & Readonly<{ stale?: boolean }>;

export function check(operands: string[], flags: Flags, { workspace }: Context): void {
  const project = new Project(configOf(flags, workspace, operands), workspace);
  const files = buildTargets(project, findTargets(project, workspace), workspace);
  if (flags.stale && workspace.errorCount === 0) reportStale(files, project.config, workspace);
}

function reportStale(files: readonly OutputFile[], { out, include }: Config, workspace: Workspace): void {
  const stale = files.filter(({ path, text }) => !holdsText(path, text));
  workspace.report(stale.map(({ path }) => staleFile(workspace.nameOf(path), existsSync(path))));
  const orphans = (out ? [out] : include).filter(isFolder).flatMap(orphansIn);
  workspace.report(orphans.map((path) => orphanedFile(workspace.nameOf(path))));
}

/** The generated modules whose SQL file is gone. */
function orphansIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return isSkipped(entry.name) ? [] : orphansIn(path);
    return /\.sql\.js$/i.test(path) && isOrphan(path, folder) ? [path] : [];
  });
}

function isOrphan(path: string, folder: string): boolean {
  try {
    const { sources } = JSON.parse(readFileSync(`${path}.map`, 'utf8')) as { sources: string[] };
    return !existsSync(join(folder, decodeURIComponent(sources[0])));
  } catch {
    // Without a source map of ours it is someone else's file.
    return false;
  }
}
