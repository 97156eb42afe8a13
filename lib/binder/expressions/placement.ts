// What the definition of a table may not depend on.
import type { Span } from '../../../grammar/index.js';
import type { Scope } from '../scope.js';
import { notInDefinition } from './errors.js';

/** For parameters and subqueries. */
export function forbidInDefinition(what: string, scope: Scope, span: Span): void {
  if (scope.clause === 'DEFAULT') throw notInDefinition(what, scope.clause, span);
  forbidChanging(what, scope, span);
}

/** For values that change with time or with the session, which a default may use. */
export function forbidChanging(what: string, { clause }: Scope, span: Span): void {
  if (clause === 'CHECK' || clause === 'GENERATED') throw notInDefinition(what, clause, span);
}
