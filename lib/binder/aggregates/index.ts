// Calls whose value comes from more than one row.
import type { Expr } from '../../../codegen/ir/expression.js';
import type { AggregateCall } from '../../../codegen/ir/plan.js';
import type { Expression, FunctionCall, SortKey } from '../../../grammar/index.js';
import type { BindContext } from '../context.js';
import { notInDerby } from '../expressions/errors.js';
import { bindCondition } from '../expressions/logic.js';
import { checkArity, checkPlainCall } from '../functions/call-forms.js';
import type { Site } from '../functions/definition.js';
import { misplacedClause, missingClause } from '../functions/errors.js';
import { bindGrouping, bindSortKeys, enterAggregate, enterWindow } from '../query/index.js';
import { findCalled } from '../routines/resolve.js';
import { isOrderable } from '../types/compatibility.js';
import type { Aggregate, Collect } from './definition.js';
import { distinctNotOrderable, unsupportedInWindow } from './errors.js';
import { evaluatedOnce } from './evaluated-once.js';
import { ADDED_AGGREGATES, DERBY_AGGREGATES } from './standard.js';
import { bindWindowFunction, isWindowFunction, WINDOW_FUNCTIONS } from './windows.js';

/** These are NULL for some groups that have values. */
const NEEDING_SEVERAL = /^(?:STDDEV|VARIANCE|\w+_SAMP|CORR)$/;

function aggregateNamed(name: string): Aggregate | undefined {
  if (Object.hasOwn(DERBY_AGGREGATES, name)) return DERBY_AGGREGATES[name];
  return Object.hasOwn(ADDED_AGGREGATES, name) ? ADDED_AGGREGATES[name] : undefined;
}

export function aggregateNames(): string[] {
  return [DERBY_AGGREGATES, ADDED_AGGREGATES, WINDOW_FUNCTIONS].flatMap((table) => Object.keys(table));
}

/** Whether a call makes its query a grouped one. */
export function isAggregateCall(call: FunctionCall, context: BindContext): boolean {
  if (call.over) return false;
  const routine = findCalled(call, context);
  return routine
    ? routine.kind === 'aggregate'
    : !call.name.schema && aggregateNamed(call.name.name.name) !== undefined;
}

/** Binds an aggregate, a window function or GROUPING. Any other name gives undefined. */
export function bindAggregateCall(site: Site): Expr | undefined {
  const { name, call, dialect, span } = site;
  const aggregate = aggregateNamed(name);
  if (!aggregate && !isWindowFunction(name) && name !== 'GROUPING') return undefined;
  if (dialect === 'derby' && name !== 'ROW_NUMBER' && !Object.hasOwn(DERBY_AGGREGATES, name)) {
    throw notInDerby(`The function ${name}`, '42Y03', span);
  }
  if (aggregate) return bindAggregate(aggregate, site);
  if (isWindowFunction(name)) return bindWindowFunction(name, site);
  checkPlainCall(site);
  checkArity([1, 31], site);
  return bindGrouping(call, site.scope);
}

export function bindAggregate(aggregate: Aggregate, outer: Site): Expr {
  const { name, call, dialect, span } = outer;
  const { written, order } = argumentsOf(aggregate, outer);
  if (call.over && call.distinct) throw unsupportedInWindow('DISTINCT', span);
  if (call.over && order.length > 0) throw unsupportedInWindow('ORDER BY among its arguments', span);
  if (dialect === 'derby' && call.distinct && /_(?:POP|SAMP)$/.test(name))
    throw notInDerby(`${name}(DISTINCT ...)`, '42XAS', span);

  const collector = call.over
    ? { ...enterWindow(call, outer.scope), mayBeEmpty: !!call.over.frame || !!call.over.base }
    : enterAggregate(call, outer.scope);
  const site = { ...outer, scope: collector.scope };
  const given = written.map((argument, i) => aggregate.slots[i](argument, site));
  const unordered = call.distinct && given.find(({ type }) => !isOrderable(type, dialect));
  if (unordered) throw distinctNotOrderable(unordered.type, span);
  const condition = call.filter && bindCondition(call.filter, site.scope);
  const { args, filter } = evaluatedOnce(given, condition, collector.inputs, site.scope.context);
  const keys = bindSortKeys(order, site.scope);
  const orderBy = aggregate.order === 'inside' && keys.length > 0 ? keys : undefined;

  const mayLackRows = collector.mayBeEmpty || filter !== undefined || NEEDING_SEVERAL.test(name);
  const collect: Collect = (kind, operands, type) => {
    const skipsNull = typeof kind === 'string' || kind.skipsNull;
    const isUsers = typeof kind === 'object' && kind.routine !== undefined;
    const nullable =
      kind !== 'COUNT' && (mayLackRows || isUsers || (skipsNull && operands.some((operand) => operand.nullable)));
    const distinct = call.distinct && kind !== 'MIN' && kind !== 'MAX';
    const bound: Omit<AggregateCall, 'column'> = { function: kind, args: operands, distinct, filter, orderBy };
    return collector.add(bound, type, nullable);
  };
  return aggregate.apply(args, collect, site);
}

/** The arguments in the order of the slots, and the order in which their values are to come. */
function argumentsOf(
  { slots, order }: Aggregate,
  site: Site,
): { written: readonly Expression[]; order: readonly SortKey[] } {
  const { name, call, span } = site;
  if (call.star) {
    if (name !== 'COUNT' || call.distinct) throw misplacedClause(name, '*', span);
    return { written: [], order: [] };
  }
  if (order === 'within') {
    if (call.withinGroup.length !== 1) throw missingClause(name, 'WITHIN GROUP (ORDER BY ...) with one value', span);
    if (call.orderBy.length > 0) throw misplacedClause(name, 'ORDER BY among its arguments', span);
    checkArity([slots.length - 1, slots.length - 1], site);
    return { written: [...call.args, call.withinGroup[0].expression], order: [] };
  }
  if (call.withinGroup.length > 0 && order !== 'inside') throw misplacedClause(name, 'WITHIN GROUP', span);
  checkArity([slots.length, slots.length], site);
  return { written: call.args, order: [...call.orderBy, ...call.withinGroup] };
}
