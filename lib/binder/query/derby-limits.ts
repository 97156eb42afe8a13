// What Derby refuses in a query that the default dialect runs.
import type { Query, QueryBody, Select, SortKey } from '../../../grammar/index.js';
import type { Scope } from '../scope.js';
import type { QueryBlock } from './block.js';
import { starInSubquery, tooManyColumns } from './errors/index.js';
import { hasAggregate } from './group-by.js';
import type { ResultItem } from './select-list.js';

const MAX_COLUMNS = 1012;

export function checkDerbySelect(
  syntax: Select,
  items: readonly ResultItem[],
  orderBy: readonly SortKey[],
  block: QueryBlock,
): void {
  void block;
  if (items.length > MAX_COLUMNS || orderBy.length > MAX_COLUMNS) throw tooManyColumns(MAX_COLUMNS, syntax.span);
}

export function checkDerbySubquery(
  query: Query,
  { block, clause }: Scope,
  use: 'exists' | 'value' | 'quantified',
): void {
  if (use !== 'exists') refuseStars(query);
  if (block && clause !== 'HAVING' && (use !== 'value' || hasAggregate(query))) {
    block.noteUngrouped({ clause, span: query.span });
  }
}

function refuseStars(query: Query): void {
  const pending: QueryBody[] = [query];
  for (let body = pending.pop(); body; body = pending.pop()) {
    if (body.kind === 'Query') pending.push(body.body);
    else if (body.kind === 'SetOperation') pending.push(body.right, body.left);
    const star = body.kind === 'Select' ? body.items.find((item) => item.kind === 'AllColumns') : undefined;
    if (star) throw starInSubquery(star.span);
  }
}

/** In Derby, ON and a derived table see no enclosing query. A trigger's transition rows stay visible. */
export function withoutOuterQueries(scope: Scope): Scope {
  const { context, clause, commonTables } = scope;
  if (context.dialect !== 'derby') return scope;
  const ranges = [];
  for (let level: Scope | undefined = scope; level; level = level.parent) {
    ranges.push(...level.ranges.filter((range) => range.qualifiedOnly));
  }
  return { context, clause, commonTables, ranges, columns: [] };
}
