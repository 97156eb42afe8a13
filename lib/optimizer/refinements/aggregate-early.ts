import { ref } from '../../../codegen/ir/build.js';
import { freeReferences, outputColumns } from '../../../codegen/ir/columns.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { Aggregate, AggregateCall, Computed, Plan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { expressionsOf } from '../../../codegen/ir/traverse.js';
import { isExact, isInteger, scaleOf, type SqlType } from '../../../runtime/values/index.js';
import { propagatedNulls } from '../analysis/nulls.js';
import { columnIds, isReferenceTo, usesOnly } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import type { Context } from '../context.js';
import { bounded, rowsOf } from '../estimates/rows.js';
import { project } from '../walk.js';
import { orValueOfNoRows } from '../rules/subquery-to-group-join.js';

/** Grouping twice pays only if the first time leaves far fewer rows. */
const LEAST_ROWS_PER_GROUP = 8;
const LEAST_ROWS = 5000;
/** Holds any partial sum, so that only the final one can overflow. */
const WIDEST_SUM = 60;

/**
 * Eager aggregation. If the aggregates draw only on the rows that stream into some joins, and many of those share a
 * join key, they are grouped by that key first. The joins then handle each group once.
 *
 *   before: Aggregate(SUM(o.total) by c.city, HashJoin(o.cid = c.id, o, c))
 *   after:  Aggregate(SUM(t) by c.city, HashJoin(o.cid = c.id, Aggregate(t = SUM(o.total) by o.cid, o), c))
 */
export function aggregateEarly(plan: Plan, context: Context): Plan {
  if (plan.kind !== 'Aggregate' || plan.keys.length === 0 || plan.aggregates.length === 0) return plan;
  if (!plan.aggregates.every(canBeSplit) || plan.keys.some(({ value }) => isVolatile(value))) return plan;
  const partials = plan.aggregates.map((call) => partialOf(call, context));
  const input = groupStream(
    plan.input,
    plan.keys.map(({ value }) => value),
    false,
    { partials, context },
  );
  return input ? combine(plan, input, partials, context) : plan;
}

function operandsOfCall({ args, filter }: AggregateCall): readonly Expr[] {
  return filter ? [...args, filter] : args;
}

/** Floating-point sums are left alone, because their rounding depends on the order. */
function canBeSplit(call: AggregateCall): boolean {
  if (typeof call.function !== 'string' || call.distinct || !operandsOfCall(call).every(isSafe)) return false;
  return call.function !== 'SUM' || isExact(call.column.type);
}

function partialOf(call: AggregateCall, { ids }: Context): AggregateCall {
  const { name, type, nullable } = call.column;
  const partialType: SqlType =
    call.function === 'SUM' ? { kind: 'DECIMAL', precision: WIDEST_SUM, scale: scaleOf(type) } : type;
  return { ...call, column: ids.column(name, partialType, nullable) };
}

type Task = Readonly<{ partials: readonly AggregateCall[]; context: Context }>;

/** The plan with its streamed rows grouped, as low as that pays. `above` holds the expressions that use its rows. */
function groupStream(plan: Plan, above: readonly Expr[], isJoined: boolean, task: Task): Plan | undefined {
  const here = (): Plan | undefined => (isJoined ? groupHere(plan, above, task) : undefined);
  if (plan.kind !== 'HashJoin' && plan.kind !== 'Project' && plan.kind !== 'Restrict') return here();
  const used = [...above, ...expressionsOf(plan)];
  if (used.some(isVolatile)) return undefined;
  const scaled = (before: Plan, after: Plan): number => bounded((rowsOf(plan) * rowsOf(after)) / rowsOf(before));
  if (plan.kind !== 'HashJoin') {
    const input = groupStream(plan.input, used, false, task);
    return input ? { ...plan, input, rows: scaled(plan.input, input) } : here();
  }
  const side = plan.build === 'left' ? 'right' : 'left';
  const isPadded = side === 'right' && plan.type === 'left';
  const ignoresPadding = ({ args }: AggregateCall): boolean => args.length === 1 && propagatedNulls(args[0]).length > 0;
  const streams =
    plan.type === 'inner' ||
    (side === 'left' && plan.type !== 'full') ||
    (isPadded && task.partials.every(ignoresPadding));
  const grouped = streams ? groupStream(plan[side], used, true, task) : undefined;
  if (!grouped) return here();
  return { ...plan, [side]: grouped, rows: Math.max(scaled(plan[side], grouped), isPadded ? rowsOf(plan.left) : 1) };
}

function groupHere(input: Plan, above: readonly Expr[], { partials, context }: Task): Plan | undefined {
  const own = columnIds(input);
  if (!partials.flatMap(operandsOfCall).every((operand) => usesOnly(operand, own))) return undefined;
  const carried = outputColumns(input).filter(({ id }) => above.some((expr) => freeReferences(expr).has(id)));
  if (carried.length !== 1 || !isInteger(carried[0].type)) return undefined;
  const [key] = carried;
  const rows = context.estimator.distinct(ref(key));
  if (rowsOf(input) < Math.max(LEAST_ROWS, rows * LEAST_ROWS_PER_GROUP)) return undefined;
  const value = above.find((expr) => isReferenceTo(key.id, expr)) ?? ref(key, true);
  return {
    kind: 'Aggregate',
    input,
    keys: [{ column: context.ids.columnFor(key.name, value), value }],
    carried,
    aggregates: partials,
    rows,
  };
}

function combine(plan: Aggregate, input: Plan, partials: readonly AggregateCall[], { ids }: Context): Plan {
  const counts: Computed[] = [];
  const aggregates = plan.aggregates.map((call, i): AggregateCall => {
    const args = [ref(partials[i].column, true)];
    if (call.function !== 'COUNT') return { column: call.column, function: call.function, args, distinct: false };
    const column: Column = ids.column(call.column.name, call.column.type, true);
    counts.push({ column: call.column, value: orValueOfNoRows(call, column) });
    return { column, function: 'SUM', args, distinct: false };
  });
  return project({ ...plan, input, aggregates }, counts);
}
