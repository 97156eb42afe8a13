import { conjunctsOf, ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { AggregateCall, Computed, Join, Plan } from '../../../codegen/ir/plan.js';
import { hasSubquery } from '../../../codegen/ir/stability.js';
import { mapExpressions } from '../../../codegen/ir/traverse.js';
import { asFilteredScan } from '../access/index-probe.js';
import { canCopy, placeOf } from '../analysis/copy.js';
import { fingerprint, withoutRepeats } from '../analysis/fingerprint.js';
import { isSafe } from '../analysis/safety.js';
import { inlinerOf } from '../analysis/substitution.js';
import { condition, restrict } from '../walk.js';

/** How many earlier joins are tried, so that the time does not grow with the square of their number. */
const MAX_CANDIDATES = 16;

/**
 * Aggregate subqueries that group one table by the same keys take one pass over it together. A filter that only some of
 * them have becomes a FILTER of their aggregates. `groupings` holds the aggregates made of such subqueries.
 *
 *   before: Join(left, Join(left, a, Aggregate(SUM(x) by k, b)), Aggregate(COUNT(*) by k, Restrict(y > 0, b)))
 *   after:  Join(left, a, Aggregate(SUM(x), COUNT(*) FILTER (WHERE y > 0) by k, b))
 */
export function mergeGroupJoins(latest: Join, groupings: Set<Plan>): Plan {
  let tried = 0;
  const mergeInto = (plan: Plan): Plan | undefined => {
    if (plan.kind === 'Restrict') {
      const input = mergeInto(plan.input);
      return input && { ...plan, input };
    }
    if (plan.kind !== 'Join' || !groupings.has(plan.right) || ++tried > MAX_CANDIDATES) return undefined;
    const right = merge(plan, latest);
    if (right) groupings.add(right);
    const left = right ? plan.left : mergeInto(plan.left);
    return left && { ...plan, left, right: right ?? plan.right };
  };
  groupings.add(latest.right);
  return mergeInto(latest.left) ?? latest;
}

function merge(first: Join, second: Join): Plan | undefined {
  const [a, b] = [first.right, second.right];
  if (a.kind !== 'Aggregate' || b.kind !== 'Aggregate' || a.keys.length !== b.keys.length) return undefined;
  const [one, other] = [asFilteredScan(a.input), asFilteredScan(b.input)];
  if (!one || !other || one.scan.table !== other.scan.table || one.scan.overrides || other.scan.overrides)
    return undefined;
  if (![a.input, b.input].every((input) => canCopy(input) && isSafe(input)) || !first.on || !second.on)
    return undefined;

  const reads = new Map([...other.scan.columns, ...one.scan.columns].map((read) => [placeOf(read), read]));
  const aliases: Computed[] = [
    ...other.scan.columns.map((read) => ({
      column: read.column,
      value: ref(reads.get(placeOf(read))?.column ?? read.column),
    })),
    ...b.keys.map(({ column }, i) => ({ column, value: ref(a.keys[i].column) })),
  ];
  const inline = inlinerOf(aliases);
  let isPlain = true;
  const translate = (expr: Expr): Expr => {
    isPlain &&= !hasSubquery(expr);
    return inline(expr) ?? expr;
  };
  const translated = mapExpressions(b, translate);
  const isSame = (x: Expr, y: Expr): boolean => fingerprint(x) === fingerprint(y);
  if (translated.kind !== 'Aggregate' || !isSame(first.on, translate(second.on)) || !isPlain) return undefined;
  if (!a.keys.every(({ value }, i) => isSame(value, translated.keys[i].value))) return undefined;

  const theirs = other.conjuncts.map(translate);
  const [onlyOurs, onlyTheirs] = [withoutRepeats(one.conjuncts, theirs), withoutRepeats(theirs, one.conjuncts)];
  const filtered = (call: AggregateCall, tests: readonly Expr[]): AggregateCall => ({
    ...call,
    filter: condition([...tests, ...conjunctsOf(call.filter)]),
  });
  return {
    ...a,
    input: restrict({ ...one.scan, columns: [...reads.values()] }, withoutRepeats(one.conjuncts, onlyOurs)),
    aggregates: [
      ...a.aggregates.map((call) => filtered(call, onlyOurs)),
      ...translated.aggregates.map((call) => filtered(call, onlyTheirs)),
    ],
  };
}
