import {
  invalidInteger,
  invalidLength,
  invalidPrecision,
  invalidScale,
  lengthTooLarge,
  scaleAbovePrecision,
} from '../errors.js';
import type { Token } from '../lexer/token.js';
import { MAX_CHAR_LENGTH, MAX_PRECISION, MAX_VARCHAR_LENGTH } from '../limits.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { smallInteger } from './literals.js';

const MAX_REAL_PRECISION = 23;
const MAX_FLOAT_PRECISION = 52;
const MAX_LARGE_LENGTH = 2 ** 31 - 1;

export type LargeLength = readonly [size: Token, unit: Token | undefined];

const UNITS: ReadonlyMap<string, number> = new Map([
  ['K', 2 ** 10],
  ['M', 2 ** 20],
  ['G', 2 ** 30],
]);

export function builtin(name: S.BuiltinTypeName, span: S.Span): S.BuiltinType {
  return { kind: 'BuiltinType', name, span };
}

export function sizeIn(token: Token): number {
  const size = smallInteger(token.value);
  if (size === undefined) throw invalidInteger(token.value, token);
  return size;
}

function precisionIn(token: Token, type: string, maximum: number): number {
  const precision = sizeIn(token);
  if (precision < 1 || precision > maximum) throw invalidPrecision(type, maximum, token);
  return precision;
}

export function float([bits]: readonly [Token | undefined], span: S.Span): S.BuiltinType {
  const isReal = bits && precisionIn(bits, 'FLOAT', MAX_FLOAT_PRECISION) <= MAX_REAL_PRECISION;
  return builtin(isReal ? 'REAL' : 'DOUBLE', span);
}

export function decimal(
  [word, size]: readonly ['DECIMAL' | 'DEC' | 'NUMERIC', readonly [Token, Token | undefined] | undefined],
  span: S.Span,
): S.BuiltinType {
  const type = builtin(word === 'NUMERIC' ? word : 'DECIMAL', span);
  if (!size) return type;
  const precision = precisionIn(size[0], type.name, MAX_PRECISION);
  if (!size[1]) return { ...type, precision };
  const scale = sizeIn(size[1]);
  if (scale > MAX_PRECISION) throw invalidScale(MAX_PRECISION, size[1]);
  if (scale > precision) throw scaleAbovePrecision(scale, precision, size[1]);
  return { ...type, precision, scale };
}

/** Checks the length written for a fixed or varying string type. */
export function lengthOf(type: S.BuiltinTypeName, text: string, span: S.Span): number {
  const length = smallInteger(text);
  if (!length) throw invalidLength(text, span);
  const maximum = type.startsWith('CHAR') ? MAX_CHAR_LENGTH : MAX_VARCHAR_LENGTH;
  if (length > maximum) throw lengthTooLarge(type, maximum, span);
  return length;
}

function sized(name: S.BuiltinTypeName, token: Token | undefined, span: S.Span): S.BuiltinType {
  return token ? { ...builtin(name, span), length: lengthOf(name, token.value, token) } : builtin(name, span);
}

export function fixed(length: Token | undefined, forBitData: boolean, span: S.Span): S.BuiltinType {
  return sized(forBitData ? 'CHAR FOR BIT DATA' : 'CHAR', length, span);
}

export function varying(length: Token | undefined, forBitData: boolean, span: S.Span, cx: Context): S.BuiltinType {
  if (!length) cx.extension('VARCHAR without a length', span);
  return sized(forBitData ? 'VARCHAR FOR BIT DATA' : 'VARCHAR', length, span);
}

export function large(name: 'CLOB' | 'BLOB', size: LargeLength | undefined, span: S.Span): S.BuiltinType {
  if (!size) return builtin(name, span);
  const [token, unit] = size;
  const length = (smallInteger(token.value) ?? 0) * (unit ? (UNITS.get(unit.text) ?? 0) : 1);
  // 2G stands for the largest length, which is one less.
  if (length === 0 || length > MAX_LARGE_LENGTH + 1) throw invalidLength(token.value + (unit?.value ?? ''), token);
  return { ...builtin(name, span), length: Math.min(length, MAX_LARGE_LENGTH) };
}

const ADDED_TYPES = {
  TEXT: 'TEXT',
  JSON: 'JSON',
  JSONB: 'JSON',
  BOOL: 'BOOLEAN',
  INT2: 'SMALLINT',
  INT4: 'INTEGER',
  INT8: 'BIGINT',
  FLOAT4: 'REAL',
  FLOAT8: 'DOUBLE',
  TIMESTAMPTZ: 'TIMESTAMP',
  DATETIME: 'TIMESTAMP',
  BYTEA: 'BLOB',
} as const;

/** Derby takes these for user-defined types that do not exist. */
export function added([word]: readonly [keyof typeof ADDED_TYPES], span: S.Span, cx: Context): S.BuiltinType {
  cx.extension(`the type ${word}`, span, '42X94');
  return builtin(ADDED_TYPES[word], span);
}

export function named(schema: S.Identifier | undefined, name: S.Identifier, span: S.Span): S.NamedType {
  return { kind: 'NamedType', name: { kind: 'QualifiedName', schema, name, span }, span };
}

export function field(
  [name, type, notNull]: readonly [S.Identifier, S.DataType, 'NOT NULL' | undefined],
  span: S.Span,
): S.FieldDefinition {
  return { kind: 'FieldDefinition', name, type, notNull: notNull !== undefined, span };
}
