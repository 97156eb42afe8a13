import {
  floatLiteralTooLong,
  invalidInteger,
  literalTooLong,
  nameTooLong,
  notInDerby,
  oddHexDigits,
} from '../errors.js';
import { spanOf, type Token } from '../lexer/token.js';
import { MAX_DERBY_HEX_DIGITS, MAX_DERBY_LITERAL_LENGTH, MAX_NAME_LENGTH } from '../limits.js';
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

/** A whole number of 64 bits, or undefined for any other number. */
export function bigInteger({ text, form }: S.NumberLiteral): bigint | undefined {
  if (form !== 'integer' || Math.abs(Number(text)) > 2 ** 63) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

export function integer([literal]: readonly [S.NumberLiteral]): bigint {
  const value = bigInteger(literal);
  if (value === undefined) throw invalidInteger(literal.text, literal.span);
  return value;
}

/** A whole number of 32 bits, or undefined for any other number. */
export function smallInteger(text: string): number | undefined {
  return /^\d+$/.test(text) && Number(text) < 2 ** 31 ? Number(text) : undefined;
}

export function string(token: Token, cx: Context): S.StringLiteral {
  const value = unquote(token.value);
  if (cx.isDerby && value.length > MAX_DERBY_LITERAL_LENGTH) throw literalTooLong(MAX_DERBY_LITERAL_LENGTH, token);
  return { kind: 'StringLiteral', value, span: spanOf(token) };
}

export function binary([token]: readonly [Token], span: S.Span, cx: Context): S.BinaryLiteral {
  const hex = token.value.slice(2, -1);
  if (cx.isDerby && hex.length > MAX_DERBY_HEX_DIGITS) throw literalTooLong(MAX_DERBY_HEX_DIGITS, span);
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

export function datetime(
  [type, { value }]: readonly [S.DatetimeLiteral['type'], S.StringLiteral],
  span: S.Span,
  cx: Context,
): S.DatetimeLiteral {
  return cx.extended(`${type} '...' literals`, span, { kind: 'DatetimeLiteral', type, text: value, span });
}
