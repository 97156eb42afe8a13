import type { ScriptPiece } from '../../../grammar/index.js';
import type { SourceFile } from '../../compile/diagnostics.js';
import { findByName } from '../../data/load.js';
import { Project } from '../../project/project.js';
import { counted } from '../../wording.js';
import { configOf } from '../config.js';
import { noStatement, noSuchStatement, whichStatement } from '../errors.js';
import { readSql, STDIN } from '../inputs.js';
import type { OutputOptions } from '../output/index.js';
import { Parameters } from '../parameters.js';
import { type Context, printDiagnostics } from '../terminal.js';
import { isDefinition, isSetup, Workbench, type WorkbenchFlags } from '../workbench.js';

export type StatementFlags = Readonly<{ name?: string; param?: readonly string[] }>;

export async function run(
  [operand]: string[],
  flags: WorkbenchFlags & StatementFlags & OutputOptions,
  context: Context,
): Promise<void> {
  const { workspace, terminal } = context;
  const project = new Project(configOf(flags, workspace), workspace);
  const file = await readSql(operand, project.config.encoding, context);
  const workbench = new Workbench(project, flags, context);
  const isSchemaFile = [...project.schemaFiles.values()].some(({ fileName }) => fileName === file.fileName);
  const pieces = choose(workbench.split(file), file, flags.name).filter((piece) => !isSchemaFile || !isSetup(piece));

  // The definitions at the top may declare the tables that the data files fill.
  const body = pieces.findIndex(({ tokens }) => !isDefinition(tokens[0].text));
  for (const piece of pieces.splice(0, body < 0 ? pieces.length : body)) workbench.setUp(piece, file);
  await workbench.loadAll(flags.table ?? []);
  const namesStdin = pieces.some(({ tokens }) => tokens.some(({ text }) => text === 'STDIN'));
  if (namesStdin && !terminal.stdin.isTTY && !findByName(workbench.session, 'stdin')) await workbench.loadAll([STDIN]);
  printDiagnostics(context);

  const parameters = new Parameters(flags.param);
  const output = { ...flags, exactNumbers: project.settings.exactNumbers };
  for (const piece of pieces) {
    parameters.expectsNoMore = piece === pieces.at(-1);
    if (!parameters.expectsNoMore && isSeed(piece)) {
      workbench.setUp(piece, file);
      continue;
    }
    const { changes } = workbench.run(piece, file, parameters, output);
    if (changes !== undefined && parameters.expectsNoMore)
      terminal.stderr.write(`${counted(changes, 'row')} changed in memory\n`);
  }
}

/** A script runs as a whole. Of statements that have names, one is chosen, and runs after the file's DDL and seeds. */
function choose(pieces: readonly ScriptPiece[], { fileName }: SourceFile, wanted: string | undefined): ScriptPiece[] {
  if (pieces.length === 0) throw noStatement(fileName);
  const names = pieces.flatMap(({ name }) => name?.text ?? []);
  if (wanted === undefined && names.length > 1) throw whichStatement(fileName, names);
  if (wanted === undefined) return [...pieces];
  const chosen = pieces.find(({ name }) => name?.text === wanted);
  if (!chosen) throw noSuchStatement(wanted, names);
  return [...pieces.filter((piece) => piece !== chosen && isSetup(piece)), chosen];
}

/** An INSERT that takes and gives nothing, of which a script may have thousands. */
function isSeed({ tokens }: ScriptPiece): boolean {
  return tokens[0].text === 'INSERT' && !tokens.some(({ type, text }) => type === 'parameter' || text === 'RETURNING');
}
