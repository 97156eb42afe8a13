import { rowCountNotInteger } from '../errors.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { listItems, permitStored, requireValue } from './expressions.js';
import { bigInteger } from './literals.js';
import { plainWord } from './names.js';
import { one } from './nodes.js';

export type RowLimits = Partial<Pick<S.Query, 'offset' | 'fetch' | 'jdbcLimit'>>;
export type QueryTail = RowLimits & Partial<Pick<S.Query, 'orderBy'>>;

export function query(body: S.QueryBody, tail: QueryTail | undefined, span: S.Span): S.Query {
  const { orderBy = [], offset, fetch, jdbcLimit = false } = tail ?? {};
  return { kind: 'Query', with: undefined, body, orderBy, offset, fetch, jdbcLimit, span };
}

/** A parenthesized query keeps its own node only if it has clauses of its own. */
export function asBody(inner: S.Query): S.QueryBody {
  return inner.with || inner.orderBy.length > 0 || inner.offset || inner.fetch ? inner : inner.body;
}

/** Derby reads a second opening parenthesis as the start of an expression or a table, never of a query. */
export function nested(inner: S.Query, cx: Context): S.Query {
  let first = inner.body;
  while (first.kind === 'SetOperation') first = first.left;
  if (!inner.with && first.span.start > inner.span.start)
    cx.extension('a subquery that starts with a parenthesis', inner.span);
  return inner;
}

export function withTables([common, inner]: readonly [S.With, S.Query], span: S.Span): S.Query {
  return { ...(inner.with ? query(inner, undefined, span) : inner), with: common, span };
}

export function setOperation(
  [left, operator, all, right]: readonly [S.QueryBody, S.SetOperation['operator'], boolean, S.QueryBody],
  span: S.Span,
): S.SetOperation {
  return { kind: 'SetOperation', operator, all, left, right, span };
}

export function sortKey(
  [expression, order, nulls]: readonly [S.Expression, 'ASC' | 'DESC' | undefined, S.SortKey['nulls']],
  span: S.Span,
  cx: Context,
): S.SortKey {
  requireValue(expression, cx);
  return { kind: 'SortKey', expression, descending: order === 'DESC', nulls, span };
}

function rowCount(count: S.Expression, cx: Context): S.Expression {
  if (count.kind === 'NumberLiteral' && count.form === 'approximate') throw rowCountNotInteger(count.span, '42X01');
  if (count.kind === 'NumberLiteral' && bigInteger(count) === undefined) throw rowCountNotInteger(count.span, '42X20');
  const isPlain = (count.kind === 'NumberLiteral' || count.kind === 'Parameter') && cx.parenthesesAround(count) === 0;
  if (!isPlain) cx.extension('a computed row count', count.span);
  return count;
}

export function offset(
  [count, rows]: readonly [S.Expression, string | undefined],
  span: S.Span,
  cx: Context,
): S.Expression {
  if (!rows) cx.extension('OFFSET without ROWS', span);
  return rowCount(count, cx);
}

export function fetch(
  [, count]: readonly [unknown, S.Expression | undefined, unknown],
  span: S.Span,
  cx: Context,
): S.Expression {
  return count ? rowCount(count, cx) : one(span);
}

export function jdbcLimit(
  [limit, skipped]: readonly [S.Expression, S.Expression | undefined],
  _: S.Span,
  cx: Context,
): RowLimits {
  return { fetch: rowCount(limit, cx), offset: skipped && rowCount(skipped, cx), jdbcLimit: true };
}

export function valuesRow([row]: readonly [S.Expression], span: S.Span, cx: Context): S.ValuesRow {
  const items = listItems(row, cx);
  // The parentheses in VALUES (NULL) are the row's.
  for (const item of items) permitStored(item, cx, item === row ? 1 : 0);
  return { kind: 'ValuesRow', items, span };
}

export function select(
  [quantifier, items, fromClause, where, groupBy = [], having, windows = []]: readonly [
    'DISTINCT' | 'ALL' | readonly S.Expression[] | undefined,
    readonly S.SelectItem[],
    readonly [readonly S.Property[] | undefined, readonly S.TableReference[]] | undefined,
    S.Expression | undefined,
    readonly S.GroupingElement[] | undefined,
    S.Expression | undefined,
    readonly S.WindowDefinition[] | undefined,
  ],
  span: S.Span,
  cx: Context,
): S.Select {
  const star = items.length > 1 ? items.find((item) => item.kind === 'AllColumns' && !item.table) : undefined;
  if (star) cx.extension('* beside other select items', star.span);
  if (!fromClause) cx.extension('SELECT without FROM', span);
  const [fromProperties = [], from = []] = fromClause ?? [];
  const distinct = quantifier === 'DISTINCT';
  const node: S.Select = {
    kind: 'Select',
    distinct,
    items,
    from,
    fromProperties,
    where,
    groupBy,
    having,
    windows,
    span,
  };
  return typeof quantifier === 'object' ? { ...node, distinctOn: quantifier } : node;
}

function groupingSet(expression: S.Expression, cx: Context): S.GroupingSet {
  const expressions = listItems(expression, cx);
  if (expressions.length > 1) cx.extension('a list in parentheses in GROUP BY', expression.span);
  requireValue(expression, cx);
  return { kind: 'GroupingSet', expressions, span: expression.span };
}

export function groupingElement([expression]: readonly [S.Expression], span: S.Span, cx: Context): S.GroupingElement {
  if (expression.kind === 'FunctionCall' && expression.args.length > 0 && cx.parenthesesAround(expression) === 0) {
    const word = plainWord(expression.name);
    const sets = (): S.GroupingSet[] => expression.args.map((argument) => groupingSet(argument, cx));
    if (word === 'ROLLUP') return { kind: 'Rollup', sets: sets(), span };
    if (word === 'CUBE') {
      // Derby looks for a function of that name.
      cx.extension(word, span, '42Y03');
      return { kind: 'Cube', sets: sets(), span };
    }
  }
  return groupingSet(expression, cx);
}

export function groupBy([elements]: readonly [S.GroupingElement[]], span: S.Span, cx: Context): S.GroupingElement[] {
  if (elements.length > 1 && elements.some(({ kind }) => kind === 'Rollup')) {
    cx.extension('ROLLUP beside other grouping elements', span);
  }
  return elements;
}
