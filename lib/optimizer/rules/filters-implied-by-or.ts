import { and, conjunctsOf, or } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import { hasSubquery } from '../../../codegen/ir/stability.js';
import { withoutRepeats } from '../analysis/fingerprint.js';
import { isSafe } from '../analysis/safety.js';
import { groupBy } from '../lists.js';
import { equalitiesToList } from './equalities-to-list.js';
import { factorOr } from './factor-or.js';

/**
 * If every alternative of an OR tests some table on its own, a row of that table must pass one of those tests. The OR
 * itself must stay. `tableOf` gives the one table that an expression refers to, if there is one.
 *
 *   given: (a.x = 1 AND b.y = 2) OR (a.x = 3 AND b.y = 4)
 *   gives: a.x IN (1, 3), b.y IN (2, 4)
 */
export function filtersImpliedByOr(expr: Expr, tableOf: (expr: Expr) => number | undefined): Expr[] {
  if (expr.kind !== 'Or') return [];
  const canCopy = (conjunct: Expr): boolean => isSafe(conjunct) && !hasSubquery(conjunct);
  const branches = expr.operands.map((branch) => groupBy(conjunctsOf(branch).filter(canCopy), tableOf));
  return [...branches[0].keys()]
    .filter((table) => table !== undefined && branches.every((branch) => branch.has(table)))
    .flatMap((table) => {
      const alternatives = withoutRepeats(branches.map((branch) => and(branch.get(table) ?? [])));
      return conjunctsOf(factorOr(equalitiesToList(or(alternatives))));
    });
}
