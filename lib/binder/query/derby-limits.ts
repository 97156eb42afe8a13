// What Derby refuses in a query that the default dialect runs.
import { and, conjunctsOf } from '../../../codegen/ir/build.js';
import { freeColumns } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import { hasSubquery } from '../../../codegen/ir/stability.js';
import type { Query, QueryBody, Select, SortKey } from '../../../grammar/index.js';
import { type ObjectName, qualify, sameName } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { levelsOf, type Scope } from '../scope.js';
import { findNodes } from '../syntax-search.js';
import type { QueryBlock } from './block.js';
import {
  repeatedSequence,
  sequenceInReorderedRows,
  severalDistinctAggregates,
  starInSubquery,
  tooManyColumns,
} from './errors/index.js';
import { hasAggregate } from './group-by.js';
import type { ResultItem } from './select-list.js';

const MAX_COLUMNS = 1012;

export function checkDerbySelect(
  syntax: Select,
  items: readonly ResultItem[],
  orderBy: readonly SortKey[],
  { aggregates }: QueryBlock,
): void {
  if (items.length > MAX_COLUMNS || orderBy.length > MAX_COLUMNS) throw tooManyColumns(MAX_COLUMNS, syntax.span);
  if (aggregates.length === 0 || syntax.groupBy.length > 0) return;
  const distinct = findNodes([syntax.items, orderBy], 'FunctionCall', 'Query').filter(
    ({ distinct, name }) => distinct && name.name.name !== 'MIN' && name.name.name !== 'MAX',
  );
  if (distinct.length > 1) throw severalDistinctAggregates(distinct[1].span);
}

/** Derby tests the parts of a condition that read no row first, so that no other part spares their errors. */
export function constantsFirst(condition: Expr): Expr {
  const conjuncts = conjunctsOf(condition);
  const readsRows = (conjunct: Expr): number => Number(freeColumns(conjunct).size > 0 || hasSubquery(conjunct));
  return conjuncts.every(readsRows) ? condition : and(conjuncts.toSorted((a, b) => readsRows(a) - readsRows(b)));
}

/** Derby advances a sequence in one place of a statement, and never for rows that it then filters, merges or sorts. */
export function checkDerbySequences(statement: object, { schema }: BindContext): void {
  const barred = [
    ...findNodes(statement, 'Query').filter(({ orderBy }) => orderBy.length > 0),
    ...findNodes(statement, 'Select').map((select) => (select.distinct ? select : [select.where, select.having])),
    ...findNodes(statement, 'Join').map(({ on }) => on),
  ];
  const misplaced = findNodes(barred, 'NextValue').at(0);
  if (misplaced) throw sequenceInReorderedRows(misplaced.span);
  const seen: ObjectName[] = [];
  for (const { sequence } of findNodes(statement, 'NextValue')) {
    const name = qualify(sequence, schema);
    if (seen.some((other) => sameName(other, name))) throw repeatedSequence(sequence);
    seen.push(name);
  }
}

export function checkDerbySubquery(
  query: Query,
  { block, clause, context }: Scope,
  use: 'exists' | 'value' | 'quantified',
): void {
  if (use !== 'exists') refuseStars(query);
  if (block && clause !== 'HAVING' && (use !== 'value' || hasAggregate(query, { context }))) {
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
  const ranges = levelsOf(scope).flatMap((level) => level.ranges.filter((range) => range.qualifiedOnly));
  return { context, clause, commonTables, ranges, columns: [] };
}
