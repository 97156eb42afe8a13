// ORDER BY. A key is a position, the name of a result column, or an expression.
import { ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan, SortKey } from '../../../codegen/ir/plan.js';
import type * as syntax from '../../../grammar/index.js';
import { bindExpression } from '../expressions/index.js';
import { nestedScope, rangeOf, type Scope } from '../scope.js';
import { findNodes } from '../syntax-search.js';
import type { Term } from './block.js';
import { sameTree } from './equivalence.js';
import * as errors from './errors/index.js';
import { sameTerm, termOf } from './group-by.js';
import { lookUp, rangesNamed, rangeWith } from './lookup.js';
import { type BoundQuery, relationOf, requireOrderable } from './relations.js';
import type { ResultItem } from './select-list.js';
import { unchain } from './set-operations.js';

const LARGEST_INTEGER = 2 ** 31 - 1;

/** `by` is the position of an item of the list, or a value of its own. */
export type SelectSortKey = Readonly<{ syntax: syntax.SortKey; by: number | Expr }>;

type BoundKey = Readonly<{ syntax: syntax.SortKey; value: Expr }>;

/** NULL sorts above every value. */
export function sortKeyOf({ syntax: { descending, nulls }, value }: BoundKey): SortKey {
  return { value, descending, nullsFirst: nulls ? nulls === 'FIRST' : descending };
}

export function planSort(input: Plan, keys: readonly BoundKey[]): Plan {
  return keys.length === 0 ? input : { kind: 'Sort', input, keys: keys.map(sortKeyOf), span: keys[0].syntax.span };
}

/** The ORDER BY of a window or an aggregate, where every key is an expression. */
export function bindSortKeys(keys: readonly syntax.SortKey[], scope: Scope): SortKey[] {
  return keys.map((key) => {
    const value = bindExpression(key.expression, scope);
    requireOrderable(value.type, 'ORDER BY', key.span, scope.context);
    return sortKeyOf({ syntax: key, value });
  });
}

export function bindSelectOrder(
  keys: readonly syntax.SortKey[],
  items: readonly ResultItem[],
  values: readonly Expr[],
  distinct: boolean,
  scope: Scope,
): SelectSortKey[] {
  return keys.map((key) => {
    const { expression } = key;
    const by =
      positionIn(expression, items.length) ?? findItem(expression, items, scope) ?? bindExpression(expression, scope);
    if (typeof by !== 'number' && distinct) requireSelected(expression, items, scope);
    requireOrderable((typeof by === 'number' ? values[by] : by).type, 'ORDER BY', key.span, scope.context);
    return { syntax: key, by };
  });
}

function positionIn(key: syntax.Expression, count: number): number | undefined {
  if (key.kind !== 'NumberLiteral' || key.form !== 'integer') return undefined;
  const position = Number(key.text);
  if (position > LARGEST_INTEGER) return undefined;
  if (position < 1 || position > count) throw errors.positionOutOfRange(key.text, count, key.span);
  return position - 1;
}

function findItem(key: syntax.Expression, items: readonly ResultItem[], scope: Scope): number | undefined {
  if (key.kind === 'ColumnReference') {
    const named = key.parts.length === 1 ? findNamedItem(key, items, scope) : undefined;
    if (named !== undefined) return named;
    if (scope.context.dialect === 'derby') requireOwnTable(key, scope);
  }
  const term = termOf(key, scope);
  const position = items.findIndex((item) => sameTerm(item.term, term, scope));
  return position < 0 ? undefined : position;
}

/** A name finds an item by its alias or by its column. To Derby the two count alike; otherwise the alias comes first. */
function findNamedItem(key: syntax.ColumnReference, items: readonly ResultItem[], scope: Scope): number | undefined {
  const [{ name }] = key.parts;
  const isCalled = (item: ResultItem): boolean => item.name === name && !item.unnamed;
  const isEither = (item: ResultItem): boolean =>
    isCalled(item) || (!item.unnamed && item.term.found?.column.name === name && item.term.found.fields.length === 0);
  const isDerby = scope.context.dialect === 'derby';
  const matches = items.filter(!isDerby && items.some(isCalled) ? isCalled : isEither);
  const terms = matches.map(({ term }) => term);
  if (isDerby) terms.push(...derbyRivals(key, matches, scope));
  if (terms.some((term) => !sameTerm(terms[0], term, scope))) throw errors.ambiguousResultName('ORDER BY', key);
  const [first] = matches;
  return first && items.indexOf(first);
}

/** What else the name means to Derby: a column of FROM if only a star has it, or else a grouping column. */
function derbyRivals(key: syntax.ColumnReference, matches: readonly ResultItem[], scope: Scope): Term[] {
  if (matches.every(({ term }) => !term.syntax)) return [termOf(key, scope)];
  const grouped = (scope.block?.grouping?.keys ?? []).map(({ term }) => term);
  return grouped.filter(({ found }) => found?.column.name === key.parts[0].name);
}

/** Derby sorts by no column of an outer query, and here takes no schema before a correlation name. */
function requireOwnTable(key: syntax.ColumnReference, scope: Scope): void {
  const found = lookUp(key, scope);
  if (!found) return;
  const [schema, table] = key.parts;
  const isOuter = found.level !== scope && !rangeWith(found.column, found.level.ranges)?.qualifiedOnly;
  if (isOuter || (key.parts.length === 3 && rangesNamed(scope, schema.name, table.name, false).length === 0)) {
    throw errors.foreignSortColumn(key);
  }
}

/** With DISTINCT, a key may use only what the list has. */
function requireSelected(key: syntax.Expression, items: readonly ResultItem[], scope: Scope): void {
  for (const reference of findNodes(key, 'ColumnReference')) {
    const term = termOf(reference, scope);
    const isAlias = !term.found && scope.aliases?.has(reference.parts[0].name);
    if (!isAlias && !items.some((item) => sameTerm(item.term, term, scope))) throw errors.sortKeyNotSelected(key.span);
  }
}

/** The ORDER BY of anything but a SELECT, which sees only the result columns. */
export function sortResults(query: BoundQuery, { body, orderBy }: syntax.Query, outer: Scope): BoundQuery {
  if (orderBy.length === 0) return query;
  const { context } = outer;
  const { columns } = query;
  const scope = nestedScope(outer, 'ORDER BY', [rangeOf({}, columns, relationOf(query).columns)]);
  const keys = orderBy.map((key) => {
    const { expression } = key;
    const position = positionIn(expression, columns.length) ?? findResult(expression, query, body, scope);
    const value = position === undefined ? bindExpression(expression, scope) : ref(columns[position].column);
    requireOrderable(value.type, 'ORDER BY', key.span, context);
    return { syntax: key, value };
  });
  return { plan: planSort(query.plan, keys), columns };
}

function findResult(
  key: syntax.Expression,
  { columns }: BoundQuery,
  body: syntax.QueryBody,
  scope: Scope,
): number | undefined {
  const isDerby = scope.context.dialect === 'derby';
  if (key.kind !== 'ColumnReference') {
    if (isDerby && body.kind !== 'Query') throw errors.sortExpressionUnsupported(body.kind, key.span);
    return undefined;
  }
  const isOneRow = body.kind === 'Values' && body.rows.length === 1;
  if (key.parts.length > 1) {
    if (isOneRow || lookUp(key, scope)) return undefined;
    throw errors.qualifiedSortColumn(key);
  }
  const [wanted] = key.parts;
  const matches = columns.filter(
    (column) =>
      (column.name === wanted.name || (column.inferred && column.key === wanted.name)) && !(column.unnamed && isDerby),
  );
  if (matches.length > 1 && !repeatsOneColumn(body, wanted.name)) throw errors.ambiguousResultName('ORDER BY', key);
  if (matches.length > 0) return columns.indexOf(matches[0]);
  throw isOneRow ? errors.columnNotFound(key, scope) : errors.sortColumnNotInResult(key, columns);
}

/** Whether the result columns called `name` are the same column in each SELECT, so that any of them will do. */
function repeatsOneColumn(body: syntax.QueryBody, name: string): boolean {
  const { first, steps } = unchain(body);
  return [first, ...steps.map(({ right }) => right)].every((operand) => {
    if (operand.kind !== 'Select') return false;
    const named = operand.items.flatMap((item) => {
      if (item.kind === 'AllColumns') return [];
      const own = item.expression.kind === 'ColumnReference' ? item.expression.parts.at(-1) : undefined;
      return (item.alias ?? own)?.name === name ? item.expression : [];
    });
    return named.length > 1 && named.every((expression) => sameTree(expression, named[0]));
  });
}
