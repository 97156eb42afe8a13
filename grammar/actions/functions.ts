import { syntaxError } from '../errors.js';
import { wordSet } from '../lexer/keywords.js';
import type { Token } from '../lexer/token.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { checkDerbyCall, checkDerbyEscape, checkDerbyQuantifier } from './derby-functions.js';
import { requireValue } from './expressions.js';
import { plainWord, unquote } from './names.js';
import { builtinCall, callOf, one } from './nodes.js';

/** What stands between the parentheses of a call. */
export interface Arguments {
  readonly fields: readonly S.RowField[];
  readonly star?: boolean;
  readonly quantifier?: 'DISTINCT' | 'ALL';
  readonly orderBy?: readonly S.SortKey[];
}

export type PlainCall = readonly [S.QualifiedName, Arguments];

const TIMESTAMP_UNITS = wordSet('FRAC_SECOND SECOND MINUTE HOUR DAY WEEK MONTH QUARTER YEAR');

/** The arguments of a call that takes nothing but a list of expressions. */
export function plainArguments([name, { fields, star, quantifier, orderBy }]: PlainCall): S.Expression[] {
  if (star || quantifier || orderBy)
    throw syntaxError(`${name.name.spelling} takes only a list of values here`, name.span);
  return valuesOf(fields);
}

function valuesOf(fields: readonly S.RowField[]): S.Expression[] {
  return fields.map(({ value, alias }) => {
    if (alias) throw syntaxError('only the fields of ROW(...) can have an alias', alias.span);
    return value;
  });
}

/** Moves the unit of TIMESTAMPADD or TIMESTAMPDIFF out of the arguments, where it was read as a column. */
function timestampArithmetic(call: S.FunctionCall, cx: Context): S.FunctionCall {
  const [first, ...args] = call.args;
  const word = first?.kind === 'ColumnReference' && first.parts.length === 1 ? first.parts[0].name : '';
  const keyword = word.replace(/^SQL_TSI_/, '');
  if (!TIMESTAMP_UNITS.has(keyword) || args.length !== 2) {
    throw syntaxError(`${call.name.name.name} takes a unit such as SQL_TSI_DAY and two values`, call.span);
  }
  if (keyword === word) cx.extension('a unit without SQL_TSI_', first.span);
  return { ...call, args, keyword };
}

function normalize(call: S.FunctionCall, cx: Context): S.FunctionCall {
  if (cx.isDerby) checkDerbyCall(call, cx);
  switch (plainWord(call.name)) {
    case 'TRIM':
      return { ...call, keyword: 'BOTH' };
    case 'TIMESTAMPADD':
    case 'TIMESTAMPDIFF':
      return timestampArithmetic(call, cx);
    default:
      return call;
  }
}

function rowValue(plain: PlainCall, span: S.Span, cx: Context): S.RowValue {
  const [name, { fields, ...options }] = plain;
  plainArguments([name, { ...options, fields: [] }]);
  const row: S.RowValue = { kind: 'RowValue', fields, span };
  // The keyword makes it one value, as a second pair of parentheses would, wherever (a, b) is a list.
  cx.parenthesize(row);
  return cx.extended('ROW values', span, row);
}

export function call(
  [plain, withinGroup, filter, window]: readonly [
    PlainCall,
    readonly S.SortKey[] | undefined,
    S.Expression | undefined,
    S.WindowSpecification | S.Identifier | undefined,
  ],
  span: S.Span,
  cx: Context,
): S.Expression {
  const [name, { fields, star = false, quantifier, orderBy }] = plain;
  const word = plainWord(name) ?? '';
  if (word === 'TIMESTAMPADD' || word === 'TIMESTAMPDIFF') cx.extension(`${word} outside {fn ...}`, span, '42X04');
  const isRow = word === 'ROW' && !(cx.isDerby && fields.every(({ alias }) => !alias));
  if (isRow && !withinGroup && !filter && !window) return rowValue(plain, span, cx);
  if (quantifier && cx.isDerby) checkDerbyQuantifier(word, span);
  if (orderBy) cx.extension('ORDER BY in an aggregate', span);
  if (withinGroup) cx.extension('WITHIN GROUP', span);
  if (filter) cx.extension('FILTER', span);
  const over: S.WindowSpecification | undefined =
    window?.kind === 'Identifier'
      ? { kind: 'WindowSpecification', base: window, partitionBy: [], orderBy: [], span: window.span }
      : window;
  return normalize(
    {
      kind: 'FunctionCall',
      name,
      args: valuesOf(fields),
      star,
      distinct: quantifier === 'DISTINCT',
      orderBy: orderBy ?? [],
      withinGroup: withinGroup ?? [],
      filter,
      over,
      span,
    },
    cx,
  );
}

/** `{fn name(...)}`, in which a few names are JDBC's own. */
export function escape([plain]: readonly [PlainCall], span: S.Span, cx: Context): S.Expression {
  const [name] = plain;
  const args = plainArguments(plain);
  const word = plainWord(name) ?? '';
  if (word === 'SUBSTRING') return normalize(builtinCall('SUBSTR', args, span), cx);
  if (word === 'CONCAT' && args.length === 2)
    return { kind: 'Binary', operator: '||', left: args[0], right: args[1], span };
  if (word === 'LENGTH' && args.length === 1)
    return builtinCall(word, [trim('TRAILING', undefined, args[0], span, cx)], span);
  if (word === 'CURDATE' && args.length === 0) return builtinCall('CURRENT_DATE', args, span);
  if (word === 'CURTIME' && args.length === 0) return builtinCall('CURRENT_TIME', args, span);
  if (word === 'USER' && args.length === 0) return builtinCall('CURRENT_USER', args, span);
  if (cx.isDerby) checkDerbyEscape(word, name.span);
  return normalize(callOf(name, args, span), cx);
}

export function trim(
  side: 'LEADING' | 'TRAILING' | 'BOTH',
  character: S.Expression | undefined,
  text: S.Expression,
  span: S.Span,
  cx: Context,
): S.FunctionCall {
  const args = character ? [text, character] : [text];
  for (const argument of args) requireValue(argument, cx);
  return { ...builtinCall('TRIM', args, span), keyword: side };
}

export function substring(
  [text, range]: readonly [S.Expression, [start: S.Expression, length: S.Expression | undefined] | S.Expression],
  span: S.Span,
  cx: Context,
): S.FunctionCall {
  cx.extension('the function SUBSTRING', span);
  const [start, length] = Array.isArray(range) ? range : [one(span), range];
  return builtinCall('SUBSTRING', length ? [text, start, length] : [text, start], span);
}

export function extract([field, source]: readonly [Token, S.Expression], span: S.Span, cx: Context): S.FunctionCall {
  const keyword = field.text || unquote(field.value).toUpperCase();
  return cx.extended('EXTRACT', span, { ...builtinCall('EXTRACT', [source], span), keyword });
}

export function window(
  [base, partitionBy, orderBy, frame]: readonly [
    S.Identifier | undefined,
    readonly S.Expression[] | undefined,
    readonly S.SortKey[] | undefined,
    S.WindowFrame | undefined,
  ],
  span: S.Span,
  cx: Context,
): S.WindowSpecification {
  if (base) cx.extension('a window that builds on another', span);
  if (partitionBy) cx.extension('PARTITION BY', span);
  if (frame) cx.extension('window frames', span);
  if (orderBy) cx.extension('ORDER BY in a window', span, '0A000');
  return { kind: 'WindowSpecification', base, partitionBy: partitionBy ?? [], orderBy: orderBy ?? [], frame, span };
}

export function frame(
  [unit, bounds]: readonly [S.WindowFrame['unit'], S.FrameBound | [S.FrameBound, S.FrameBound]],
  span: S.Span,
): S.WindowFrame {
  const currentRow: S.FrameBound = { kind: 'FrameBound', direction: 'CURRENT ROW', span };
  const [start, end] = Array.isArray(bounds) ? bounds : [bounds, currentRow];
  return { kind: 'WindowFrame', unit, start, end, span };
}
