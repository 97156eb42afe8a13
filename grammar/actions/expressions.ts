import { notInDerby, syntaxError } from '../errors.js';
import { wordSet } from '../lexer/keywords.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { withSign } from './literals.js';
import { builtinCall, elementsOf } from './nodes.js';

/** Completes a predicate, given its left operand. */
export type PredicateTail = (operand: S.Expression, span: S.Span) => S.Expression;

const CONDITIONS = wordSet('Logical Not Comparison IsNull Between Like InList InSubquery Quantified Exists');
const NILADIC_FUNCTIONS = wordSet('CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP CURRENT_ROLE');

/** Where Derby's grammar wants a value, a condition needs parentheses. */
export function requireValue(node: S.Expression, cx: Context): void {
  if (cx.isDerby && CONDITIONS.has(node.kind) && cx.parenthesesAround(node) === 0) {
    cx.extension('a condition without parentheses here', node.span);
  }
}

/** Marks one of the places where Derby takes a bare NULL. */
export function permitNull(node: S.Expression, cx: Context): S.Expression {
  if (node.kind === 'NullLiteral') cx.permit(node);
  return node;
}

/** Marks a value that is stored in a column, and so can be NULL or DEFAULT. */
export function permitStored(node: S.Expression, cx: Context, parentheses = 0): void {
  if (node.kind === 'NullLiteral' || node.kind === 'Default') cx.permit(node, parentheses);
}

export function logical(operator: 'AND' | 'OR', left: S.Expression, right: S.Expression, span: S.Span): S.Logical {
  // The left node is dropped here, so its list can grow in place and a long run takes linear time.
  const operands = left.kind === 'Logical' && left.operator === operator ? (left.operands as S.Expression[]) : [left];
  operands.push(right);
  return { kind: 'Logical', operator, operands, span };
}

export function not([operand]: readonly [S.Expression], span: S.Span, cx: Context): S.Not {
  if (operand.kind === 'Not' && cx.parenthesesAround(operand) === 0) cx.extension('NOT NOT', span);
  return { kind: 'Not', operand, span };
}

export function binary(
  [left, operator, right]: readonly [S.Expression, S.BinaryOperator, S.Expression],
  span: S.Span,
  cx: Context,
): S.Binary {
  if (operator === '%' || operator === '->' || operator === '->>') cx.extension(`the ${operator} operator`, span);
  requireValue(left, cx);
  requireValue(right, cx);
  return { kind: 'Binary', operator, left, right, span };
}

export function signed(
  [operator, operand]: readonly ['+' | '-', S.Expression],
  span: S.Span,
  cx: Context,
): S.Expression {
  requireValue(operand, cx);
  if (cx.parenthesesAround(operand) === 0) {
    if (operand.kind === 'NumberLiteral' && !operand.text.startsWith('-')) return withSign(operator, operand, span);
    if (operand.kind === 'Unary') cx.extension('one sign directly after another', span);
  }
  return { kind: 'Unary', operator, operand, span };
}

export function column([parts]: readonly [S.Identifier[]], span: S.Span): S.Expression {
  const [first] = parts;
  if (parts.length === 1 && !first.quoted && NILADIC_FUNCTIONS.has(first.name))
    return builtinCall(first.name, [], span);
  return { kind: 'ColumnReference', parts, span };
}

export function parenthesized([items]: readonly [S.Expression[]], span: S.Span, cx: Context): S.Expression {
  if (items.length === 1) {
    cx.parenthesize(items[0]);
    return items[0];
  }
  const fields = items.map((value): S.RowField => ({ kind: 'RowField', value, span: value.span }));
  const row: S.RowValue = { kind: 'RowValue', fields, span };
  if (cx.isDerby) cx.restrict(row, () => notInDerby('row values', span));
  return row;
}

/** The items of `(a, b)` where that is a list and not a row value, or else the expression alone. */
export function listItems(node: S.Expression, cx: Context): S.Expression[] {
  if (node.kind !== 'RowValue' || cx.parenthesesAround(node) > 0) return [node];
  cx.permit(node);
  return node.fields.map(({ value }) => value);
}

export function defaultKeyword(_: unknown, span: S.Span, cx: Context): S.Default {
  const node: S.Default = { kind: 'Default', span };
  cx.restrict(node, () => syntaxError('DEFAULT can only be a whole value in VALUES or SET', span));
  return node;
}

/** Derby's NUMERIC is NUMERIC(5,0), but `x::numeric` comes from PostgreSQL, where it keeps the fraction. */
export function postfixCast([operand, type]: readonly [S.Expression, S.DataType], span: S.Span, cx: Context): S.Cast {
  const node = cx.extended('the :: operator', span, { kind: 'Cast', operand, type, span });
  const isBare = type.kind === 'BuiltinType' && /^(NUMERIC|DECIMAL)$/.test(type.name) && !type.precision;
  return isBare ? { ...node, keepsFraction: true } : node;
}

export function cast([operand, type]: readonly [S.Expression, S.DataType], span: S.Span, cx: Context): S.Cast {
  requireValue(permitNull(operand, cx), cx);
  return { kind: 'Cast', operand, type, span };
}

export function comparison(
  [operator, right]: readonly [S.ComparisonOperator, S.Expression],
  _: S.Span,
  cx: Context,
): PredicateTail {
  requireValue(right, cx);
  return (left, span) => ({ kind: 'Comparison', operator, left, right, span });
}

export function quantified(
  [operator, word, set]: readonly [S.ComparisonOperator, 'ANY' | 'SOME' | 'ALL', S.Query | S.Expression],
  tailSpan: S.Span,
  cx: Context,
): PredicateTail {
  const quantifier = word === 'ALL' ? word : 'ANY';
  const query =
    set.kind === 'Query'
      ? set
      : set.kind === 'Subquery'
        ? set.query
        : cx.extended(`${word} on an array`, tailSpan, elementsOf(set));
  return (operand, span) => ({ kind: 'Quantified', operand, operator, quantifier, query, span });
}

export function isTruth(
  [negated, word]: readonly [boolean, 'TRUE' | 'FALSE' | 'UNKNOWN'],
  tailSpan: S.Span,
  cx: Context,
): PredicateTail {
  cx.extension(`IS ${word}`, tailSpan);
  const value = word === 'UNKNOWN' ? null : word === 'TRUE';
  return (operand, span) => ({ kind: 'IsTruth', operand, value, negated, span });
}

export function isDistinct(
  [negated, right]: readonly [boolean, S.Expression],
  tailSpan: S.Span,
  cx: Context,
): PredicateTail {
  cx.extension('IS DISTINCT FROM', tailSpan);
  return (left, span) => ({ kind: 'IsDistinct', left, right, negated, span });
}

export function like(
  [negated, word, pattern, escape]: readonly [boolean, 'LIKE' | 'ILIKE', S.Expression, S.Expression | undefined],
  tailSpan: S.Span,
  cx: Context,
): PredicateTail {
  const ignoreCase = word === 'ILIKE' && cx.extended(word, tailSpan, true);
  return (operand, span) => ({ kind: 'Like', operand, pattern, escape, ignoreCase, negated, span });
}

export function inList(
  [negated, items = []]: readonly [boolean, S.Expression[] | undefined],
  tailSpan: S.Span,
  cx: Context,
): PredicateTail {
  const [first] = items;
  if (items.length === 0) cx.extension('an empty IN list', tailSpan);
  if (items.length === 1 && first.kind === 'Subquery') {
    return (operand, span) => ({ kind: 'InSubquery', operand, query: first.query, negated, span });
  }
  for (const item of items) requireValue(item, cx);
  return (operand, span) => ({ kind: 'InList', operand, items, negated, span });
}
