import { FALSE, or } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Expression, InList, Parameter, Span } from '../../../grammar/index.js';
import { isExact } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Scope } from '../scope.js';
import { dominantType } from '../types/common.js';
import { checkComparable, fitTo, holdAs, holdingType, isHeldLike, unlimited } from '../types/comparison.js';
import { arrayOf, BOOLEAN } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { bindCompared, compareValues } from './comparisons.js';
import { onlyParameters } from './errors.js';
import { negateIf } from './logic.js';
import { isMarker, retypeMarker, shared } from './nodes.js';
import { bindSiblings, isUntyped } from './untyped.js';

export function bindInList({ operand, items, negated, span }: InList, scope: Scope): Expr {
  const [only] = items;
  const isArray = items.length === 1 && only.kind === 'Parameter' && only.name !== undefined;
  return negateIf(negated, isArray ? bindInArray(operand, only, scope, span) : bindItems(operand, items, scope, span));
}

/** `operand IN (:ids)` */
export function bindInArray(syntax: Expression, marker: Parameter, scope: Scope, span: Span): Expr {
  const operand = bindExpression(syntax, scope);
  const { type } = operand;
  checkComparable(operand, operand, span, scope.context.dialect);
  const reported = bindExpression(marker, scope, arrayOf(type, true));
  const array = retypeMarker(reported, arrayOf(unlimited(type), true), isExact(type) ? 'exact' : undefined);
  return { kind: 'InArray', type: BOOLEAN, nullable: true, operand, array };
}

function bindItems(syntax: Expression, itemSyntax: readonly Expression[], scope: Scope, span: Span): Expr {
  const { dialect } = scope.context;
  if (itemSyntax.length === 0) {
    bindExpression(syntax, scope);
    return FALSE;
  }
  const all = [syntax, ...itemSyntax];
  const bound = isUntyped(syntax) ? bindSiblings(all, scope, operandType) : bindCompared('IN', all, scope, span);
  if (!bound) throw onlyParameters('IN', span);
  const [operand, ...written] = bound;
  const oneByOne = (): Expr =>
    shared([operand], scope, ([value]) => or(written.map((item) => compareValues('=', value, item, scope, span))));
  if (written.length === 1) return compareValues('=', operand, written[0], scope, span);
  if (isMarker(operand) || operand.type.kind === 'ROW') return oneByOne();
  for (const item of written) checkComparable(operand, item, span, dialect);
  const fitted = written.map((item) => fitTo(operand.type, item, 'exact'));
  const type = fitted.reduce<SqlType>((held, item) => holdingType(held, item.type), operand.type);
  // A parameter that is rounded to the operand's type cannot be converted any further.
  if (!isHeldLike(operand.type, type) && fitted.some(isMarker)) return oneByOne();
  const items = fitted.map((item) => holdAs(item, type, dialect));
  const nullable = operand.nullable || items.some((item) => item.nullable);
  return { kind: 'InList', type: BOOLEAN, nullable, operand: holdAs(operand, type, dialect), items };
}

/** A parameter before IN has the first item's type, unless a later item is of a higher kind. */
function operandType(items: readonly Expr[]): SqlType {
  const dominant = items.map(({ type }) => type).reduce(dominantType);
  return dominant.kind === items[0].type.kind ? items[0].type : dominant;
}
