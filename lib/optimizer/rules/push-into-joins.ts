import { BOOLEAN } from '../../../codegen/ir/build.js';
import { freeReferences } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Join, Plan } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { columnIds, usesAny, usesOnly } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { ownersOf, type Member, type Region } from '../joins/region.js';
import { filtersImpliedByOr } from './filters-implied-by-or.js';
import { transitivePredicates } from './transitive-predicates.js';

type Push = (plan: Plan, conjuncts: readonly Expr[]) => Plan;

/** The one member that an expression refers to, or the first member if it refers to none. */
type MemberOf = (expr: Expr) => number | undefined;

/** Gives each member of a region the conjuncts that concern it alone, and those that the others imply. */
export function distributeConjuncts(region: Region, push: Push): Region {
  const owners = ownersOf(region.members);
  const memberOf: MemberOf = (expr) => {
    let only: number | undefined;
    for (const id of freeReferences(expr).keys()) {
      const owner = owners.get(id) ?? only;
      if (only !== undefined && owner !== only) return undefined;
      only = owner;
    }
    return only ?? 0;
  };
  const given = region.conjuncts;
  const filters = region.members.map((): Expr[] => []);
  const isInner = (place: number): boolean => region.members[place].type === 'inner';
  const conjuncts = distribute([...given, ...transitivePredicates(given, owners)], memberOf, isInner, filters);

  const members = region.members.map((member, place): Member => {
    const implied = member.type === 'inner' ? [] : impliedForRight(member, given, owners);
    const isRight = (other: number): boolean => other === place;
    const on = distribute([...member.on, ...implied], memberOf, isRight, filters);
    return { ...member, on, plan: push(member.plan, filters[place]) };
  });
  return { ...region, members, conjuncts };
}

/** Adds to the filters of the members that accept them, and gives the conjuncts that must stay with the joins. */
function distribute(
  conjuncts: readonly Expr[],
  memberOf: MemberOf,
  accepts: (place: number) => boolean,
  filters: readonly Expr[][],
): Expr[] {
  const offer = (filter: Expr): boolean => {
    const place = memberOf(filter);
    if (place === undefined || !accepts(place)) return false;
    filters[place].push(filter);
    return true;
  };
  return conjuncts.filter((conjunct) => {
    if (isSafe(conjunct) && offer(conjunct)) return false;
    if (memberOf(conjunct) === undefined) filtersImpliedByOr(conjunct, memberOf).forEach(offer);
    else if (canTryEarly(conjunct)) offer({ kind: 'Tentative', type: BOOLEAN, nullable: true, operand: conjunct });
    return true;
  });
}

function canTryEarly(conjunct: Expr): boolean {
  return !isSafe(conjunct) && !isVolatile(conjunct) && !hasSubquery(conjunct);
}

/** The rows of an outer, semi or anti join's right side matter only if they can match a row that is kept. */
function impliedForRight(
  { plan, on }: Member,
  conjuncts: readonly Expr[],
  owners: ReadonlyMap<number, number>,
): Expr[] {
  const right = columnIds(plan);
  const aboutOthers = conjuncts.filter((conjunct) => !usesAny(conjunct, right));
  const isAboutRight = (test: Expr): boolean =>
    usesAny(test, right) && usesOnly(test, { has: (id) => right.has(id) || !owners.has(id) });
  return transitivePredicates([...aboutOthers, ...on], owners).filter(isAboutRight);
}

/** Nothing moves into a full join, since either side's rows survive without a match. */
export function pushIntoFullJoin(join: Join, push: Push): Plan {
  return { ...join, left: push(join.left, []), right: push(join.right, []) };
}
