import { CompileError, locate } from '../../grammar/index.js';
import { isDdl } from '../catalog/ddl/index.js';
import { NO_FILE } from '../compile/options.js';
import { draftDdl } from './ddl.js';
import { statementFor } from './execute.js';
import type { Session } from './session.js';
import type { Statement } from './statement.js';
import type { PreparedStatement } from './types.js';

export function prepare(session: Session, sql: string): PreparedStatement<unknown> {
  const statement = statementFor(session, sql);
  const { database } = session;
  check(session, statement);
  return {
    sql,
    get columns() {
      return statement.compiled.activation.columns;
    },
    get parameters() {
      return statement.compiled.activation.parameters;
    },
    all: (params) => statement.compiled.activation.all(database, params),
    get: (params) => statement.compiled.activation.get(database, params),
    values: (params) => statement.compiled.activation.values(database, params),
    each: (params, visit) => statement.compiled.activation.each(database, params, visit),
    open(params, options) {
      const { activation, reliance } = statement.compiled;
      return session.cursors.track(reliance, () => activation.open(database, params, options));
    },
    run: (params) => statement.compiled.activation.run(database, params),
  };
}

/** Raises the faults in a statement's text now. Whether DDL's names are free and its rows fit is known only later. */
function check(session: Session, statement: Statement): void {
  const { syntax, text } = statement.source;
  if (!isDdl(syntax)) return void statement.compiled;
  try {
    draftDdl(session, syntax, session.schema);
  } catch (error) {
    if (!(error instanceof CompileError && error.sqlState.startsWith('X0'))) throw locate(error, text, NO_FILE);
  }
}
