// Where aggregates may stand, and the plan that computes them.
import { constant, ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { AggregateCall, Computed, Plan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import type { FunctionCall } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { BindContext } from '../context.js';
import { bindExpression } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { findNodes } from '../syntax-search.js';
import { INTEGER } from '../types/index.js';
import type { QueryBlock } from './block.js';
import { sameTree } from './equivalence.js';
import * as errors from './errors/index.js';
import { sameTerm, termOf } from './group-by.js';
import { planGroupingSets } from './grouping-sets.js';
import { lookUp } from './lookup.js';

const MAX_GROUPING_ARGUMENTS = 31;

export interface AggregateSite {
  /** The scope of the arguments, of FILTER and of ORDER BY. */
  readonly scope: Scope;
  /** Whether a group may have no rows. */
  readonly mayBeEmpty: boolean;
  /** Takes the values that are computed before the calls. */
  readonly inputs: Computed[];
  /** Has the block compute a call, once for all its uses. */
  add(call: Omit<AggregateCall, 'column'>, type: SqlType, nullable: boolean): Expr;
}

export function enterAggregate(syntax: FunctionCall, scope: Scope): AggregateSite {
  const owner = ownerOf(syntax, scope);
  const { block, context } = owner;
  if (owner.inside === 'aggregate') throw errors.nestedAggregate(syntax);
  if (!block) {
    // As in Derby, a wrong name is reported before a wrong place.
    for (const name of findNodes(syntax.args, 'ColumnReference', 'Query')) bindExpression(name, scope);
    throw errors.misplacedAggregate(syntax, owner.clause);
  }
  return {
    scope: { ...owner, block: undefined, inside: 'aggregate' },
    mayBeEmpty: block.grouping?.sets.some((set) => set.length === 0) ?? true,
    inputs: block.aggregateInputs,
    add(call, type, nullable) {
      const isRepeatable = !call.args.some(isVolatile) && !(call.filter && isVolatile(call.filter));
      const isSame = ({ column, ...known }: AggregateCall): boolean =>
        sameTree(known, call) && sameTree(column.type, type);
      const same = isRepeatable ? block.aggregateIndex.find(call.args, isSame) : undefined;
      if (same) return ref(same.column, nullable);
      const column = context.ids.column(syntax.name.name.name.toLowerCase(), type, nullable);
      const added = { ...call, column };
      block.aggregates.push(added);
      block.aggregateIndex.add(call.args, added);
      return ref(column);
    },
  };
}

/**
 * By the standard, an aggregate of nothing but an outer query's columns belongs to that query. Derby has no such rule,
 * so it applies only where the aggregate cannot be the inner query's own, or where the outer one has a GROUP BY.
 */
function ownerOf(syntax: FunctionCall, scope: Scope): Scope {
  if (scope.context.dialect === 'derby' || !scope.parent?.parent) return scope;
  const levels = findNodes(syntax, 'ColumnReference', 'Query').map((name) => lookUp(name, scope)?.level ?? scope);
  let owner: Scope | undefined = scope;
  while (owner && !levels.includes(owner)) owner = owner.parent;
  if (!owner?.block) return scope;
  return owner.block.grouping || !scope.block || scope.ranges.length === 0 ? owner : scope;
}

/** GROUPING(a, b...) has a bit for each argument, which is set where the row's grouping set leaves that key out. */
export function bindGrouping(syntax: FunctionCall, scope: Scope): Expr {
  const { block, context } = scope;
  if (scope.inside === 'aggregate') throw errors.nestedAggregate(syntax);
  if (!block) throw errors.misplacedAggregate(syntax, scope.clause);
  if (syntax.args.length === 0 || syntax.args.length > MAX_GROUPING_ARGUMENTS) {
    throw errors.groupingArgumentCount(MAX_GROUPING_ARGUMENTS, syntax.span);
  }
  const keys = syntax.args.map((argument) => {
    const term = termOf(argument, scope);
    const position = block.grouping?.keys.findIndex((key) => sameTerm(key.term, term, scope)) ?? -1;
    if (position < 0) throw errors.notAGroupingKey(argument.span);
    return position;
  });
  if (block.grouping?.sets.length === 1) return constant(0, INTEGER);
  const column = context.ids.column('grouping', INTEGER, false);
  block.groupingCalls.push({ column, keys });
  return ref(column);
}

/** Groups the rows, once every clause of the block is bound. */
export function planAggregation(rows: Plan, block: QueryBlock, context: BindContext): Plan {
  const { grouping, aggregates, ungrouped } = block;
  if (ungrouped.length > 0) {
    const byNumber =
      context.dialect === 'derby' && grouping?.keys.some(({ term }) => term.syntax?.kind === 'NumberLiteral');
    throw errors.notGrouped(ungrouped[0], grouping !== undefined, byNumber);
  }
  const computed = block.aggregateInputs;
  const input: Plan = computed.length > 0 ? { kind: 'Project', input: rows, computed } : rows;
  if (grouping && grouping.sets.length > 1) return planGroupingSets(input, grouping, block, context.ids);
  const keys = (grouping?.keys ?? []).map(({ column, value }) => ({ column, value }));
  return { kind: 'Aggregate', input, keys: [...keys, ...block.dependents], aggregates };
}
