import type { Expr } from '../../../codegen/ir/expression.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';

/** Something that is identical for two expressions only if one may stand for the other. */
export type Fingerprint = string | symbol;

export function fingerprint(expr: Expr): Fingerprint {
  return hasSubquery(expr) || isVolatile(expr) ? Symbol() : spell(expr);
}

function spell(expr: Expr): string {
  if (expr.kind === 'ColumnRef') return `#${expr.column.id}`;
  if (expr.kind === 'Constant' && typeof expr.value !== 'object') {
    const { type, value } = expr;
    return `${type.kind}${type.kind === 'DECIMAL' ? type.scale : ''}:${String(value).length}:${value}`;
  }
  if (expr.kind === 'Compare') {
    const sides = [spell(expr.left), spell(expr.right)];
    return `${expr.operator}(${(expr.operator === '=' ? sides.sort() : sides).join()})`;
  }
  return JSON.stringify(expr, (key, value) =>
    key === 'span' || key === 'nullable' ? undefined : withoutBigint(value),
  );
}

/** JSON has no bigints. */
export function withoutBigint(value: unknown): unknown {
  return typeof value === 'bigint' ? { bigint: String(value) } : value;
}

/** The expressions without those that repeat an earlier one, or one of `known`. */
export function withoutRepeats(exprs: readonly Expr[], known: readonly Expr[] = []): Expr[] {
  if (exprs.length === 0 || exprs.length + known.length === 1) return [...exprs];
  const seen = new Set(known.map(fingerprint));
  return exprs.filter((expr) => seen.size < seen.add(fingerprint(expr)).size);
}
