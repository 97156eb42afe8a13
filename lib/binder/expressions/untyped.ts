// Parameters and NULL take their type from what stands beside them.
import { constant } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Expression, NullLiteral, Parameter, Span } from '../../../grammar/index.js';
import { isFloat } from '../../../runtime/values/type-facts.js';
import type { DecimalType, SqlType } from '../../../runtime/values/types.js';
import type { Scope } from '../scope.js';
import { decimal, DOUBLE, TEXT, UNKNOWN, wholeDigits } from '../types/standard.js';
import { xmlParameter } from '../xml/errors.js';
import { bindExpression } from './bind.js';
import { onlyParameters, untypedNull, untypedParameter } from './errors.js';
import { forbidInDefinition } from './placement.js';

/** The least number of digits on each side of the point for the parameter of `price * (1 - :discount)`. */
const LOOSE_DIGITS = 10;

/** The parameter that an expression consists of, apart from signs. */
export function markerOf(syntax: Expression): Parameter | undefined {
  if (syntax.kind === 'Unary') return markerOf(syntax.operand);
  return syntax.kind === 'Parameter' ? syntax : undefined;
}

/** Whether an expression has no type of its own. */
export function isUntyped(syntax: Expression): boolean {
  return syntax.kind === 'NullLiteral' || markerOf(syntax) !== undefined;
}

/**
 * Whether an expression has a type only through a whole number beside a named parameter, as in `1 - :discount` and
 * `COALESCE(:least, 0)`. What it is used with then says more about that parameter.
 */
function isLooselyTyped(syntax: Expression): boolean {
  let parts: readonly Expression[];
  if (syntax.kind === 'Binary' && (syntax.operator === '+' || syntax.operator === '-'))
    parts = [syntax.left, syntax.right];
  else if (syntax.kind === 'FunctionCall' && syntax.name.name.name === 'COALESCE') parts = syntax.args;
  else return false;
  const isNamed = (part: Expression): boolean => markerOf(part)?.name !== undefined;
  return (
    parts.some(isNamed) &&
    parts.every((part) => isNamed(part) || (part.kind === 'NumberLiteral' && part.form === 'integer'))
  );
}

/** The type of the parameters in a loosely typed expression that is used with fractions. */
export function contextualType(syntax: Expression, expected: SqlType | undefined): SqlType | undefined {
  if (!expected || !isLooselyTyped(syntax)) return undefined;
  if (expected.kind === 'DECIMAL') return roomyDecimal(expected);
  return isFloat(expected) ? DOUBLE : undefined;
}

/** The length or the digits of the literals beside it say nothing about a named parameter: `COALESCE(:name, 'none')`. */
export function besideLiterals(type: SqlType, typed: readonly Expr[], operands: readonly Expression[]): SqlType {
  const hasNamed = operands.some((operand) => markerOf(operand)?.name !== undefined);
  if (!hasNamed || typed.some(({ kind }) => kind !== 'Constant')) return type;
  if (type.kind === 'DECIMAL') return roomyDecimal(type);
  return type.kind === 'CHAR' ? TEXT : type;
}

export function roomyDecimal(least: DecimalType): DecimalType {
  const scale = Math.max(least.scale, LOOSE_DIGITS);
  return decimal(Math.max(wholeDigits(least), LOOSE_DIGITS) + scale, scale);
}

export function bindNull({ span }: NullLiteral, { context }: Scope, expected: SqlType | undefined): Expr {
  if (!expected && context.dialect === 'derby') throw untypedNull(span);
  return constant(null, expected ?? UNKNOWN);
}

export function bindParameter(syntax: Parameter, scope: Scope, expected: SqlType | undefined): Expr {
  const { parameters, dialect } = scope.context;
  forbidInDefinition('a parameter', scope, syntax.span);
  const type = (expected === UNKNOWN ? undefined : expected) ?? parameters.typeOf(syntax);
  if (!type && dialect === 'derby') throw untypedParameter(syntax.span);
  if (type?.kind === 'XML' && dialect === 'derby') throw xmlParameter(syntax.span);
  return parameters.use(syntax, type ?? TEXT);
}

/**
 * Binds the operands that have a type, then gives the others the type that `choose` makes of those. If there is none,
 * a named parameter may have a type from an earlier use; failing that, the result is undefined.
 */
export function bindSiblings(
  operands: readonly Expression[],
  scope: Scope,
  choose: (typed: readonly Expr[]) => SqlType = (typed) => typed[0].type,
): Expr[] | undefined {
  const bound = operands.map((operand) =>
    isUntyped(operand) || isLooselyTyped(operand) ? undefined : bindExpression(operand, scope),
  );
  if (bound.every((expr) => expr !== undefined)) return bound;
  let typed = bound.filter((expr) => expr !== undefined).filter(({ type }) => type !== UNKNOWN);
  if (typed.length === 0) {
    const first = operands.findIndex((operand) => isLooselyTyped(operand) || hasKnownType(operand, scope));
    if (first >= 0) typed = [(bound[first] = bindExpression(operands[first], scope))];
    else if (scope.context.dialect === 'derby' || operands.every(markerOf)) return undefined;
  }
  const type = typed.length > 0 ? choose(typed) : UNKNOWN;
  return operands.map((operand, i) => bound[i] ?? bindExpression(operand, scope, type));
}

/** As `bindSiblings`, for the operands of an operator. */
export function bindOperands(operator: string, operands: readonly Expression[], scope: Scope, span: Span): Expr[] {
  const bound = bindSiblings(operands, scope);
  if (!bound) throw onlyParameters(operator, span);
  return bound;
}

function hasKnownType(syntax: Expression, { context }: Scope): boolean {
  const marker = markerOf(syntax);
  return marker?.name !== undefined && context.parameters.typeOf(marker) !== undefined;
}
