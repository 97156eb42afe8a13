// Compiles imported .sql files, for Node's loader and for the bundlers alike.
import { sep } from 'node:path';
import type { Output } from '../compile/module.js';
import { writeFiles } from '../files/write.js';
import { withSource } from '../project/build.js';
import { resolveConfig } from '../project/config.js';
import type { ProjectOptions } from '../project/options.js';
import type { Diagnostic } from '../project/diagnostics.js';
import { Project } from '../project/project.js';
import { Workspace } from '../project/workspace.js';

export interface LoadedModule {
  /** Absent if there are errors. `map` is JSON text. */
  readonly module?: Readonly<{ code: string; map: string }>;
  readonly diagnostics: readonly Diagnostic[];
  /** The config, schema and statistics files and folders, which the module depends on even when it fails. */
  readonly dependencies: readonly string[];
}

type Opened = Readonly<{ workspace: Workspace; project: Project | undefined }>;

export class SqlLoader {
  readonly #options: ProjectOptions;
  readonly #root: string;
  /** Kept for as long as the files that it was read from stay as they are. */
  #opened: Opened | undefined;

  /** Paths in the options are relative to `root`, and the search for a config file starts there. */
  constructor(options: ProjectOptions, root: string) {
    this.#options = options;
    this.#root = root;
  }

  /** `sourceName` is what the source map calls the file. */
  load(path: string, sourceName: string): LoadedModule {
    if (!this.#opened?.project || !this.#opened.workspace.isCurrent()) this.#opened = this.#open();
    const { workspace: shared, project } = this.#opened;
    const workspace = new Workspace(this.#root);
    const output = project && workspace.attempt(() => compileFile(project, path, workspace));
    return {
      module: output && { code: output.code, map: withSource(output.map, sourceName) },
      diagnostics: [...shared.takeDiagnostics(), ...workspace.takeDiagnostics()],
      dependencies: [...shared.paths, ...workspace.paths].filter((dependency) => dependency !== path),
    };
  }

  #open(): Opened {
    const workspace = new Workspace(this.#root);
    return {
      workspace,
      project: workspace.attempt(() => new Project(resolveConfig(this.#options, workspace), workspace)),
    };
  }
}

function compileFile(project: Project, path: string, workspace: Workspace): Output | undefined {
  for (const { fileName, text } of project.schemaFiles.values()) workspace.remember(fileName, text);
  // The module takes the place of its source, so that is where its imports start from.
  const { output } = project.build({ source: path, output: path }, project.read(path, workspace), workspace);
  if (!output || workspace.errorCount > 0) return undefined;
  const { declarations = true } = project.config;
  if (declarations && !path.split(sep).includes('node_modules')) {
    const target = declarations === 'nodenext' ? path.replace(/\.sql$/i, '.d$&.ts') : `${path}.d.ts`;
    try {
      writeFiles([{ path: target, text: output.types }], workspace.cwd);
    } catch {
      // Deployed code is often read-only, and runs as well without its types.
    }
  }
  return output;
}
