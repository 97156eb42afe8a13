import type { Expr } from '../../../codegen/ir/expression.js';
import { operandsOf } from '../../../codegen/ir/traverse.js';

/** The ids of the columns in which a NULL keeps the predicate from being true. */
export function rejectedNulls(predicate: Expr): number[] {
  switch (predicate.kind) {
    case 'And':
      return predicate.operands.flatMap(rejectedNulls);
    case 'Or':
      return predicate.operands.map(rejectedNulls).reduce((common, ids) => common.filter((id) => ids.includes(id)));
    case 'Not':
      return propagatedNulls(predicate.operand.kind === 'IsNull' ? predicate.operand.operand : predicate.operand);
    case 'InArray':
      return propagatedNulls(predicate.operand);
    case 'AnyRow':
      return rejectedNulls(predicate.test);
    default:
      return propagatedNulls(predicate);
  }
}

/** The ids of the columns in which a NULL makes the expression NULL. */
export function propagatedNulls(expr: Expr): number[] {
  switch (expr.kind) {
    case 'ColumnRef':
      return [expr.column.id];
    case 'InList':
      return propagatedNulls(expr.operand);
    case 'Compare':
      return expr.operator === 'same' ? [] : operandsOf(expr).flatMap(propagatedNulls);
    case 'Call':
      return expr.strict ? expr.args.flatMap(propagatedNulls) : [];
    case 'RoutineCall':
      return expr.routine.strict ? expr.args.flatMap(propagatedNulls) : [];
    case 'XmlCall':
    case 'Cast':
    case 'Arithmetic':
    case 'Negate':
    case 'Not':
    case 'Like':
    case 'FieldRef':
      return operandsOf(expr).flatMap(propagatedNulls);
    default:
      return [];
  }
}
