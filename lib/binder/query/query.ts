import type { Query, QueryBody } from '../../../grammar/index.js';
import { unreachable } from '../../../runtime/unreachable.js';
import type { Scope } from '../scope.js';
import { bindWith } from './common-tables.js';
import { checkDerbySubquery } from './derby-limits.js';
import { sortResults } from './order-by.js';
import type { BoundQuery, ExpectedTypes } from './relations.js';
import { planLimit } from './row-counts.js';
import { withUniqueKeys } from './select-list.js';
import { bindSelect, type SelectOptions } from './select.js';
import { bindSetOperation } from './set-operations.js';
import { bindValues } from './values.js';

/** The query may refer to the columns of `scope`. */
export function bindQuery(syntax: Query, scope: Scope, expectedTypes?: ExpectedTypes): BoundQuery {
  return bindWith(syntax.with, scope, (inner) => bindClauses(syntax, inner, { expectedTypes }));
}

/** A query inside an expression. For EXISTS, the result may have no columns. */
export function bindSubquery(
  syntax: Query,
  scope: Scope,
  use: 'exists' | 'value' | 'quantified',
  expectedTypes?: ExpectedTypes,
): BoundQuery {
  const isDerby = scope.context.dialect === 'derby';
  if (isDerby) checkDerbySubquery(syntax, scope, use);
  const options = {
    expectedTypes: isDerby ? undefined : expectedTypes,
    withoutValues: use === 'exists' && !skipsDistinctRows(syntax),
  };
  const { plan, columns } = bindWith(syntax.with, scope, (inner) => bindClauses(syntax, inner, options));
  return { plan, columns: columns.length > 1 ? withUniqueKeys(columns) : columns };
}

/** Whether there is a row then depends on the values. */
function skipsDistinctRows({ body, offset }: Query): boolean {
  return offset !== undefined && body.kind === 'Select' && (body.distinct || body.distinctOn !== undefined);
}

function bindClauses(syntax: Query, scope: Scope, options: SelectOptions): BoundQuery {
  const { body, orderBy } = syntax;
  const { plan, columns } =
    body.kind === 'Select'
      ? bindSelect(body, scope, { ...options, orderBy })
      : sortResults(bindBody(body, scope, options.expectedTypes), syntax, scope);
  return { plan: planLimit(plan, syntax, scope), columns };
}

export function bindBody(syntax: QueryBody, scope: Scope, expectedTypes?: ExpectedTypes): BoundQuery {
  switch (syntax.kind) {
    case 'Select':
      return bindSelect(syntax, scope, { expectedTypes });
    case 'Values':
      return bindValues(syntax, scope, expectedTypes);
    case 'SetOperation':
      return bindSetOperation(syntax, scope, expectedTypes);
    case 'Query':
      return bindQuery(syntax, scope, expectedTypes);
    default:
      return unreachable(syntax);
  }
}
