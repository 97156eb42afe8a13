// The types and limits that the binder names.
import { MAX_CHAR_LENGTH, MAX_PRECISION, MAX_VARCHAR_LENGTH } from '../../../grammar/limits.js';
import { precisionOf, UNLIMITED_LENGTH } from '../../../runtime/values/type-facts.js';
import type { BinaryType, DecimalType, IntegerType, SqlType, TextType } from '../../../runtime/values/types.js';

export const LONG_LENGTH = 32_700;
export { MAX_CHAR_LENGTH, MAX_PRECISION, MAX_VARCHAR_LENGTH, UNLIMITED_LENGTH };

export { sameType } from '../../../runtime/values/type-facts.js';
export { BOOLEAN } from '../../../codegen/ir/build.js';
export const SMALLINT: IntegerType = { kind: 'SMALLINT' };
export const INTEGER: IntegerType = { kind: 'INTEGER' };
export const BIGINT: IntegerType = { kind: 'BIGINT' };
export const REAL: SqlType = { kind: 'REAL' };
export const DOUBLE: SqlType = { kind: 'DOUBLE' };
export const DATE: SqlType = { kind: 'DATE' };
export const TIME: SqlType = { kind: 'TIME' };
export const TIMESTAMP: SqlType = { kind: 'TIMESTAMP' };
export const JSON_TYPE: SqlType = { kind: 'JSON' };
export const TEXT = varchar(UNLIMITED_LENGTH);
export const BYTES: BinaryType = { kind: 'VARBINARY', length: UNLIMITED_LENGTH };
/** What Derby gives a parameter of which it only knows that it is text. */
export const LONGEST_VARCHAR = varchar(MAX_VARCHAR_LENGTH);
/** The type of a SQL name. */
export const NAME = varchar(128);

/**
 * The type of a NULL that nothing has typed, known by its identity. It goes with every other type, and is plain text
 * to whatever does not ask. Whoever stores a type beyond its statement stores a copy.
 */
export const UNKNOWN = varchar(UNLIMITED_LENGTH);

/** Holds every digit of any parameter that a DECIMAL can meet. */
export const WIDEST_DECIMAL = decimal(2 * MAX_PRECISION, MAX_PRECISION);

export function varchar(length: number): TextType {
  return { kind: 'VARCHAR', length };
}

export function decimal(precision: number, scale: number): DecimalType {
  return { kind: 'DECIMAL', precision, scale };
}

export function arrayOf(element: SqlType, nullableElements: boolean): SqlType {
  return { kind: 'ARRAY', element, nullableElements };
}

/** The narrowest DECIMAL that holds every value of an exact type. */
export function asDecimal(type: IntegerType | DecimalType): DecimalType {
  return type.kind === 'DECIMAL' ? type : decimal(precisionOf(type), 0);
}

export function wholeDigits(type: IntegerType | DecimalType): number {
  const { precision, scale } = asDecimal(type);
  return precision - scale;
}
