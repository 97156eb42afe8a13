import { constant, FALSE, or, ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import type { Expression, InList, Query, Span, ValuesRow } from '../../../grammar/index.js';
import { isDatetime, isExact, isNumeric, isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Scope } from '../scope.js';
import { dominantType } from '../types/common.js';
import {
  checkComparable,
  fitTo,
  holdAs,
  holdingType,
  isHeldLike,
  keepingDigits,
  unlimited,
} from '../types/comparison.js';
import { isComparable } from '../types/compatibility.js';
import { coerce } from '../types/conversion.js';
import { arrayOf, BOOLEAN, UNKNOWN } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { bindCompared, compareValues } from './comparisons.js';
import { badOperands, onlyParameters } from './errors.js';
import { negateIf } from './logic.js';
import { rowOf } from './nested.js';
import { isMarker, retypeMarker, shared } from './nodes.js';
import { bindSiblings, isUntyped } from './untyped.js';

const MAX_ROWS_AS_CODE = 32;

/** Beyond this many, rows of literals are better joined than compared one by one. */
const MAX_COMPARED_ROWS = 100;

/** The list as a VALUES query, if it is a long one of such rows. */
function asQuery({ operand, items, span }: InList, scope: Scope): Query | undefined {
  const { clause } = scope;
  if (items.length <= MAX_COMPARED_ROWS || operand.kind !== 'RowValue') return undefined;
  if (clause === 'CHECK' || clause === 'GENERATED' || clause === 'DEFAULT') return undefined;
  const rows = items.map((item): ValuesRow => {
    const values = item.kind === 'RowValue' ? item.fields.map(({ value }) => value) : [];
    return { kind: 'ValuesRow', items: values, span: item.span };
  });
  if (!operand.fields.every(({ value }) => value.kind === 'ColumnReference')) return undefined;
  const types = operand.fields.map(({ value }) => bindExpression(value, scope).type);
  // A quoted literal stands for a number only where it is itself compared.
  const suits = ({ kind }: Expression, i: number): boolean =>
    kind === 'StringLiteral' ? !isNumeric(types[i]) : kind.endsWith('Literal');
  if (!rows.every((row) => row.items.length === types.length && row.items.every(suits))) return undefined;
  return { kind: 'Query', body: { kind: 'Values', rows, span }, orderBy: [], jdbcLimit: false, span };
}

export function bindInList(syntax: InList, scope: Scope): Expr {
  const { operand, items, negated, span } = syntax;
  const query = asQuery(syntax, scope);
  if (query) return bindExpression({ kind: 'InSubquery', operand, query, negated, span }, scope);
  const [only] = items;
  const isArray = items.length === 1 && only.kind === 'Parameter' && only.name !== undefined;
  return negateIf(negated, isArray ? bindInArray(operand, only, scope, span) : bindItems(operand, items, scope, span));
}

/** `operand IN (:ids)` and `operand = ANY (array)` */
export function bindInArray(syntax: Expression, arraySyntax: Expression, scope: Scope, span: Span): Expr {
  const { dialect } = scope.context;
  const given = isUntyped(arraySyntax) ? undefined : bindExpression(arraySyntax, scope);
  const operand = bindExpression(syntax, scope, given?.type.kind === 'ARRAY' ? given.type.element : undefined);
  const array = given ?? bindExpression(arraySyntax, scope, arrayOf(operand.type, true));
  if (array.type.kind !== 'ARRAY') throw badOperands('ANY', operand.type, array.type, span);
  const { element } = array.type;
  checkComparable(operand, constant(null, element), span, dialect);
  const node = { kind: 'InArray', type: BOOLEAN, nullable: true } as const;
  if (isMarker(array)) {
    return {
      ...node,
      operand,
      array: retypeMarker(array, arrayOf(unlimited(element), true), isExact(element) ? 'exact' : undefined),
    };
  }
  const value = fitTo(element, operand, 'exact');
  const type = holdingType(element, value.type);
  return { ...node, operand: holdAs(value, type, dialect), array: holdAs(array, arrayOf(type, true), dialect) };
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
  const [first, ...written] = bound;
  const operand = isMarker(first) ? keepingDigits(first) : first;
  const oneByOne = (): Expr =>
    shared([first], scope, ([value]) => or(written.map((item) => compareValues('=', value, item, scope, span))));
  if (written.length === 1) return compareValues('=', first, written[0], scope, span);
  if (isMarker(first) && written.some(isMarker)) return oneByOne();
  if (operand.type.kind === 'ROW') return amongRows(operand, written, scope, span) ?? oneByOne();
  if (operand.type === UNKNOWN) return oneByOne();
  for (const item of written) checkComparable(operand, item, span, dialect);
  const fitted = written.map((item) => fitTo(operand.type, item, 'exact'));
  const type = fitted.reduce<SqlType>((held, item) => holdingType(held, item.type), operand.type);
  // A parameter that is rounded to the operand's type cannot be converted any further.
  if (!isHeldLike(operand.type, type) && fitted.some(isMarker)) return oneByOne();
  // Text goes with dates and with truth values, which do not go with each other.
  if (!fitted.every((item) => isText(item.type) || isComparable(item.type, type, dialect))) return oneByOne();
  const items = fitted.map((item) => holdAs(item, type, dialect));
  const nullable = operand.nullable || items.some((item) => item.nullable);
  return { kind: 'InList', type: BOOLEAN, nullable, operand: holdAs(operand, type, dialect), items };
}

/** A long list of constant rows becomes data, which the optimizer can join to. */
function amongRows(operand: Expr, rows: readonly Expr[], scope: Scope, span: Span): Expr | undefined {
  const { dialect, ids } = scope.context;
  if (rows.length <= MAX_ROWS_AS_CODE || operand.kind !== 'Construct' || isVolatile(operand)) return undefined;
  const { elements } = operand;
  const fits = (part: Expr, i: number): boolean =>
    part.kind === 'Constant' && (part.value === null || isAlike(elements[i].type, part.type));
  const items = rows.map((row) => (row.kind === 'Construct' ? row.elements : []));
  if (!items.every((parts) => parts.length === elements.length && parts.every(fits))) return undefined;
  const columns = elements.map((_, i) => {
    const type = items.reduce((common, parts) => dominantType(common, parts[i].type), items[0][i].type);
    return ids.column(
      'item',
      type,
      items.some((parts) => parts[i].nullable),
    );
  });
  const tuples = items.map((parts) => parts.map((part, i) => coerce(part, columns[i].type, dialect)));
  const test = compareValues('=', operand, rowOf(columns.map((column) => ref(column))), scope, span);
  return { kind: 'AnyRow', type: BOOLEAN, nullable: test.nullable, plan: { kind: 'Values', columns, tuples }, test };
}

/** Whether literals that are compared with a value of type `own` lose nothing in a type that they share. */
function isAlike(own: SqlType, literal: SqlType): boolean {
  return (
    own.kind === literal.kind ||
    (isExact(literal) && isNumeric(own)) ||
    (isText(literal) && (isText(own) || isDatetime(own)))
  );
}

/** A parameter before IN has the first item's type, unless a later item is of a higher kind. */
function operandType(items: readonly Expr[]): SqlType {
  const dominant = items.map(({ type }) => type).reduce(dominantType);
  return dominant.kind === items[0].type.kind ? items[0].type : dominant;
}
