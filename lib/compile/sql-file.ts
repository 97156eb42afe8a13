// Sorts the statements of a file into DDL, which it applies, seed data, and statements to export.
import {
  type DdlStatement,
  parseStatement,
  type ScriptPiece,
  splitScript,
  type Statement,
} from '../../grammar/index.js';
import type { Executable } from '../binder/statement.js';
import { applyDdl, checkLockTable, isDdl, chooseSchema, type Step } from '../catalog/ddl/index.js';
import { type Catalog, DEFAULT_SCHEMA, emptyCatalog } from '../catalog/index.js';
import type { Diagnostics, SourceFile } from './diagnostics.js';
import { nameIgnored, needsConnection } from './errors.js';
import type { Settings } from './options.js';
import { isExecutable } from './statement.js';

/** A statement that `createDatabase` repeats, with the catalog that it saw. Seeds are compiled only when needed. */
export type HistoryEntry = Readonly<
  { file: SourceFile; piece: ScriptPiece; catalog: Catalog } & (
    { kind: 'Seed' } | { kind: 'Ddl'; steps: readonly Step[] }
  )
>;

/** What schema files come to. Its history starts with the first statement that stores rows. */
export type Schema = Readonly<{ catalog: Catalog; history: readonly HistoryEntry[] }>;

export type Exportable = Readonly<{ piece: ScriptPiece; syntax: Executable; currentSchema: string }>;

export type SqlFile = Readonly<{ schema: Schema; exportable: readonly Exportable[]; isSchema: boolean }>;

export interface ReadOptions {
  /** What the file builds on. */
  readonly schema: Schema;
  /** Whether unnamed writes are seed data even if the file has no DDL. */
  readonly isSchema?: boolean;
  readonly settings: Settings;
  readonly diagnostics: Diagnostics;
}

const DDL_VERBS: ReadonlySet<string> = new Set(['CREATE', 'ALTER', 'DROP', 'RENAME', 'DECLARE']);

export function noSchemaFiles(): Schema {
  return { catalog: emptyCatalog('either'), history: [] };
}

export function readSqlFile(file: SourceFile, { schema, settings, diagnostics, ...options }: ReadOptions): SqlFile {
  const pieces = splitScript(file.text, settings.dialect);
  const isSchema = options.isSchema || pieces.some(({ tokens }) => DDL_VERBS.has(tokens[0].text));
  let catalog: Catalog = { ...schema.catalog, currentSchema: DEFAULT_SCHEMA };
  const history = [...schema.history];
  const exportable: Exportable[] = [];

  const define = (piece: ScriptPiece, syntax: DdlStatement): void => {
    if (syntax.kind === 'DeclareTemporaryTable') throw needsConnection('A temporary table', syntax.span);
    const hasRows = history.length > 0;
    const { catalog: after, steps } = applyDdl(syntax, { ...settings, catalog, file, hasRows: () => hasRows });
    const storesRows = steps.some(({ kind }) => kind === 'Run' || kind === 'RestartIdentity');
    if (hasRows || storesRows) history.push({ kind: 'Ddl', file, piece, catalog, steps });
    catalog = after;
  };

  const read = (piece: ScriptPiece): void => {
    const maySeed = isSchema && !piece.name;
    const syntax = maySeed && piece.tokens[0].text === 'INSERT' ? undefined : parseStatement(piece, settings.dialect);
    if (!syntax || (maySeed && isExecutable(syntax) && syntax.kind !== 'QueryStatement')) {
      history.push({ kind: 'Seed', file, piece, catalog });
    } else if (isExecutable(syntax)) {
      exportable.push({ piece, syntax, currentSchema: catalog.currentSchema });
    } else {
      if (isDdl(syntax)) define(piece, syntax);
      else catalog = afterSessionStatement(syntax, catalog, maySeed);
      if (piece.name) diagnostics.warn(file, nameIgnored(piece.name.text, piece.name.span));
    }
  };

  for (const piece of pieces) diagnostics.attempt(file, piece.span, () => read(piece));
  return { schema: { catalog, history }, exportable, isSchema };
}

/** Dumps wrap their statements in BEGIN and COMMIT, which change nothing where all is loaded at once. */
function afterSessionStatement(syntax: Statement, catalog: Catalog, inDump: boolean): Catalog {
  if (syntax.kind === 'SetSchema') {
    const { schema = { kind: 'Identifier', name: DEFAULT_SCHEMA, span: syntax.span } } = syntax;
    if (schema.kind === 'Parameter') throw needsConnection('SET SCHEMA with a parameter', syntax.span);
    return { ...catalog, currentSchema: chooseSchema(catalog, schema) };
  }
  if (syntax.kind === 'LockTable') checkLockTable(syntax, catalog);
  else if (syntax.kind !== 'SetIsolation' && !(inDump && (syntax.kind === 'Begin' || syntax.kind === 'Commit'))) {
    throw needsConnection('Transaction control in SQL', syntax.span);
  }
  return catalog;
}
