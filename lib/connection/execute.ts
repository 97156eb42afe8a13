import { attempt } from '../../codegen/expressions/attempt.js';
import {
  forEachPiece,
  locate,
  locationAt,
  parseSingleStatement,
  parseStatement,
  type ScriptPiece,
  splitScript,
} from '../../grammar/index.js';
import type { CallResult } from '../../runtime/index.js';
import { SqlError } from '../../runtime/sql-error.js';
import { atomically } from '../../runtime/storage/statement.js';
import { asLiteralInsert, parametersOf } from '../compile/literal-inserts/index.js';
import { NO_FILE, requireText } from '../compile/options.js';
import type { Session } from './session.js';
import { Statement } from './statement.js';
import type { Result } from './types.js';

/** The statement for a text, from the cache if it is there. */
export function statementFor(session: Session, sql: string): Statement {
  requireText(sql, 'A statement');
  return session.statements.get(sql, () => {
    try {
      return new Statement(session, { syntax: parseSingleStatement(sql, session.settings.dialect), sql, text: sql });
    } catch (error) {
      throw locate(error, sql, NO_FILE);
    }
  });
}

export function execute(session: Session, sql: string, params: unknown): Result {
  if (params === undefined && typeof sql === 'string' && /^\s*INSERT\b/i.test(sql)) {
    const pieces = splitScript(sql, session.settings.dialect);
    const onlyCounts = pieces.length === 1 && pieces[0].tokens.every(({ text }) => text !== 'RETURNING');
    const changes = onlyCounts ? insertLiterals(session, pieces[0]) : undefined;
    if (changes !== undefined) return { columns: [], rows: [], changes };
  }
  return resultOf(session, statementFor(session, sql), params);
}

function resultOf({ database }: Session, statement: Statement, params: unknown): Result {
  const { activation } = statement.compiled;
  const { columns } = activation;
  if (statement.source.syntax.kind === 'Call') {
    const { output, resultSets } = activation.run(database, params) as CallResult<Record<string, unknown>>;
    return { columns, rows: columns.length > 0 ? [columns.map(({ key }) => output[key])] : [], changes: 0, resultSets };
  }
  if (columns.length === 0) return { columns, rows: [], changes: activation.run(database, params).changes };
  const rows = activation.values(database, params);
  return { columns, rows, changes: statement.source.syntax.kind === 'QueryStatement' ? 0 : rows.length };
}

export function executeScript(session: Session, text: string): void {
  requireText(text, 'A script');
  forEachPiece(text, session.settings.dialect, (piece) => executePiece(session, piece, text));
}

/** Any failure is located in the script, so that its statement can be found. */
export function executePiece(session: Session, piece: ScriptPiece, text: string): void {
  try {
    if (insertLiterals(session, piece) !== undefined) return;
    const syntax = parseStatement(piece, session.settings.dialect);
    new Statement(session, { syntax, sql: piece.sql, text }).compiled.activation.run(session.database);
  } catch (error) {
    locate(error, text, NO_FILE);
    if (error instanceof SqlError) error.location ??= locationAt(text, piece.span.start, NO_FILE);
    throw error;
  }
}

/** Runs an INSERT of literals on the code that is shared by all of its shape. Undefined if that cannot be done. */
function insertLiterals(session: Session, piece: ScriptPiece): number | undefined {
  const insert = asLiteralInsert(piece);
  const compiled = insert && attempt(() => statementFor(session, insert.template).compiled);
  if (!compiled?.parameters || (insert?.rows.length !== 1 && !compiled.rowByRow)) return undefined;
  const batch =
    insert &&
    parametersOf(insert, compiled.parameters, { ...session.settings, catalog: session.catalogIn(session.schema) });
  if (!batch) return undefined;
  const { database } = session;
  if (batch.length === 1) return compiled.activation.run(database, batch[0]).changes;
  // Only an INSERT of one row sets IDENTITY_VAL_LOCAL.
  const { lastIdentity } = database;
  try {
    atomically(database, () => batch.forEach((params) => compiled.activation.run(database, params)));
    return batch.length;
  } finally {
    database.lastIdentity = lastIdentity;
  }
}
