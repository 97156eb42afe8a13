import { writeFiles } from '../../files/write.js';
import { buildTargets, findTargets } from '../../project/build.js';
import type { BuildSettings } from '../../project/config.js';
import { Project } from '../../project/project.js';
import type { Workspace } from '../../project/workspace.js';
import { configOf } from '../config.js';
import type { Context } from '../terminal.js';

type Flags = BuildSettings & Readonly<{ watch?: boolean }>;

export async function build(operands: string[], flags: Flags, context: Context): Promise<void> {
  /** Writes nothing unless all compiles, so that the modules on disk always belong together. Counts the SQL files. */
  const buildOnce = (within: Workspace): number => {
    const project = new Project(configOf(flags, within, operands), within);
    const targets = findTargets(project, within);
    const files = buildTargets(project, targets, within);
    context.terminal.deferInterruption?.();
    if (within.errorCount === 0) writeFiles(files, within.cwd);
    return targets.length;
  };
  if (flags.watch) await (await import('../watch.js')).watch(buildOnce, context);
  else buildOnce(context.workspace);
}
