import { and, conjunctsOf, or } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import { fingerprint } from '../analysis/fingerprint.js';
import { isSafe } from '../analysis/safety.js';

/**
 * A test that every alternative makes can be made once, and may then be a join key or move to a scan.
 *
 *   before: (a = b AND x > 0) OR (a = b AND y > 0)
 *   after:  a = b AND (x > 0 OR y > 0)
 */
export function factorOr(expr: Expr): Expr {
  if (expr.kind !== 'Or') return expr;
  const branches = expr.operands.map(conjunctsOf);
  let common = new Map(branches[0].filter(isSafe).map((conjunct) => [fingerprint(conjunct), conjunct]));
  for (const branch of branches.slice(1)) {
    if (common.size === 0) return expr;
    const present = new Set(branch.map(fingerprint));
    common = new Map([...common].filter(([key]) => present.has(key)));
  }
  if (common.size === 0) return expr;
  const rests = branches.map((branch) => branch.filter((conjunct) => !common.has(fingerprint(conjunct))));
  return and(rests.some((rest) => rest.length === 0) ? [...common.values()] : [...common.values(), or(rests.map(and))]);
}
