import {
  floatLiteralTooLong,
  invalidInteger,
  literalTooLong,
  nameTooLong,
  notInDerby,
  oddHexDigits,
} from '../errors.js';
import { spanOf, type Token } from '../lexer/token.js';
import { MAX_DERBY_LITERAL_LENGTH, MAX_NAME_LENGTH } from '../limits.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { unquote } from './names.js';

const MAX_DERBY_FLOAT_LENGTH = 30;

export function number(text: string, span: S.Span, cx: Context): S.NumberLiteral {
  const isApproximate = text.includes('e') || text.includes('E');
  if (isApproximate && cx.isDerby && text.length > MAX_DERBY_FLOAT_LENGTH) throw floatLiteralTooLong(span);
  const form = isApproximate ? 'approximate' : text.includes('.') ? 'decimal' : 'integer';
  return { kind: 'NumberLiteral', text, form, span };
}

export function withSign(sign: '+' | '-', { text, form }: S.NumberLiteral, span: S.Span): S.NumberLiteral {
  return { kind: 'NumberLiteral', text: sign === '-' ? `-${text}` : text, form, span };
}

/** A whole number of 64 bits, as sequences and identity columns take. */
export function integer([{ text, form, span }]: readonly [S.NumberLiteral]): bigint {
  const value = form === 'integer' && text.length < 100 ? BigInt(text) : undefined;
  if (value === undefined || BigInt.asIntN(64, value) !== value) throw invalidInteger(text, span);
  return value;
}

/** A whole number of 32 bits, or undefined for any other number. */
export function smallInteger(text: string): number | undefined {
  return /^\d+$/.test(text) && Number(text) < 2 ** 31 ? Number(text) : undefined;
}

export function string(token: Token, cx: Context): S.StringLiteral {
  const value = unquote(token.value);
  if (cx.isDerby && value.length > MAX_DERBY_LITERAL_LENGTH) throw literalTooLong(token);
  return { kind: 'StringLiteral', value, span: spanOf(token) };
}

export function binary([token]: readonly [Token], span: S.Span, cx: Context): S.BinaryLiteral {
  const hex = token.value.slice(2, -1);
  if (cx.isDerby && hex.length > MAX_DERBY_LITERAL_LENGTH) throw literalTooLong(span);
  if (hex.length % 2 === 1) throw oddHexDigits(span);
  return { kind: 'BinaryLiteral', hex, span };
}

export function nullLiteral(span: S.Span, cx: Context): S.NullLiteral {
  const node: S.NullLiteral = { kind: 'NullLiteral', span };
  if (cx.isDerby) cx.restrict(node, () => notInDerby('an untyped NULL here, only CAST(NULL AS type)', span));
  return node;
}

export function parameter(token: Token, cx: Context): S.Parameter {
  const name = token.value === '?' ? undefined : token.value.slice(1);
  if (name !== undefined && name.length > MAX_NAME_LENGTH) throw nameTooLong(name, token);
  return cx.parameter(name, spanOf(token));
}

export function datetimeEscape(
  [letters, { value }]: readonly ['D' | 'T' | 'TS', S.StringLiteral],
  span: S.Span,
): S.DatetimeLiteral {
  const type = ({ D: 'DATE', T: 'TIME', TS: 'TIMESTAMP' } as const)[letters];
  return { kind: 'DatetimeLiteral', type, text: value, span };
}

export function interval(
  [value, word]: readonly [S.Interval['value'], Token | undefined],
  span: S.Span,
  cx: Context,
): S.Interval {
  const unit = word?.text.replace(/S$/, '') as S.IntervalUnit | undefined;
  return cx.extended('INTERVAL', span, { kind: 'Interval', value, unit, span });
}

function constant(token: Token, cx: Context): S.Expression {
  if (token.type === 'number') return number(token.value, spanOf(token), cx);
  if (token.type === 'string') return string(token, cx);
  if (token.type === 'parameter') return parameter(token, cx);
  if (token.text === 'NULL') return nullLiteral(spanOf(token), cx);
  return { kind: 'BooleanLiteral', value: token.text === 'TRUE', span: spanOf(token) };
}

/** The items of a list that was folded into one token. */
export function constants([{ inner = [] }]: readonly [Token], _: S.Span, cx: Context): S.Expression[] {
  const items: S.Expression[] = [];
  let minus: Token | undefined;
  for (const token of inner) {
    if (token.text === ',') minus = undefined;
    else if (token.text === '-') minus = token;
    else if (minus) items.push(withSign('-', number(token.value, token, cx), { start: minus.start, end: token.end }));
    else items.push(constant(token, cx));
  }
  return items;
}
