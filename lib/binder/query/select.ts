// SELECT, whose clauses apply in this order: FROM, WHERE, GROUP BY, HAVING, windows, the list, DISTINCT and ORDER BY.
import { ref } from '../../../codegen/ir/build.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { AggregateCall, Plan } from '../../../codegen/ir/plan.js';
import type { Expression, Select, SortKey } from '../../../grammar/index.js';
import type { BindContext } from '../context.js';
import { bindCondition } from '../expressions/index.js';
import { nestedScope, type Scope } from '../scope.js';
import { planAggregation } from './aggregation.js';
import { QueryBlock } from './block.js';
import { checkDerbySelect, constantsFirst } from './derby-limits.js';
import { tooManyItems } from './errors/index.js';
import { firstOfEach } from './first-of-each.js';
import { bindFrom } from './from.js';
import { bindGroupBy } from './group-by.js';
import { bindSelectOrder, planSort, type SelectSortKey, sortKeyOf } from './order-by.js';
import { fixesJoinOrder } from './overrides.js';
import {
  type BoundQuery,
  type ExpectedTypes,
  groupingKeys,
  Projection,
  queryOf,
  requireOrderable,
  restrict,
} from './relations.js';
import { bindItem, expandItems, type ResultItem } from './select-list.js';
import { nameWindows, planWindows } from './windows.js';

const MAX_RESULTS = 10_000;
const MAX_KEYS = 2000;

export interface SelectOptions {
  readonly orderBy?: readonly SortKey[];
  readonly expectedTypes?: ExpectedTypes;
  /** All that matters is whether there is a row, so the list is checked but not computed. */
  readonly withoutValues?: boolean;
}

export function bindSelect(syntax: Select, outer: Scope, options: SelectOptions): BoundQuery {
  const { context } = outer;
  const { orderBy = [], expectedTypes, withoutValues } = options;
  const from = bindFrom(syntax.from, outer, {
    fixedOrder: fixesJoinOrder(syntax.fromProperties),
    expectedTypes: repeatsSubquery(syntax) ? expectedTypes : undefined,
  });
  const input = nestedScope(outer, 'WHERE', from.ranges, from.columns);
  const items = expandItems(syntax.items, input);
  if (items.length > MAX_RESULTS) throw tooManyItems('A select list', MAX_RESULTS, syntax.span);
  if (syntax.groupBy.length > MAX_KEYS) throw tooManyItems('GROUP BY', MAX_KEYS, syntax.groupBy[MAX_KEYS].span);
  if (orderBy.length > MAX_KEYS) throw tooManyItems('ORDER BY', MAX_KEYS, orderBy[MAX_KEYS].span);
  const where = syntax.where && bindCondition(syntax.where, input);

  const grouping =
    syntax.groupBy.length > 0 ? bindGroupBy(syntax.groupBy, items, { ...input, clause: 'GROUP BY' }) : undefined;
  const block = new QueryBlock(grouping, nameWindows(syntax.windows));
  const output: Scope = { ...input, clause: 'SELECT', block };
  const values = items.map((item, i) => bindItem(item, output, expectedTypes?.[i]));
  const later: Scope = { ...output, aliases: aliasesOf(syntax, context) };
  const sortKeys = bindSelectOrder(orderBy, items, values, syntax.distinct, { ...later, clause: 'ORDER BY' });
  const onKeys = (syntax.distinctOn ?? []).map((expression): SortKey => ({
    kind: 'SortKey',
    expression,
    descending: false,
    span: expression.span,
  }));
  const distinctOn = bindSelectOrder(onKeys, items, values, false, { ...later, clause: 'ORDER BY' });
  if (withoutValues) block.ungrouped.length = 0;
  const having = syntax.having && bindCondition(syntax.having, { ...later, clause: 'HAVING' });
  if (context.dialect === 'derby') checkDerbySelect(syntax, items, orderBy, block);

  let plan = restrict(
    from.plan,
    where && context.dialect === 'derby' ? constantsFirst(where) : where,
    syntax.where?.span,
  );
  if (grouping || having || block.aggregates.length > 0) plan = planAggregation(plan, block, context);
  plan = restrict(plan, having, syntax.having?.span);
  if (withoutValues) return { plan, columns: [] };
  if (syntax.distinct) items.forEach(({ span }, i) => requireOrderable(values[i].type, 'DISTINCT', span, context));
  return planResults(
    planWindows(plan, block),
    items,
    values,
    { sortKeys, distinct: syntax.distinct, distinctOn },
    input,
  );
}

/** Whether it is `SELECT * FROM (...) t`, whose columns are just those of the subquery. */
function repeatsSubquery({ items, from }: Select): boolean {
  return items.length === 1 && items[0].kind === 'AllColumns' && from.length === 1 && from[0].kind === 'DerivedTable';
}

/** An alias that two items have stands for neither. */
function aliasesOf({ items }: Select, { dialect }: BindContext): Map<string, Expression> | undefined {
  if (dialect === 'derby') return undefined;
  const aliases = new Map<string, Expression>();
  const repeated = new Set<string>();
  for (const item of items) {
    if (item.kind === 'AllColumns' || !item.alias) continue;
    if (aliases.has(item.alias.name)) repeated.add(item.alias.name);
    aliases.set(item.alias.name, item.expression);
  }
  for (const name of repeated) aliases.delete(name);
  return aliases;
}

type Arrangement = Readonly<{
  sortKeys: readonly SelectSortKey[];
  distinct: boolean;
  distinctOn: readonly SelectSortKey[];
}>;

function planResults(
  input: Plan,
  items: readonly ResultItem[],
  values: readonly Expr[],
  { sortKeys, distinct, distinctOn }: Arrangement,
  scope: Scope,
): BoundQuery {
  const { ids } = scope.context;
  const projection = new Projection(ids);
  const passed = new Set<Column>();
  let columns = items.map(({ key, unnamed, term }, i) => {
    const value = values[i];
    const isOwnColumn = value.kind === 'ColumnRef' && term.found?.level === scope;
    if (isOwnColumn && value.nullable === value.column.nullable && !passed.has(value.column)) {
      passed.add(value.column);
      return value.column;
    }
    return projection.add(unnamed ? 'value' : key, value);
  });
  const columnOf = ({ by }: SelectSortKey): Column =>
    typeof by === 'number' ? columns[by] : projection.add('order', by);
  let sortColumns = sortKeys.map(columnOf);
  const partitionBy = distinctOn.map((key) => ref(columnOf(key)));
  let plan = projection.over(input);
  if (distinct) {
    // A sort key outside the list must not tell rows apart, so each row that is left takes its least.
    const keys = groupingKeys(columns, ids);
    const aggregates: AggregateCall[] = [];
    columns = keys.map(({ column }) => column);
    sortColumns = sortKeys.map(({ by }, i) => {
      if (typeof by === 'number') return columns[by];
      const column = ids.copy(sortColumns[i]);
      aggregates.push({ column, function: 'MIN', args: [ref(sortColumns[i])], distinct: false });
      return column;
    });
    plan = { kind: 'Aggregate', input: plan, keys, aggregates };
  }
  const keys = sortKeys.map(({ syntax }, i) => ({ syntax, value: ref(sortColumns[i]) }));
  if (partitionBy.length > 0) plan = firstOfEach(plan, partitionBy, keys.map(sortKeyOf), ids);
  return queryOf({ plan: planSort(plan, keys), columns }, items);
}
