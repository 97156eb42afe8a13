import { resolve } from 'node:path';
import type { SourceFile } from '../../compile/diagnostics.js';
import { printable, printableLines } from '../../files/printable.js';
import { explain as explainPlan } from '../../optimizer/index.js';
import { nothingToBuild } from '../../project/errors.js';
import { Project, requireSqlFiles } from '../../project/project.js';
import { configOf } from '../config.js';
import { noSuchStatement } from '../errors.js';
import { isPath, readSql, STDIN } from '../inputs.js';
import { Parameters } from '../parameters.js';
import type { Context } from '../terminal.js';
import type { WorkbenchFlags } from '../workbench.js';
import type { StatementFlags } from './run.js';

type Flags = WorkbenchFlags & StatementFlags & Readonly<{ analyze?: boolean }>;

/** `path` is where the file is, or for other SQL would be. */
type Input = Readonly<{ path: string; file: SourceFile }>;

/** A statement's plan is worked out only if it is asked for. */
type Planned = Readonly<{ file: SourceFile; name: string; plan: () => string }>;

export async function explain(operands: string[], flags: Flags, context: Context): Promise<void> {
  const { workspace, terminal } = context;
  const project = new Project(configOf(flags, workspace), workspace);
  const inputs = await readInputs(operands.length > 0 ? operands : project.config.include, project, context);
  const usesData = flags.analyze || flags.table;
  const statements = usesData
    ? await planOnData(inputs, project, flags, context)
    : planAsBuilt(inputs, project, context);

  const chosen = statements.filter(({ name }) => name === (flags.name ?? name));
  if (flags.name !== undefined && chosen.length === 0 && workspace.errorCount === 0) {
    throw noSuchStatement(
      flags.name,
      statements.map(({ name }) => name),
    );
  }
  const texts = chosen.flatMap(({ file, name, plan }) => {
    const text = workspace.attempt(plan);
    const title = name === 'default' ? file.fileName : `${name} (${file.fileName})`;
    return text === undefined ? [] : `-- ${printable(title)}\n${printableLines(text)}\n`;
  });
  terminal.stdout.write(texts.join('\n'));
}

async function readInputs(operands: readonly string[], project: Project, context: Context): Promise<Input[]> {
  const { workspace } = context;
  if (operands.length === 0) throw nothingToBuild();
  const inputs: Input[] = [];
  for (const operand of operands) {
    if (operand !== STDIN && isPath(operand, workspace.cwd)) {
      const paths = requireSqlFiles(resolve(workspace.cwd, operand), workspace);
      inputs.push(...paths.map((path) => ({ path, file: project.read(path, workspace) })));
    } else {
      const file = await readSql(operand, project.config.encoding, context);
      inputs.push({ path: resolve(workspace.cwd, file.fileName), file });
    }
  }
  return inputs;
}

/** The plans that `furlong build` compiles, which see no data. */
function planAsBuilt(inputs: readonly Input[], project: Project, { workspace }: Context): Planned[] {
  return inputs.flatMap(({ path, file }) => {
    const { statements } = project.build({ source: path, output: `${path}.js` }, file, workspace);
    return statements.map(({ name, statement }) => ({ file, name, plan: () => explainPlan(statement) }));
  });
}

/** The plans that a connection makes for the tables as they are. */
async function planOnData(
  inputs: readonly Input[],
  project: Project,
  flags: Flags,
  context: Context,
): Promise<Planned[]> {
  const { isDefinition, isSetup, Workbench } = await import('../workbench.js');
  const workbench = new Workbench(project, flags, context);
  const parameters = flags.analyze ? new Parameters(flags.param) : undefined;
  const statements = inputs.flatMap(({ path, file }) => {
    const pieces = workbench.split(file);
    const isLoaded = project.schemaFiles.has(path);
    const isSchema = isLoaded || pieces.some(({ tokens }) => isDefinition(tokens[0].text));
    return pieces.flatMap((piece) => {
      if (!isSchema || !isSetup(piece)) {
        return { file, name: piece.name?.text ?? 'default', plan: () => workbench.explain(piece, file, parameters) };
      }
      if (!isLoaded) workbench.setUp(piece, file);
      return [];
    });
  });
  await workbench.loadAll(flags.table ?? []);
  return statements;
}
