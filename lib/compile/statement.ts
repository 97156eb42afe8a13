import type { BoundStatement } from '../../codegen/ir/statement.js';
import type { Span, Statement } from '../../grammar/index.js';
import type { MigrationStep } from '../../runtime/migrations/index.js';
import { type Binding, bindStatement, type Executable } from '../binder/statement.js';
import type { Catalog } from '../catalog/index.js';
import { optimize, type Statistics } from '../optimizer/index.js';
import { tooComplex } from './errors.js';
import type { Settings } from './options.js';

const EXECUTABLE: ReadonlySet<Statement['kind']> = new Set([
  'QueryStatement',
  'Insert',
  'Update',
  'Delete',
  'Merge',
  'Truncate',
  'Call',
  'SetConstraints',
]);

export function isExecutable(syntax: Statement): syntax is Executable {
  return EXECUTABLE.has(syntax.kind);
}

export function bind(syntax: Executable, sql: string, catalog: Catalog, settings: Settings): Binding {
  const { dialect, recursionLimit } = settings;
  return bindStatement(syntax, { sql, catalog, dialect, recursionLimit });
}

export function plan(
  statement: BoundStatement,
  statistics: Statistics | undefined,
  settings: Settings,
): BoundStatement {
  return optimize(statement, { statistics, enabled: settings.optimize });
}

/** The parser bounds the depth of a statement, but views and triggers can still add up to more than the stack holds. */
export function withinStack<Result>(span: Span, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const overflowed = error instanceof Error && /call stack|too much recursion/i.test(error.message);
    throw overflowed && !('sqlState' in error) ? tooComplex(span) : error;
  }
}

/** The step with its statement, if it has one, in another form. */
export function mapStatement<From, To>(step: MigrationStep<From>, map: (statement: From) => To): MigrationStep<To> {
  if (step.kind === 'Defer') return { ...step, step: mapStatement(step.step, map) };
  return 'statement' in step ? { ...step, statement: map(step.statement) } : step;
}
