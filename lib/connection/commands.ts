// Statements that generate no code: DDL, and those about the session and its transaction.
import { locate, type Savepoint, type SessionStatement, type SetSchema, type Statement } from '../../grammar/index.js';
import type { AnyActivation } from '../../runtime/activation/activation.js';
import { RUNTIME_VERSION } from '../../runtime/activation/version.js';
import { write } from '../../runtime/activation/write.js';
import { noSuchSavepoint } from '../../runtime/storage/errors.js';
import {
  releaseSavepoint,
  rollbackToSavepoint,
  savepointNames,
  setSavepoint,
} from '../../runtime/storage/savepoints.js';
import { unreachable } from '../../runtime/unreachable.js';
import { missingParameter } from '../../runtime/values/index.js';
import type { Executable } from '../binder/statement.js';
import { checkLockTable, isDdl, chooseSchema } from '../catalog/ddl/index.js';
import { DEFAULT_SCHEMA } from '../catalog/index.js';
import { NO_FILE } from '../compile/options.js';
import { withinStack } from '../compile/statement.js';
import { runDdl } from './ddl.js';
import { nullSchemaName, reservedSavepointName, tooManySavepoints } from './errors.js';
import type { Session } from './session.js';

type Command = Exclude<Statement, Executable>;

export function commandActivation(
  session: Session,
  { syntax, sql, text }: Readonly<{ syntax: Command; sql: string; text: string }>,
  schema: string,
): AnyActivation {
  const marker = syntax.kind === 'SetSchema' && syntax.schema?.kind === 'Parameter' ? syntax.schema : undefined;
  return write({
    version: RUNTIME_VERSION,
    sql,
    columns: [],
    parameters: marker ? [{ ...(marker.name && { name: marker.name }), type: 'VARCHAR(128)' }] : [],
    execute(_, params) {
      try {
        if (isDdl(syntax)) withinStack(syntax.span, () => runDdl(session, syntax, schema));
        else runSessionStatement(session, syntax, params);
      } catch (error) {
        throw locate(error, text, NO_FILE);
      }
    },
  });
}

/** Outside a transaction each statement commits as it ends, so there is nothing for these to end or to mark. */
function runSessionStatement(session: Session, syntax: Extract<Command, SessionStatement>, params: unknown): void {
  const { database } = session;
  switch (syntax.kind) {
    case 'SetSchema':
      session.schema = chooseSchema(session.catalog, { name: schemaOf(syntax, params), span: syntax.span });
      return;
    case 'SetIsolation':
      return;
    case 'LockTable':
      return checkLockTable(syntax, session.catalogIn(session.schema));
    case 'Begin':
      return session.begin();
    case 'Commit':
      return database.inTransaction ? session.commit() : undefined;
    case 'Rollback':
      return database.inTransaction ? session.rollback() : undefined;
    case 'Savepoint':
      return savepoint(session, syntax);
    case 'ReleaseSavepoint':
    case 'RollbackToSavepoint': {
      const name = syntax.name?.name;
      // Derby parses a rollback without a name, but finds no savepoint for it.
      if (!database.inTransaction || (!name && session.settings.dialect === 'derby')) throw noSuchSavepoint(name);
      if (syntax.kind === 'ReleaseSavepoint') return releaseSavepoint(database, syntax.name.name);
      return session.ending(() => rollbackToSavepoint(database, name));
    }
    default:
      return unreachable(syntax);
  }
}

function schemaOf({ schema }: SetSchema, params: unknown): string {
  if (schema?.kind !== 'Parameter') return schema?.name ?? DEFAULT_SCHEMA;
  const key = schema.name ?? schema.index;
  const value = (params as Readonly<Record<string, unknown>> | undefined)?.[key];
  if (value === undefined) throw missingParameter(key);
  if (value === null) throw nullSchemaName();
  return String(value);
}

function savepoint({ database, settings }: Session, { name: { name } }: Savepoint): void {
  if (settings.dialect === 'derby') {
    if (name.startsWith('SYS')) throw reservedSavepointName(name);
    if (savepointNames(database).length > 0) throw tooManySavepoints();
  }
  if (database.inTransaction) setSavepoint(database, name);
}
