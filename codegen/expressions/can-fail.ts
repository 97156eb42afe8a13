import { parseLike } from '../../runtime/values/index.js';
import type { Expr, Like } from '../ir/expression.js';
import { anywhere, isExpr } from '../ir/traverse.js';
import { attempt } from './attempt.js';
import { formulaOf } from './formulas/lower.js';
import { isTotal } from './total-functions.js';

/** Whether the node can raise an error of its own, given good operands. A bad value from the caller does not count. */
export function nodeCanFail(expr: Expr): boolean {
  switch (expr.kind) {
    case 'Cast':
    case 'Negate':
    case 'Arithmetic':
      return formulaOf(expr).canFail;
    case 'Like':
      return likeCanFail(expr);
    case 'Call':
      return !isTotal(expr);
    case 'RoutineCall':
    case 'XmlCall':
    case 'NextValue':
    case 'ScalarSubquery':
      return true;
    default:
      return false;
  }
}

function likeCanFail({ pattern, escape }: Like): boolean {
  if (!escape) return false;
  if (pattern.kind !== 'Constant' || escape.kind !== 'Constant') return true;
  return attempt(() => parseLike(String(pattern.value ?? ''), escape.value as string | null)) === undefined;
}

/** A plan is taken to fail if it holds more than scans, joins and filters. */
const SAFE_PLANS: ReadonlySet<string> = new Set([
  'Scan',
  'Values',
  'Restrict',
  'Project',
  'Join',
  'HashJoin',
  'UnionAll',
]);

const anyCanFail = anywhere((node) => (isExpr(node) ? nodeCanFail(node) : !SAFE_PLANS.has(node.kind)));

/** Whether evaluating the expression can raise an error. */
export function canFail(expr: Expr): boolean {
  return expr.kind !== 'Tentative' && anyCanFail(expr);
}
