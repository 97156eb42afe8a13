// An expression of parameters, constants and the clock has one value for the whole statement.
import type { Block, Operand } from '../builder/index.js';
import type { Expr } from '../ir/expression.js';
import { isVolatile } from '../ir/stability.js';
import { anywhere, isSubquery } from '../ir/traverse.js';
import { canFail } from './can-fail.js';
import { held } from './operands.js';

const readsRows = anywhere(
  (node) => node.kind === 'ColumnRef' || node.kind === 'InJoinKeys' || isSubquery(node as Expr),
);

export function isInvariant(expr: Expr): boolean {
  return !readsRows(expr) && !isVolatile(expr);
}

/** Every reading of the clock in a statement must agree, so all of them share a key. */
function statementKey(expr: Expr): string | undefined {
  if (expr.kind !== 'Call' || expr.stability !== 'statement') return undefined;
  const values = expr.args.flatMap((arg) => (arg.kind === 'Constant' ? [String(arg.value)] : []));
  return values.length === expr.args.length ? `call ${expr.implementation} ${JSON.stringify(values)}` : undefined;
}

export function shouldHoist(expr: Expr, block: Block): boolean {
  if (expr.kind === 'Constant' || expr.kind === 'ColumnRef' || expr.kind === 'Parameter') return false;
  // A routine's call finds its own place.
  if (expr.kind === 'RoutineCall') return false;
  return statementKey(expr) !== undefined || (block.isPerRow && isInvariant(expr));
}

/** What cannot fail is computed before the statement starts. The rest waits until a row needs it. */
export function hoist(expr: Expr, block: Block, generate: (place: Block) => Operand): Operand {
  const { prologue } = block.frame;
  const hint = expr.kind === 'Call' ? `${expr.implementation} result` : 'invariant';
  const key = statementKey(expr);
  if (key === undefined && canFail(expr)) return block.once(hint, generate, expr);
  return prologue.memo(key ?? expr, () => held(prologue, generate(prologue), hint));
}
