import { MIRRORED } from '../../../codegen/ir/comparisons.js';
import type { ColumnRef, Comparison, Expr } from '../../../codegen/ir/expression.js';
import type { JoinKey } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { isNearlySafe, isSafe } from './safety.js';

export type Oriented = Readonly<{ subject: Expr; operator: Comparison; other: Expr }>;

/** A comparison, turned so that it reads `subject operator other`. */
export function orient(expr: Expr, fits: (subject: Expr, other: Expr) => boolean): Oriented | undefined {
  if (expr.kind !== 'Compare') return undefined;
  const { left, operator, right } = expr;
  if (fits(left, right)) return { subject: left, operator, other: right };
  return fits(right, left) ? { subject: right, operator: MIRRORED[operator], other: left } : undefined;
}

/** The two columns of `a = b`. */
export function equatedColumns(expr: Expr): readonly [ColumnRef, ColumnRef] | undefined {
  if (expr.kind !== 'Compare' || expr.operator !== '=') return undefined;
  const { left, right } = expr;
  if (left.kind !== 'ColumnRef' || right.kind !== 'ColumnRef') return undefined;
  return left.column.id === right.column.id ? undefined : [left, right];
}

export function mirroredKey({ left, right, nullsMatch }: JoinKey): JoinKey {
  return { left: right, right: left, nullsMatch };
}

export function isBound({ operator }: Oriented): boolean {
  return operator !== '<>' && !isEquality(operator);
}

export function isEquality(operator: Comparison): boolean {
  return operator === '=' || operator === 'same';
}

/**
 * Picks the equalities to hash on. A key is computed for every row of its side, so one that can fail is taken only
 * where the alternative may be quadratic: when it can merely overflow, or when there is no other.
 */
export function splitKeys(
  conjuncts: readonly Expr[],
  fits: (left: Expr, right: Expr) => boolean,
): { keys: JoinKey[]; rest: Expr[] } {
  const sides = conjuncts.map((conjunct) => {
    const oriented = orient(conjunct, fits);
    return oriented && isEquality(oriented.operator) && !isVolatile(conjunct) ? oriented : undefined;
  });
  const hasSafeKey = sides.some((oriented, i) => oriented && isSafe(conjuncts[i]));
  const keys: JoinKey[] = [];
  const rest: Expr[] = [];
  conjuncts.forEach((conjunct, i) => {
    const oriented = sides[i];
    if (oriented && (isNearlySafe(conjunct) || (!hasSafeKey && keys.length === 0))) {
      keys.push({ left: oriented.subject, right: oriented.other, nullsMatch: oriented.operator === 'same' });
    } else rest.push(conjunct);
  });
  return { keys, rest };
}
