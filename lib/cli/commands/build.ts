import { writeFiles } from '../../files/write.js';
import { explain as explainPlan } from '../../optimizer/index.js';
import { buildTargets, findTargets } from '../../project/build.js';
import { type BuildSettings, resolveConfig } from '../../project/config.js';
import { Project } from '../../project/project.js';
import type { Context } from '../terminal.js';

function open(paths: string[], options: BuildSettings, { workspace }: Context): Project {
  return new Project(
    resolveConfig({ ...options, include: paths.length > 0 ? paths : undefined }, workspace),
    workspace,
  );
}

export function build(paths: string[], options: BuildSettings, context: Context): void {
  const { workspace } = context;
  const project = open(paths, options, context);
  const files = buildTargets(project, findTargets(project, workspace), workspace);
  if (!workspace.failed) writeFiles(files, workspace.cwd);
}

export function check(paths: string[], options: BuildSettings, context: Context): void {
  const project = open(paths, options, context);
  buildTargets(project, findTargets(project, context.workspace), context.workspace);
}

export function explain(paths: string[], options: BuildSettings, context: Context): void {
  const { workspace, terminal } = context;
  const project = open(paths, options, context);
  for (const target of findTargets(project, workspace)) {
    const file = project.read(target.source, workspace);
    for (const { name, statement } of project.build(target, file, workspace).statements) {
      terminal.stdout.write(`-- ${file.fileName}: ${name}\n${explainPlan(statement)}\n\n`);
    }
  }
}
