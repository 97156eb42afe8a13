import type { BinaryType, DatetimeType, DecimalType, FloatType, IntegerType, SqlType, TextType } from './types.js';

export type ExactType = IntegerType | DecimalType;

/** The length of a text type that declares none, and of the largest CLOB or BLOB. */
export const UNLIMITED_LENGTH = 2147483647;

export function isInteger(type: SqlType): type is IntegerType {
  return type.kind === 'INTEGER' || type.kind === 'BIGINT' || type.kind === 'SMALLINT';
}

export function isExact(type: SqlType): type is ExactType {
  return isInteger(type) || type.kind === 'DECIMAL';
}

export function isFloat(type: SqlType): type is FloatType {
  return type.kind === 'DOUBLE' || type.kind === 'REAL';
}

export function isNumeric(type: SqlType): type is ExactType | FloatType {
  return isExact(type) || isFloat(type);
}

export function isText(type: SqlType): type is TextType {
  return type.kind === 'VARCHAR' || type.kind === 'CHAR' || type.kind === 'LONG VARCHAR' || type.kind === 'CLOB';
}

export function isBinary(type: SqlType): type is BinaryType {
  return type.kind === 'VARBINARY' || type.kind === 'BINARY' || type.kind === 'LONG VARBINARY' || type.kind === 'BLOB';
}

/** Text or binary: held as a string, whose trailing blanks do not count in a comparison. */
export function isString(type: SqlType): type is TextType | BinaryType {
  return isText(type) || isBinary(type);
}

/** Whether values are padded with blanks to the type's length. */
export function isPadded(type: SqlType): boolean {
  return type.kind === 'CHAR' || type.kind === 'BINARY';
}

export function isDatetime(type: SqlType): type is DatetimeType {
  return type.kind === 'DATE' || type.kind === 'TIME' || type.kind === 'TIMESTAMP';
}

/** Whether values may be objects, which `===` cannot compare. */
export function isStructured(type: SqlType): boolean {
  return type.kind === 'ROW' || type.kind === 'ARRAY' || type.kind === 'JSON';
}

/** The number of fraction digits of a DECIMAL, and 0 for any other type. */
export function scaleOf(type: SqlType): number {
  return type.kind === 'DECIMAL' ? type.scale : 0;
}

export function precisionOf(type: ExactType): number {
  if (type.kind === 'DECIMAL') return type.precision;
  return type.kind === 'SMALLINT' ? 5 : type.kind === 'INTEGER' ? 10 : 19;
}

/** Whether a value of the type may be held as a bigint. */
export function mayBeBigint(type: SqlType): boolean {
  return type.kind === 'BIGINT' || type.kind === 'TIMESTAMP' || (type.kind === 'DECIMAL' && type.precision > 15);
}

/** Whether every value of the type is held as a 32-bit integer. */
export function fitsInt32(type: SqlType): boolean {
  return type.kind === 'DECIMAL' ? type.precision <= 9 : ['SMALLINT', 'INTEGER', 'DATE', 'TIME'].includes(type.kind);
}

/** The least and the greatest value, as held. */
export function rangeOf(type: ExactType): readonly [bigint, bigint] {
  if (type.kind === 'DECIMAL') {
    const greatest = 10n ** BigInt(type.precision) - 1n;
    return [-greatest, greatest];
  }
  const limit = type.kind === 'SMALLINT' ? 2n ** 15n : type.kind === 'INTEGER' ? 2n ** 31n : 2n ** 63n;
  return [-limit, limit - 1n];
}

/** The type as SQL spells it: `INTEGER`, `DECIMAL(10,2)`, `VARCHAR(4) FOR BIT DATA`. */
export function typeName(type: SqlType): string {
  switch (type.kind) {
    case 'DECIMAL':
      return `DECIMAL(${type.precision},${type.scale})`;
    case 'VARCHAR':
      return type.length >= UNLIMITED_LENGTH ? 'VARCHAR' : `VARCHAR(${type.length})`;
    case 'CHAR':
    case 'CLOB':
    case 'BLOB':
      return `${type.kind}(${type.length})`;
    case 'BINARY':
      return `CHAR(${type.length}) FOR BIT DATA`;
    case 'VARBINARY':
      return `VARCHAR(${type.length}) FOR BIT DATA`;
    case 'LONG VARBINARY':
      return 'LONG VARCHAR FOR BIT DATA';
    case 'ROW':
      return `ROW(${type.fields.map((field) => `${field.key} ${typeName(field.type)}`).join(', ')})`;
    case 'ARRAY':
      return `${typeName(type.element)} ARRAY`;
    default:
      return type.kind;
  }
}

/** Whether two types are the same, apart from the nullability of their parts. */
export function sameType(a: SqlType, b: SqlType): boolean {
  return a === b || (a.kind === b.kind && typeName(a) === typeName(b));
}

/** The type that callers are told of, which may have fewer digits than its values. */
export function describedType(type: SqlType): SqlType {
  if (type.kind !== 'DECIMAL' || type.describedPrecision === undefined) return type;
  return { kind: 'DECIMAL', precision: type.describedPrecision, scale: type.scale };
}
