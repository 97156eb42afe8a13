import { conjunctsOf, ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Aggregate, Plan, UnionAll } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { expressionsOf, mapInputs, operandsOf } from '../../../codegen/ir/traverse.js';
import { isPadded, isString } from '../../../runtime/values/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { usesOnly, type IdSet } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { GROWTH_ALLOWANCE, inlinerOf, sizeOf, type Inliner } from '../analysis/substitution.js';
import { planOf, regionOf } from '../joins/region.js';
import { mapSubqueries, restrict } from '../walk.js';
import { distributeConjuncts, pushIntoFullJoin } from './push-into-joins.js';

/**
 * Tests each conjunct as early as it can be, so that fewer rows go on. One that can fail moves only where it meets
 * exactly the rows that it would have met, and a volatile one not at all.
 *
 *   before: Restrict(a.x > 0 AND a.k = b.k, Join(a, b))
 *   after:  Restrict(a.k = b.k, Join(Restrict(a.x > 0, a), b))
 */
export function pushPredicates(root: Plan): Plan {
  const intoSubqueries = (plan: Plan): Plan => mapSubqueries(mapInputs(plan, intoSubqueries), pushPredicates);
  return intoSubqueries(push(root, []));
}

/** A plan that yields the rows of the given one that pass the conjuncts, tested in order. */
function push(plan: Plan, conjuncts: readonly Expr[]): Plan {
  switch (plan.kind) {
    case 'Restrict':
      return push(plan.input, [...conjunctsOf(plan.predicate), ...conjuncts]);
    case 'Join': {
      const region = regionOf(plan, conjuncts);
      const [{ plan: first }] = region.members;
      if (region.members.length === 1 && first.kind === 'Join')
        return restrict(pushIntoFullJoin(first, push), conjuncts);
      return planOf(distributeConjuncts(region, push));
    }
    case 'Project':
      return pushThrough(plan, conjuncts, () => inlinerOf(plan.computed));
    case 'Sort':
    case 'With':
      return pushThrough(plan, conjuncts, () => (conjunct) => conjunct);
    case 'Aggregate':
      return pushThrough(plan, conjuncts, () => belowAggregate(plan));
    case 'Window': {
      const partition = new Set(plan.partitionBy.flatMap((key) => (key.kind === 'ColumnRef' ? key.column.id : [])));
      return pushThrough(plan, conjuncts, () => (test) => (decidesWholeGroups(test, partition) ? test : undefined));
    }
    case 'UnionAll':
      return pushIntoUnion(plan, conjuncts);
    default:
      return restrict(
        mapInputs(plan, (input) => push(input, [])),
        conjuncts,
      );
  }
}

/** Sorts conjuncts into those that go below a node, as `translate` rewrites them, and those that stay above it. */
function split(conjuncts: readonly Expr[], translate: Inliner): [below: Expr[], above: Expr[]] {
  const [below, above]: Expr[][] = [[], []];
  for (const conjunct of conjuncts) {
    const moved = isVolatile(conjunct) ? undefined : translate(conjunct);
    if (moved && (above.length === 0 || isSafe(moved))) below.push(moved);
    else above.push(conjunct);
  }
  return [below, above];
}

function pushThrough(
  plan: Extract<Plan, { input: Plan }>,
  conjuncts: readonly Expr[],
  translator: () => Inliner,
): Plan {
  const blocked = conjuncts.length === 0 || expressionsOf(plan).some(isVolatile);
  const [below, above] = blocked ? [[], conjuncts] : split(conjuncts, translator());
  const pushed = mapInputs(plan, (input) => push(input, input === plan.input ? below.flatMap(conjunctsOf) : []));
  return restrict(pushed, above);
}

function belowAggregate({ keys }: Aggregate): Inliner {
  const inline = inlinerOf(keys);
  const ids = new Set(keys.map(({ column }) => column.id));
  return (conjunct) => (keys.length > 0 && decidesWholeGroups(conjunct, ids) ? inline(conjunct) : undefined);
}

/**
 * Whether a conjunct has one value for all the rows with equal keys. A correlated one is left above the groups, which
 * can then be formed once and looked up.
 */
function decidesWholeGroups(conjunct: Expr, keys: IdSet): boolean {
  return usesOnly(conjunct, keys) && !hasSubquery(conjunct) && ignoresPadding(conjunct);
}

/** 'a' and 'a ' are one key, but LIKE and LENGTH tell them apart. */
function ignoresPadding(expr: Expr): boolean {
  if (expr.kind === 'ColumnRef') return hasOneSpelling(expr.type);
  const compares =
    expr.kind === 'Compare' || expr.kind === 'InList' || expr.kind === 'InArray' || expr.kind === 'IsNull';
  return operandsOf(expr).every((operand) => (compares && operand.kind === 'ColumnRef') || ignoresPadding(operand));
}

function hasOneSpelling(type: SqlType): boolean {
  return isString(type) ? isPadded(type) : type.kind !== 'ROW' && type.kind !== 'ARRAY';
}

function pushIntoUnion(union: UnionAll, conjuncts: readonly Expr[]): Plan {
  const canCopy = (conjunct: Expr): boolean => !hasSubquery(conjunct) && sizeOf(conjunct) <= GROWTH_ALLOWANCE;
  const [below, above] = split(conjuncts, (conjunct) => (canCopy(conjunct) ? conjunct : undefined));
  const inputs = union.inputs.map(({ plan, columns }) => {
    const aliases =
      below.length === 0 ? [] : union.columns.map((column, i) => ({ column, value: ref(columns[i], column.nullable) }));
    const inline = inlinerOf(aliases);
    return {
      plan: push(
        plan,
        below.flatMap((conjunct) => inline(conjunct) ?? []),
      ),
      columns,
    };
  });
  return restrict({ ...union, inputs }, above);
}
