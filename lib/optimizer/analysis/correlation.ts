import { conjunctsOf } from '../../../codegen/ir/build.js';
import { freeColumns } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { ownersOf, regionOf } from '../joins/region.js';
import { partition } from '../lists.js';
import { condition, project, restrict } from '../walk.js';
import { Equivalences } from './equivalences.js';
import { usesAny, type IdSet } from './references.js';

/** A plan that does not refer to the outer query, and the conjuncts that its rows must still pass, in order. */
export type Separated = Readonly<{ plan: Plan; conjuncts: readonly Expr[] }>;

/** Lifts out of a subquery the conjuncts that refer to `outer`, and with them those that `mustLift`. */
export function separate(plan: Plan, outer: IdSet, mustLift: (conjunct: Expr) => boolean): Separated | undefined {
  if (!usesAny(plan, outer)) return { plan, conjuncts: [] };
  const split = (predicate: Expr | undefined): [Expr[], Expr[]] =>
    partition(conjunctsOf(predicate), (conjunct) => usesAny(conjunct, outer) || mustLift(conjunct));

  if (plan.kind === 'Restrict') {
    const input = separate(plan.input, outer, mustLift);
    const [lifted, kept] = split(plan.predicate);
    return input && { plan: restrict(input.plan, kept), conjuncts: [...input.conjuncts, ...lifted] };
  }
  if (plan.kind === 'Project') {
    if (plan.computed.some(({ value }) => usesAny(value, outer))) return undefined;
    const input = separate(plan.input, outer, mustLift);
    return input && { plan: project(input.plan, plan.computed), conjuncts: input.conjuncts };
  }
  if (plan.kind !== 'Join' || plan.type === 'full') return undefined;
  const left = separate(plan.left, outer, mustLift);
  if (plan.type !== 'inner') {
    if (!left || usesAny(plan.right, outer) || (plan.on && usesAny(plan.on, outer))) return undefined;
    return { plan: { ...plan, left: left.plan }, conjuncts: left.conjuncts };
  }
  const right = separate(plan.right, outer, mustLift);
  if (!left || !right) return undefined;
  const [lifted, kept] = split(plan.on);
  return {
    plan: { ...plan, left: left.plan, right: right.plan, on: condition(kept) },
    conjuncts: [...left.conjuncts, ...right.conjuncts, ...lifted],
  };
}

/** Whether a plan joins tables that nothing relates, as it may once the conjuncts about the outer query are gone. */
export function isCrossProduct(plan: Plan): boolean {
  if (plan.kind === 'Project') return isCrossProduct(plan.input);
  const { members, conjuncts } = regionOf(plan);
  if (members.length === 1) return false;
  const owners = ownersOf(members);
  const related = new Equivalences<number>((place) => place);
  const relate = (node: Plan | Expr, ...others: number[]): void => {
    const places = [...others, ...[...freeColumns(node)].flatMap((id) => owners.get(id) ?? [])];
    for (const place of places) related.equate(places[0], place);
  };
  for (const conjunct of conjuncts) relate(conjunct);
  members.forEach((member, place) => [member.plan, ...member.on].forEach((part) => relate(part, place)));
  return related.equalTo(0).length < members.length;
}
