import { and, conjunctsOf } from '../../../codegen/ir/build.js';
import { freeReferences } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { isSafe } from '../analysis/safety.js';
import type { Context } from '../context.js';
import { evaluationCost, readCost } from '../estimates/costs.js';
import type { Estimator } from '../estimates/estimator.js';
import { selectivityOf } from '../estimates/selectivity.js';
import { groupBy, partition } from '../lists.js';

/**
 * Tests first what drops the most rows for its cost. A conjunct that can fail stays behind all that came before it.
 *
 *   before: Restrict(name LIKE '%x%' AND n = 5, input)
 *   after:  Restrict(n = 5 AND name LIKE '%x%', input)
 */
export function orderConjuncts(plan: Plan, { estimator }: Context): Plan {
  if (plan.kind !== 'Restrict' || plan.predicate.kind !== 'And') return plan;
  const conjuncts = conjunctsOf(plan.predicate);
  const [safe, unsafe] = partition(conjuncts, isSafe);
  const afterUnsafe = new Set(conjuncts.slice(conjuncts.findLastIndex((conjunct) => !isSafe(conjunct)) + 1));
  const unsafeRank = unsafe.length > 0 ? rankOf(unsafe, estimator) : Infinity;
  const ranked = [...groupBy(safe, unitOf).values()]
    .map((tests) => ({ tests, rank: rankOf(tests, estimator) }))
    .sort((a, b) => a.rank - b.rank);
  const [late, early] = partition(
    ranked,
    ({ tests, rank }) => rank > unsafeRank && tests.every((test) => afterUnsafe.has(test)),
  );
  const ordered = [...early.flatMap(({ tests }) => tests), ...unsafe, ...late.flatMap(({ tests }) => tests)];
  return { ...plan, predicate: and(ordered) };
}

/** Comparisons of one column go together, as they share the cost of reading it. */
function unitOf(conjunct: Expr): Expr | number {
  const columns = freeReferences(conjunct);
  return conjunct.kind === 'Compare' && columns.size === 1 && evaluationCost(conjunct) <= 3
    ? [...columns.keys()][0]
    : conjunct;
}

function rankOf(tests: readonly Expr[], estimator: Estimator): number {
  const cost = tests.reduce((sum, test) => sum + evaluationCost(test), readCost(tests[0], estimator));
  return cost / Math.max(1e-6, 1 - selectivityOf(tests, estimator));
}
