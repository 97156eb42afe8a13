import type { BoundStatement } from '../../codegen/ir/statement.js';
import { locate, locationAt, parseStatement, type ScriptPiece, splitScript } from '../../grammar/index.js';
import type { CallResult } from '../../runtime/index.js';
import { SqlError } from '../../runtime/sql-error.js';
import type { Field } from '../../runtime/values/types.js';
import type { Table } from '../catalog/index.js';
import type { SourceFile } from '../compile/diagnostics.js';
import { NO_FILE } from '../compile/options.js';
import { bind, isExecutable, withinStack } from '../compile/statement.js';
import { executePiece } from '../connection/execute.js';
import { explainStatement, openSession, type Session } from '../connection/index.js';
import { Statement } from '../connection/statement.js';
import { loadTable } from '../data/load.js';
import type { BuildSettings } from '../project/config.js';
import type { Project } from '../project/project.js';
import { type DataFlags, readData, type TableFile, tableFileOf } from './inputs.js';
import { type OutputOptions, printRows } from './output/index.js';
import type { Parameters } from './parameters.js';
import { modulesOf, tableOf } from './routines.js';
import type { Context } from './terminal.js';

export type WorkbenchFlags = BuildSettings & DataFlags & Readonly<{ table?: readonly string[] }>;

/** How many rows a statement returned, or else changed. A definition does neither. */
export type Outcome = Readonly<{ rows?: number; changes?: number }>;

const QUERY_STARTS: ReadonlySet<string> = new Set(['SELECT', 'VALUES', 'WITH', '(']);

/** A connection that holds a project's schema and some data files, for the commands that run SQL. */
export class Workbench {
  readonly session: Session;
  readonly flags: DataFlags;
  readonly #context: Context;

  constructor(project: Project, flags: DataFlags, context: Context) {
    const modules = modulesOf(project.schema.catalog, context.workspace.cwd);
    // No digit is lost on the way to the screen.
    this.session = openSession({ ...project.settings, exactNumbers: true, modules });
    this.session.statistics = project.stats ?? {};
    this.flags = { ...flags, encoding: project.config.encoding };
    this.#context = context;
    for (const file of project.schemaFiles.values()) {
      for (const piece of this.split(file)) if (isSetup(piece)) this.setUp(piece, file);
    }
  }

  split({ text }: SourceFile): ScriptPiece[] {
    return splitScript(text, this.session.settings.dialect);
  }

  async load({ table, path }: TableFile, flags = this.flags): Promise<Table> {
    return readData(path, flags, this.#context, (source, options) => loadTable(this.session, table, source, options));
  }

  async loadAll(operands: readonly string[]): Promise<Table[]> {
    const tables: Table[] = [];
    for (const operand of operands) tables.push(await this.load(tableFileOf(operand, this.#context.workspace.cwd)));
    return tables;
  }

  /** Runs a statement whose result is of no interest. */
  setUp(piece: ScriptPiece, file: SourceFile): void {
    inFile(piece, file, () => executePiece(this.session, piece, file.text));
  }

  /** Runs a statement, and prints its rows if it has any. */
  run(piece: ScriptPiece, file: SourceFile, parameters: Parameters, output: OutputOptions): Outcome {
    const { session } = this;
    return inFile(piece, file, () => {
      const syntax = parseStatement(piece, session.settings.dialect);
      const bound = this.#bind(piece);
      const params = parameters.valuesFor(bound?.parameters ?? []);
      const { activation } = new Statement(session, { syntax, sql: piece.sql, text: file.text }).compiled;
      const columns = bound?.body.columns ?? [];
      if (syntax.kind === 'Call') {
        return this.#printCall(activation.run(session.database, params) as CallResult<object>, columns, output);
      }
      if (columns.length === 0) {
        const { changes } = activation.run(session.database, params);
        return bound ? { changes } : {};
      }
      const rows = printRows(this.#context.terminal.stdout, columns, output, (visit) =>
        activation.each(session.database, params, visit),
      );
      return { rows };
    });
  }

  #printCall({ output, resultSets }: CallResult<object>, outputs: readonly Field[], options: OutputOptions): Outcome {
    const tables = [{ columns: outputs, rows: [output] }, ...resultSets.map(tableOf)];
    const counts = tables
      .filter(({ columns }) => columns.length > 0)
      .map(({ columns, rows }) =>
        printRows(this.#context.terminal.stdout, columns, options, (visit) => rows.every(visit)),
      );
    return counts.length > 0 ? { rows: counts.reduce((total, count) => total + count) } : {};
  }

  /** The plan of a statement. With parameters it is also run, and whatever it changes is undone. */
  explain(piece: ScriptPiece, file: SourceFile, parameters?: Parameters): string {
    return inFile(piece, file, () => {
      const markers = this.#bind(piece)?.parameters ?? [];
      const params = parameters?.valuesFor(markers);
      return explainStatement(this.session, piece.sql, { analyze: parameters !== undefined, params }).text;
    });
  }

  /** An activation gives only the names of its types, and printing or reading a nested value needs more. */
  #bind(piece: ScriptPiece): BoundStatement | undefined {
    const { session } = this;
    const syntax = parseStatement(piece, session.settings.dialect);
    if (!isExecutable(syntax)) return undefined;
    return withinStack(piece.span, () => bind(syntax, piece.sql, session.catalogIn(session.schema), session.settings))
      .statement;
  }
}

/** Whether a statement of a schema file is DDL or seed data, and not one that its module would export. */
export function isSetup({ name, tokens }: ScriptPiece): boolean {
  return !QUERY_STARTS.has(tokens[0].text) && (!name || isDefinition(tokens[0].text));
}

export function isDefinition(verb: string): boolean {
  return /^(CREATE|ALTER|DROP|RENAME|DECLARE|SET)$/.test(verb);
}

/** A connection knows nothing of files, so its errors are given their place here. */
function inFile<Result>(piece: ScriptPiece, { fileName, text }: SourceFile, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    const { location = locationAt(text, piece.span.start, fileName) } = locate(error, text, NO_FILE);
    error.location = { ...location, file: fileName };
    throw error;
  }
}
