// Faults in literals are reported when a statement is compiled, at their place in the text.
import { callRuntime, evaluateFormula } from '../../../codegen/expressions/formulas/evaluate.js';
import { formulaOf } from '../../../codegen/expressions/formulas/lower.js';
import { constant } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import { operandsOf } from '../../../codegen/ir/traverse.js';
import { fault, type Span } from '../../../grammar/index.js';
import { SqlError } from '../../../runtime/sql-error.js';

/** Runs a part of the runtime, whose errors become those of the statement's text. */
export function checkNow<Result>(run: () => Result, span: Span): Result {
  try {
    return run();
  } catch (error) {
    throw error instanceof SqlError ? fault(error.sqlState, span, error.message) : error;
  }
}

/** The value of casts and strict calls of constants. Unlike `foldConstant`, it raises their errors. */
export function evaluateNow(expr: Expr, span: Span): Expr {
  if (expr.kind !== 'Cast' && expr.kind !== 'Call') return expr;
  const operands = operandsOf(expr).map((operand) => evaluateNow(operand, span));
  if (!operands.every((operand) => operand.kind === 'Constant')) return expr;
  const values = operands.map(({ value }) => value);
  if (values.includes(null)) return constant(null, expr.type);
  const run =
    expr.kind === 'Cast'
      ? () => evaluateFormula(formulaOf(expr), values)
      : () => callRuntime(expr.implementation, values);
  return constant(checkNow(run, span), expr.type);
}
