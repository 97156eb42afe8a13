import type { BoundStatement, Query } from '../../codegen/ir/statement.js';
import type { Write } from '../../codegen/ir/write.js';
import type { Call, DmlStatement, QueryStatement, SetConstraints } from '../../grammar/index.js';
import { type BindOptions, createContext, type Warning } from './context.js';
import type { Dependency } from './dependencies.js';
import { bindCursor } from './query/cursor.js';
import { checkDerbySequences } from './query/derby-limits.js';
import { bindCallStatement } from './routines/call.js';
import { rootScope, type Scope } from './scope.js';
import { bindWrite } from './write/index.js';

/** The statements that compile to an activation. */
export type Executable = QueryStatement | DmlStatement | SetConstraints | Call;

export interface Binding {
  readonly statement: BoundStatement;
  readonly warnings: readonly Warning[];
  readonly dependencies: readonly Dependency[];
}

/** Resolves the names in a statement, types its expressions, and gives a plan that is right but not yet fast. */
export function bindStatement(syntax: Executable, options: BindOptions & Readonly<{ sql: string }>): Binding {
  const context = createContext(options);
  const body = bindBody(syntax, rootScope(context));
  const { parameters, ids, warnings, dependencies } = context;
  const used = dependencies.list();
  if (options.dialect === 'derby' && used.some(({ kind }) => kind === 'sequence')) checkDerbySequences(syntax, context);
  return {
    statement: { sql: options.sql, span: syntax.span, parameters: parameters.list(), body, nextId: ids.count },
    warnings,
    dependencies: used,
  };
}

function bindBody(syntax: Executable, scope: Scope): Query | Write {
  if (syntax.kind === 'Call') return bindCallStatement(syntax, scope);
  return syntax.kind === 'QueryStatement' ? bindCursor(syntax, scope) : bindWrite(syntax, scope);
}
