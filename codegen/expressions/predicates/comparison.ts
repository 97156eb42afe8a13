import type { Expression } from 'estree';
import {
  isBinary,
  isPadded,
  isString,
  isStructured,
  mayBeBigint,
  trimBlanks,
  type SqlType,
} from '../../../runtime/values/index.js';
import { binary, data, js, literal, negate, type Block, type Operand } from '../../builder/index.js';
import type { Compare, Comparison, Constant, Expr } from '../../ir/expression.js';
import { generateAll, generateExpression } from '../generate.js';
import { isInvariant } from '../invariants.js';
import { held, isLiteral, present, runtimeCall, unlessNull } from '../operands.js';
import { generateParameterIsNull } from '../parameters.js';
import { strictPredicate, valuePredicate, type Predicate } from './predicate.js';

function comparison(operator: Comparison, left: Expression, right: Expression): Expression {
  const isEquality = operator === '=' || operator === 'same';
  return binary(isEquality ? '===' : operator === '<>' ? '!==' : operator, left, right);
}

/** A function that orders values of the type. Unlike `comparatorOf`, it imports only what the type needs. */
export function comparatorFor(block: Block, type: SqlType): Expression {
  if (isBinary(type)) return block.runtime('compareBinary');
  if (isString(type) || type.kind === 'XML') return block.runtime('compareText');
  if (type.kind === 'TIMESTAMP') return block.runtime('compareTimestamps');
  if (!isStructured(type)) return block.runtime('comparePlain');
  const comparator = js`${block.runtime('comparatorOf')}(${data(type)})`;
  return block.module.constant(`compare ${type.kind}`, comparator, `comparator ${JSON.stringify(type)}`);
}

/** Compares two values that are not NULL. */
export function compareOperands(
  block: Block,
  operator: Comparison,
  left: Expression,
  right: Expression,
  type: SqlType,
): Expression {
  const isOrdering = operator !== '=' && operator !== 'same' && operator !== '<>';
  if (isString(type) && !isOrdering) {
    const [a, b] = [block.hold('text', left), block.hold('text', right)];
    const isEqual = js`${a} === ${b} || ${block.runtime('differsInBlanks')}(${a}, ${b})`;
    return operator === '<>' ? negate(isEqual) : isEqual;
  }
  const needsComparator = isStructured(type) || isString(type) || (isOrdering && type.kind === 'TIMESTAMP');
  return needsComparator
    ? comparison(operator, orderOperands(block, left, right, type), literal(0))
    : comparison(operator, left, right);
}

/** Negative, zero or positive, for two values that are not NULL. */
export function orderOperands(block: Block, left: Expression, right: Expression, type: SqlType): Expression {
  if (isStructured(type) || isString(type) || type.kind === 'XML')
    return js`${comparatorFor(block, type)}(${left}, ${right})`;
  if (!mayBeBigint(type)) return js`${left} - ${right}`;
  const [a, b] = [block.hold('left', left), block.hold('right', right)];
  if (type.kind !== 'TIMESTAMP') return js`${a} < ${b} ? -1 : ${a} > ${b} ? 1 : 0`;
  return js`typeof ${a} === "number" && typeof ${b} === "number" ? ${a} - ${b} : ${comparatorFor(block, type)}(${a}, ${b})`;
}

export function comparisonPredicate({ operator, left, right }: Compare): Predicate {
  if (operator === 'same')
    return valuePredicate((block) => generateSame(block, generateAll([left, right], block), left.type));
  if (isString(left.type) && (operator === '=' || operator === '<>')) {
    if (isInvariant(right)) return textEquality(operator, left, right);
    if (isInvariant(left)) return textEquality(operator, right, left);
  }
  return operandComparison(operator, (block) => generateAll([left, right], block), left.type);
}

export function operandComparison(
  operator: Comparison,
  operands: (block: Block) => readonly Operand[],
  type: SqlType,
): Predicate {
  return strictPredicate(operands, (block, [left, right]) => compareOperands(block, operator, left, right, type));
}

/** The fixed side is brought once into the form that the other side most likely has. */
function textEquality(operator: '=' | '<>', text: Expr, fixed: Expr): Predicate {
  if (isPadded(text.type)) {
    return operandComparison(operator, (block) => generateAll([text, paddedLike(fixed, text.type)], block), text.type);
  }
  const trimmed = isStringConstant(fixed)
    ? { ...fixed, value: trimBlanks(fixed.value) }
    : runtimeCall('trimBlanks', [fixed]);
  return strictPredicate(
    (block) => generateAll([text, trimmed], block),
    (block, [value, key]) => comparison(operator, js`${block.runtime('trimBlanks')}(${value})`, key),
  );
}

export function isStringConstant(expr: Expr): expr is Constant & { value: string } {
  return expr.kind === 'Constant' && typeof expr.value === 'string';
}

/** A constant with the blanks that a CHAR column would give it. */
export function paddedLike(expr: Expr, type: SqlType): Expr {
  return isStringConstant(expr) && isString(type) && isPadded(type)
    ? { ...expr, value: trimBlanks(expr.value).padEnd(type.length) }
    : expr;
}

function generateSame(block: Block, operands: readonly Operand[], type: SqlType): Operand {
  const [left, right] = operands.map((operand) => held(block, operand));
  const isSame = js`${left.code} === ${right.code}`;
  if (!isString(type) && !isStructured(type)) return present(isSame);
  return unlessNull(
    block,
    [left, right],
    (inner, [a, b]) => present(compareOperands(inner, '=', a, b, type)),
    present(isSame),
  );
}

/** The operand is evaluated even if it cannot be NULL, since reading a column is what checks the caller's data. */
export function isNullPredicate(operand: Expr): Predicate {
  return valuePredicate((block) => {
    if (operand.kind === 'Parameter') return generateParameterIsNull(operand, block);
    const { code, nullable } = generateExpression(operand, block);
    if (nullable) return present(isLiteral(code, null) ? literal(true) : js`${code} === null`);
    block.hold('unused', code);
    return present(literal(false));
  });
}
