import { ref } from '../../codegen/ir/build.js';
import { freeColumns } from '../../codegen/ir/columns.js';
import type { Plan, Relation } from '../../codegen/ir/plan.js';
import type { Ids } from '../ids.js';
import { avoidSort } from './access/avoid-sorts.js';
import { useIndexJoins } from './access/index-joins.js';
import { minMaxByIndex } from './access/min-max-by-index.js';
import { freeRelations } from './analysis/references.js';
import type { Context } from './context.js';
import { Estimator } from './estimates/estimator.js';
import { Planner } from './planner.js';
import { aggregateEarly } from './refinements/aggregate-early.js';
import { hashAlternatives } from './refinements/hash-alternatives.js';
import { joinToSemiJoin } from './refinements/join-to-semi-join.js';
import { orderConjuncts } from './refinements/order-conjuncts.js';
import { reduceByJoinKeys } from './refinements/reduce-by-join-keys.js';
import { reduceGroupKeys } from './refinements/reduce-group-keys.js';
import { shareReducedScans } from './refinements/share-reduced-scans.js';
import { shareSubplans } from './refinements/share-subplans.js';
import { topN } from './refinements/top-n.js';
import { delayProjections } from './rules/delay-projections.js';
import { hashRowMembership } from './rules/hash-row-membership.js';
import { inlineWith } from './rules/inline-with.js';
import { liftProjections } from './rules/lift-projections.js';
import { limitBeforeLeftJoin } from './rules/limit-before-left-join.js';
import { pruneColumns } from './rules/prune-columns.js';
import { pushPredicates } from './rules/push-predicates.js';
import { readNestedFields } from './rules/read-nested-fields.js';
import { removeAliases } from './rules/remove-aliases.js';
import { simplifyExpressions } from './rules/simplify-expressions.js';
import { simplifySubqueries } from './rules/simplify-subqueries.js';
import { unnestSubqueries } from './rules/unnest-subqueries.js';
import type { Statistics } from './statistics.js';
import { bottomUp, project } from './walk.js';

/** A rewrite of a whole plan. It may give other columns for the same values. */
type Pass<Given> = (relation: Relation, given: Given) => Relation;

function whole<Given>(rewrite: (plan: Plan, given: Given) => Plan): Pass<Given> {
  return ({ plan, columns }, given) => ({ plan: rewrite(plan, given), columns });
}

/** Applies the rules to every node, children first. */
function eachNode<Given>(...rules: ((plan: Plan, given: Given) => Plan)[]): Pass<Given> {
  return whole((plan, given) => bottomUp(plan, (node) => rules.reduce((result, rule) => rule(result, given), node)));
}

const prune = (relation: Relation): Relation => ({ ...relation, plan: pruneColumns(relation) });

/** Rewrites that are good whatever the data. */
const REWRITES: readonly Pass<Ids>[] = [
  whole(inlineWith),
  whole(simplifyExpressions),
  removeAliases,
  whole(readNestedFields),
  prune,
  eachNode(delayProjections),
  eachNode(simplifySubqueries, unnestSubqueries, liftProjections),
  whole(pushPredicates),
  eachNode(limitBeforeLeftJoin, hashRowMembership),
];

/** Improvements of a plan whose joins and access paths have been chosen. */
const REFINEMENTS: readonly Pass<Context>[] = [
  eachNode(topN, hashAlternatives),
  shareSubplans,
  eachNode(joinToSemiJoin, aggregateEarly, avoidSort, minMaxByIndex),
  whole(useIndexJoins),
  whole(reduceByJoinKeys),
  eachNode(shareReducedScans),
  eachNode(orderConjuncts, reduceGroupKeys),
  prune,
];

export type Setting = Readonly<{
  ids: Ids;
  statistics: Statistics;
  /** Whether the plan runs again and again, for other values of the columns that it does not define. */
  isRepeated: boolean;
}>;

export function optimizeRelation(bound: Relation, { ids, statistics, isRepeated }: Setting): Relation {
  const { plan, columns } = REWRITES.reduce((relation, pass) => pass(relation, ids), bound);
  const context = { ids, estimator: new Estimator(plan, statistics) };
  const steady = new Set([...(isRepeated ? [] : freeColumns(plan)), ...freeRelations(plan)]);
  const planned: Relation = { plan: new Planner(context, steady).planQuery(plan), columns };
  return REFINEMENTS.reduce((relation, pass) => pass(relation, context), planned);
}

/** An optimized plan that yields the relation's columns under their own ids. */
export function optimizePlan(bound: Relation, setting: Setting): Plan {
  const { plan, columns } = optimizeRelation(bound, setting);
  const aliases = new Map(bound.columns.map((column, i) => [column.id, { column, value: ref(columns[i]) }]));
  return project(
    plan,
    [...aliases.values()].filter(({ column, value }) => column.id !== value.column.id),
  );
}
