import { badArgument } from '../compile/errors.js';
import { settingsOf } from '../compile/options.js';
import { attach } from './attach.js';
import { execute, executeScript } from './execute.js';
import { createHost } from './host.js';
import { prepare } from './prepare.js';
import { Session } from './session.js';
import type { Connection, ConnectOptions, PreparedStatement } from './types.js';

export { type ExplainOptions, explainStatement, type Explanation } from './explain.js';
export type { Session };

/** For tools that also need the catalog or plans. `connectionTo` gives its public face. */
export function openSession(options: ConnectOptions = {}): Session {
  const settings = settingsOf(options, ['modules']);
  const { modules = {} } = options;
  if (typeof modules !== 'object' || modules === null) throw badArgument('The option modules', 'an object');
  const session: Session = new Session({ ...settings, host: createHost(modules, () => connectionTo(session)) });
  return session;
}

export function connectionTo(session: Session): Connection {
  return {
    get inTransaction() {
      return session.database.inTransaction;
    },
    exec: (script) => executeScript(session, script),
    attach: (name, rows) => attach(session, name, rows),
    execute: (sql, params) => execute(session, sql, params),
    prepare: <Row>(sql: string) => prepare(session, sql) as PreparedStatement<Row>,
    transaction: (work) => session.ending(() => session.database.transaction(work)),
    begin: () => session.begin(),
    commit: () => session.commit(),
    rollback: () => session.rollback(),
  };
}
