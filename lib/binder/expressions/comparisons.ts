import { and, compare, isNull, not, TRUE } from '../../../codegen/ir/build.js';
import type { Comparison, Expr } from '../../../codegen/ir/expression.js';
import type * as syntax from '../../../grammar/index.js';
import type { Scope } from '../scope.js';
import { bindComparison } from '../types/comparison.js';
import { BOOLEAN, DOUBLE, LONGEST_VARCHAR } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { rowWidthsDiffer } from './errors.js';
import { withoutDifference } from './intervals.js';
import { negateIf } from './logic.js';
import { rowOf } from './nested.js';
import { fieldRef, shared } from './nodes.js';
import { forbidInDefinition } from './placement.js';
import { bindOperands, markerOf } from './untyped.js';

export function bindCompare(written: syntax.Comparison, scope: Scope): Expr {
  const { operator, left, right, span } = withoutDifference(written);
  const [a, b] = bindCompared(operator, [left, right], scope, span);
  return compareValues(operator, a, b, scope, span);
}

export function bindIsDistinct({ left, right, negated, span }: syntax.IsDistinct, scope: Scope): Expr {
  const [a, b] = bindCompared('IS DISTINCT FROM', [left, right], scope, span);
  return negateIf(!negated, compareValues('same', a, b, scope, span));
}

export function bindBetween({ operand, low, high, negated, span }: syntax.Between, scope: Scope): Expr {
  const [value, least, most] = bindCompared('BETWEEN', [operand, low, high], scope, span);
  return shared([value], scope, ([x]) =>
    negateIf(negated, and([compareValues('>=', x, least, scope, span), compareValues('<=', x, most, scope, span)])),
  );
}

export function bindIsNull({ operand, negated }: syntax.IsNull, scope: Scope): Expr {
  const test = (part: syntax.Expression): Expr => negateIf(negated, isNull(bindTested(part, scope)));
  // A row value IS NULL if all its parts are, and IS NOT NULL if none is.
  return operand.kind === 'RowValue' ? and(operand.fields.map(({ value }) => test(value))) : test(operand);
}

function bindTested(operand: syntax.Expression, scope: Scope): Expr {
  const { parameters, dialect } = scope.context;
  if (operand.kind !== 'Parameter') {
    const markerType = dialect === 'derby' ? LONGEST_VARCHAR : DOUBLE;
    return bindExpression(operand, scope, markerOf(operand) ? markerType : undefined);
  }
  forbidInDefinition('a parameter', scope, operand.span);
  return parameters.test(operand);
}

/** Binds values that are compared with each other. The parts of row values take their types position by position. */
export function bindCompared(
  operator: string,
  operands: readonly syntax.Expression[],
  scope: Scope,
  span: syntax.Span,
): Expr[] {
  if (!operands.every((operand) => operand.kind === 'RowValue')) return bindOperands(operator, operands, scope, span);
  const [first] = operands;
  const odd = operands.find(({ fields }) => fields.length !== first.fields.length);
  if (odd) throw rowWidthsDiffer(first.fields.length, odd.fields.length, span);
  const columns = first.fields.map((_, i) =>
    bindCompared(
      operator,
      operands.map(({ fields }) => fields[i].value),
      scope,
      span,
    ),
  );
  return operands.map((_, row) => rowOf(columns.map((column) => column[row])));
}

/** As `bindComparison`, but a row value is compared part by part, in three-valued logic. */
export function compareValues(operator: Comparison, left: Expr, right: Expr, scope: Scope, span: syntax.Span): Expr {
  const hasRowValue = left.kind === 'Construct' || right.kind === 'Construct';
  if (!hasRowValue || left.type.kind !== 'ROW' || right.type.kind !== 'ROW') {
    return bindComparison(operator, left, right, span, scope.context.dialect);
  }
  const [width, otherWidth] = [left.type.fields.length, right.type.fields.length];
  if (width !== otherWidth) throw rowWidthsDiffer(width, otherWidth, span);
  const usesPartsOnce = left.kind === right.kind && ['=', '<>', 'same'].includes(operator);
  const compareRows = ([a, b]: readonly Expr[]): Expr => {
    const [lefts, rights] = [partsOf(a), partsOf(b)];
    const test = (by: Comparison, i: number): Expr => compareValues(by, lefts[i], rights[i], scope, span);
    if (operator === '=' || operator === 'same') return and(lefts.map((_, i) => test(operator, i)));
    if (operator === '<>') return not(and(lefts.map((_, i) => test('=', i))));
    const strictly = operator === '<' || operator === '<=' ? '<' : '>';
    const otherwise = test(operator, width - 1);
    if (width === 1) return otherwise;
    // The first pair that is not known to be equal decides.
    const branches = lefts
      .slice(0, -1)
      .map((_, i) => ({ when: not(compare('same', test('=', i), TRUE)), then: test(strictly, i) }));
    const nullable = otherwise.nullable || branches.some(({ then }) => then.nullable);
    // The first conjunct is implied by the second, but an index can use it.
    return and([test(`${strictly}=`, 0), { kind: 'Case', type: BOOLEAN, nullable, branches, otherwise }]);
  };
  return usesPartsOnce ? compareRows([left, right]) : shared([left, right], scope, compareRows);
}

function partsOf(row: Expr): readonly Expr[] {
  if (row.kind === 'Construct') return row.elements;
  const { type } = row;
  return type.kind === 'ROW' ? type.fields.map((_, field) => fieldRef(row, type, field)) : [];
}
