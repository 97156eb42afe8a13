// Shorthands for the expressions that the binder and the optimizer both make.
import type { SqlType, Value } from '../../runtime/values/types.js';
import type { Column, ColumnRef, Comparison, Constant, Expr } from './expression.js';

export const BOOLEAN: SqlType = { kind: 'BOOLEAN' };
export const TRUE = constant(true, BOOLEAN);
export const FALSE = constant(false, BOOLEAN);

export function constant(value: Value, type: SqlType): Constant {
  return { kind: 'Constant', type, nullable: value === null, value };
}

export function ref(column: Column, nullable = column.nullable): ColumnRef {
  return { kind: 'ColumnRef', type: column.type, nullable, column };
}

export function compare(operator: Comparison, left: Expr, right: Expr): Expr {
  const nullable = operator !== 'same' && (left.nullable || right.nullable);
  return { kind: 'Compare', type: BOOLEAN, nullable, operator, left, right };
}

export function not(operand: Expr): Expr {
  return { kind: 'Not', type: BOOLEAN, nullable: operand.nullable, operand };
}

export function isNull(operand: Expr): Expr {
  return { kind: 'IsNull', type: BOOLEAN, nullable: false, operand };
}

export function and(operands: readonly Expr[]): Expr {
  return logical('And', operands);
}

export function or(operands: readonly Expr[]): Expr {
  return logical('Or', operands);
}

function logical(kind: 'And' | 'Or', parts: readonly Expr[]): Expr {
  const operands = parts.flatMap((part) => (part.kind === kind ? part.operands : part));
  if (operands.length === 0) return kind === 'And' ? TRUE : FALSE;
  if (operands.length === 1) return operands[0];
  return { kind, type: BOOLEAN, nullable: operands.some((operand) => operand.nullable), operands };
}

export function conjunctsOf(predicate: Expr | undefined): readonly Expr[] {
  if (!predicate) return [];
  return predicate.kind === 'And' ? predicate.operands.flatMap(conjunctsOf) : [predicate];
}
