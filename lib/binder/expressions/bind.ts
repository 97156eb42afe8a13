import { constant } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Expression } from '../../../grammar/index.js';
import { unreachable } from '../../../runtime/unreachable.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindCall } from '../functions/index.js';
import { fieldOf, groupedValue } from '../query/index.js';
import type { Scope } from '../scope.js';
import { assign } from '../types/conversion.js';
import { BOOLEAN } from '../types/standard.js';
import { bindXmlOperator } from '../xml/operators.js';
import { bindArithmetic, bindSign } from './arithmetic.js';
import { bindSearchedCase, bindSimpleCase } from './case.js';
import { bindCast } from './cast.js';
import { bindBetween, bindCompare, bindIsDistinct, bindIsNull } from './comparisons.js';
import { bindConcatenation } from './concatenation.js';
import { misplacedDefault, misplacedInterval } from './errors.js';
import { bindInList } from './in-list.js';
import { bindLike } from './like.js';
import { bindBinaryLiteral, bindDatetimeLiteral, bindNumber, bindString } from './literals.js';
import { bindIsTruth, bindLogical, bindNot } from './logic.js';
import { bindName, bindNextValue } from './names.js';
import { bindArray, bindJsonMember, bindRow, bindSubscript } from './nested.js';
import { bindArraySubquery, bindExists, bindQuantified, bindScalarSubquery } from './subqueries.js';
import { bindNull, bindParameter, contextualType } from './untyped.js';

/** `expectedType` gives a parameter or a NULL its type. It converts nothing. */
export function bindExpression(syntax: Expression, scope: Scope, expectedType?: SqlType): Expr {
  return groupedValue(syntax, scope) ?? bindNode(syntax, scope, expectedType);
}

/** A value that is stored as `type`. */
export function bindAssigned(syntax: Expression, scope: Scope, type: SqlType): Expr {
  return assign(bindExpression(syntax, scope, type), type, syntax.span, scope.context.dialect);
}

function bindNode(syntax: Expression, scope: Scope, expected: SqlType | undefined): Expr {
  switch (syntax.kind) {
    case 'NumberLiteral':
      return bindNumber(syntax);
    case 'StringLiteral':
      return bindString(syntax);
    case 'BinaryLiteral':
      return bindBinaryLiteral(syntax);
    case 'BooleanLiteral':
      return constant(syntax.value, BOOLEAN);
    case 'DatetimeLiteral':
      return bindDatetimeLiteral(syntax, scope);
    case 'NullLiteral':
      return bindNull(syntax, scope, expected);
    case 'Parameter':
      return bindParameter(syntax, scope, expected);
    case 'ColumnReference':
      return bindName(syntax, scope);
    case 'FieldAccess':
      return fieldOf(bindExpression(syntax.operand, scope), syntax.field);
    case 'Subscript':
      return bindSubscript(syntax, scope);
    case 'Unary':
      return bindSign(syntax, scope, expected);
    case 'Binary':
      if (syntax.operator === '||') return bindConcatenation(syntax, scope);
      if (syntax.operator === '->' || syntax.operator === '->>') return bindJsonMember(syntax, scope);
      return bindArithmetic(syntax.operator, syntax, scope, contextualType(syntax, expected));
    case 'Comparison':
      return bindCompare(syntax, scope);
    case 'Logical':
      return bindLogical(syntax, scope);
    case 'Not':
      return bindNot(syntax, scope);
    case 'IsNull':
      return bindIsNull(syntax, scope);
    case 'IsTruth':
      return bindIsTruth(syntax, scope);
    case 'IsDistinct':
      return bindIsDistinct(syntax, scope);
    case 'Between':
      return bindBetween(syntax, scope);
    case 'Like':
      return bindLike(syntax, scope);
    case 'InList':
      return bindInList(syntax, scope);
    case 'InSubquery':
    case 'Quantified':
      return bindQuantified(syntax, scope);
    case 'Exists':
      return bindExists(syntax, scope);
    case 'Subquery':
      return bindScalarSubquery(syntax, scope);
    case 'ArraySubquery':
      return bindArraySubquery(syntax, scope);
    case 'SearchedCase':
      return bindSearchedCase(syntax, scope, expected);
    case 'SimpleCase':
      return bindSimpleCase(syntax, scope, expected);
    case 'CaseOperand':
      if (!scope.caseOperand) throw new Error('The operand of a CASE is used outside it.');
      return scope.caseOperand;
    case 'Cast':
      return bindCast(syntax, scope);
    case 'FunctionCall':
      return bindCall(syntax, scope, expected);
    case 'RowValue':
      return bindRow(syntax, scope, expected);
    case 'ArrayValue':
      return bindArray(syntax, scope, expected);
    case 'NextValue':
      return bindNextValue(syntax, scope);
    case 'Default':
      throw misplacedDefault(syntax.span);
    case 'Interval':
      throw misplacedInterval(syntax.span);
    case 'XmlParse':
    case 'XmlSerialize':
    case 'XmlExists':
    case 'XmlQuery':
      return bindXmlOperator(syntax, scope);
    default:
      return unreachable(syntax);
  }
}
