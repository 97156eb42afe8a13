// A correlated subquery, a LATERAL table and the step of a recursion run many times. Whatever does not change between
// the runs is looked up by key, in an index or in a hash table that is built once, so that a run costs what it finds.
import { conjunctsOf } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { keyConjunct, probeByIndex } from '../access/index-probe.js';
import { splitKeys } from '../analysis/comparisons.js';
import { columnIds, usesAny } from '../analysis/references.js';
import { isNearlySafe, isSafe } from '../analysis/safety.js';
import { estimated, rowsOf } from '../estimates/rows.js';
import { selectivityOf } from '../estimates/selectivity.js';
import { leastBy, partition } from '../lists.js';
import type { Planner } from '../planner.js';
import { condition, restrict } from '../walk.js';
import { keysOf, maskerOf } from './graph.js';
import { ownersOf, type Member, type Region } from './region.js';

/** The rows of a plan that pass conjuncts whose values change from run to run. */
export function lookUp(source: Plan, extra: readonly Expr[], planner: Planner): Plan {
  const base = source.kind === 'Restrict' ? source.input : source;
  const conjuncts = source.kind === 'Restrict' ? [...conjunctsOf(source.predicate), ...extra] : extra;
  if (planner.varies(base) || isVolatile(base)) return planner.restrict(planner.plan(base), conjuncts);

  const own = columnIds(base);
  const isSteady = (expr: Expr): boolean => !planner.varies(expr, own);
  const [local, others] = partition(conjuncts, (conjunct) => isSafe(conjunct) && isSteady(conjunct));
  const { keys, rest } = splitKeys(
    others,
    (outer, inner) => !usesAny(outer, own) && !isSteady(outer) && usesAny(inner, own) && isSteady(inner),
  );
  const { estimator } = planner;
  if (base.kind === 'Scan') {
    const probe = probeByIndex({ scan: base, conjuncts: [...local, ...rest] }, keys.map(keyConjunct), true, estimator);
    if (probe) return probe.plan;
    const isOverridden = base.overrides?.joinStrategy === 'nestedLoop' || typeof base.overrides?.index === 'number';
    if (isOverridden || (keys.length === 0 && local.length === 0)) return planner.restrictScan(base, conjuncts);
  }
  const input = planner.plan(restrict(base, local));
  const found = keys.length > 0 ? estimated({ kind: 'Lookup', input, keys }, estimator) : planner.keep(input);
  return planner.restrict(found, rest);
}

/** Nested loops that start from what changes, and always go on to the member that will yield the fewest rows. */
export function orderRepeatedJoins({ members, conjuncts, fixedOrder }: Region, planner: Planner): Plan {
  const maskOf = maskerOf(ownersOf(members));
  const canMove = (conjunct: Expr): boolean =>
    (conjunct.kind === 'Compare' && conjunct.operator === '=' ? isNearlySafe : isSafe)(conjunct);
  const [movable, last] = partition(conjuncts, canMove);
  const waiting = new Map(members.map((member, place) => [member, 1n << BigInt(place)]));
  let pending = movable.map((test) => ({ test, mask: maskOf(test) }));
  let joined = 0n;
  let plan: Plan | undefined;

  const isWithin = (mask: bigint, bit: bigint): boolean => (mask & ~(joined | bit)) === 0n;
  const testsFor = (bit: bigint): Expr[] => pending.filter(({ mask }) => isWithin(mask, bit)).map(({ test }) => test);
  const isReady = ([member, bit]: [Member, bigint]): boolean =>
    (plan !== undefined || member.type === 'inner') &&
    [member.plan, ...member.on].every((part) => isWithin(maskOf(part), bit));
  const score = ([member, bit]: [Member, bigint]): number => {
    if (member.type !== 'inner') return member.type === 'left' ? Number.MAX_VALUE : 1;
    if (!plan && planner.varies(member.plan)) return 0;
    return rowsOf(planner.plan(member.plan)) * selectivityOf(testsFor(bit), planner.estimator);
  };

  for (;;) {
    const ready = [...waiting].filter(isReady);
    const next = fixedOrder ? ready.at(0) : leastBy(ready, score);
    if (!next) return planner.restrict(plan ?? members[0].plan, last);
    const [member, bit] = next;
    const tests = testsFor(bit);
    if (!plan) plan = lookUp(member.plan, tests, planner);
    else if (member.type === 'inner') plan = joinMember(plan, { ...member, on: tests }, planner);
    else plan = planner.restrict(joinMember(plan, member, planner), tests);
    pending = pending.filter(({ mask }) => !isWithin(mask, bit));
    joined |= bit;
    waiting.delete(member);
  }
}

function joinMember(left: Plan, member: Member, planner: Planner): Plan {
  const { plan, type, on, strategy } = member;
  const base = plan.kind === 'Restrict' ? plan.input : plan;
  const isLateral = usesAny(plan, columnIds(left));
  if (isLateral || !(planner.varies(base) || isVolatile(base))) {
    return estimated({ kind: 'Join', type, left, right: lookUp(plan, on, planner), strategy }, planner.estimator);
  }
  const right = planner.plan(plan);
  const { keys, rest } = keysOf({ plan: right, on }, left);
  const id = planner.ids.next();
  return estimated(
    { kind: 'HashJoin', id, type, left, right, keys, build: 'right', on: condition(rest) },
    planner.estimator,
  );
}
