// The one type that several values share: in UNION, VALUES, CASE and COALESCE.
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Dialect } from '../../../grammar/index.js';
import { isExact, isNumeric, isText, scaleOf } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { isAssignable, isNested } from './compatibility.js';
import { keepingRoom } from './room.js';
import { arrayOf, decimal, DOUBLE, MAX_PRECISION, sameType, UNKNOWN, varchar, wholeDigits } from './standard.js';

/** Of two kinds that go together, the later one dominates. */
const PRECEDENCE: readonly SqlType['kind'][] = [
  ...(['CHAR', 'VARCHAR', 'LONG VARCHAR', 'CLOB'] as const),
  ...(['SMALLINT', 'INTEGER', 'BIGINT', 'DECIMAL', 'REAL', 'DOUBLE'] as const),
  ...(['DATE', 'TIME', 'TIMESTAMP', 'BOOLEAN', 'JSON'] as const),
  ...(['BINARY', 'VARBINARY', 'LONG VARBINARY', 'BLOB'] as const),
];

/** The type of a column of a set operation or of VALUES, if the two go together. */
export function commonType(a: SqlType, b: SqlType, dialect: Dialect): SqlType | undefined {
  if (a === b) return a;
  if (!isAssignable(a, b, dialect) && !isAssignable(b, a, dialect)) return undefined;
  const mixesBoolean =
    (a.kind === 'BOOLEAN' && isText(b) && b !== UNKNOWN) || (b.kind === 'BOOLEAN' && isText(a) && a !== UNKNOWN);
  return mixesBoolean ? undefined : dominantType(a, b);
}

/** Outside Derby's own constructs, quoted literals of several lengths are not padded to the longest. */
export function unpaddedType({ kind, type }: Expr): SqlType {
  return type.kind === 'CHAR' && kind !== 'ColumnRef' ? varchar(type.length) : type;
}

export function higherType<Type extends SqlType>(a: Type, b: Type): Type {
  return PRECEDENCE.indexOf(b.kind) > PRECEDENCE.indexOf(a.kind) ? b : a;
}

/** The type that holds the values of two types that go together. */
export function dominantType(a: SqlType, b: SqlType): SqlType {
  return keepingRoom(dominantOf, a, b);
}

function dominantOf(a: SqlType, b: SqlType): SqlType {
  if (a === UNKNOWN) return b;
  if (b === UNKNOWN || a === b) return a;
  if (isNested(a)) return dominantParts(a, b);
  if (sameType(a, b)) return a;
  const higher = higherType(a, b);
  if (higher.kind === 'REAL' && isNumeric(a) && isNumeric(b)) return DOUBLE;
  if (higher.kind === 'DECIMAL' && isExact(a) && isExact(b)) {
    const scale = Math.max(scaleOf(a), scaleOf(b));
    const precision = Math.max(wholeDigits(a), wholeDigits(b)) + scale;
    return decimal(Math.max(Math.min(precision, MAX_PRECISION), scale), scale);
  }
  if (!('length' in higher && 'length' in a && 'length' in b)) return higher;
  return { kind: higher.kind, length: Math.max(a.length, b.length) };
}

function dominantParts(a: SqlType, b: SqlType): SqlType {
  if (a.kind === 'ARRAY' && b.kind === 'ARRAY') {
    return arrayOf(dominantType(a.element, b.element), a.nullableElements || b.nullableElements);
  }
  if (a.kind !== 'ROW' || b.kind !== 'ROW' || a.fields.length !== b.fields.length) return a;
  const fields = a.fields.map((field, i) => {
    const { type, nullable } = b.fields[i];
    return { ...field, type: dominantType(field.type, type), nullable: field.nullable || nullable };
  });
  return { kind: 'ROW', fields };
}
