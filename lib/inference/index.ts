// Infers SQL types from JavaScript data, for attached arrays and for data files.
import { notARow } from '../../runtime/activation/errors.js';
import { classOf, UNLIMITED_LENGTH } from '../../runtime/values/index.js';
import type { Field, SqlType } from '../../runtime/values/types.js';
import { decimal, MAX_PRECISION, MAX_VARCHAR_LENGTH, TEXT } from '../binder/types/standard.js';
import { unusedKey } from '../catalog/names.js';
import { type Kind, Shape } from './shape.js';

const MAX_INTEGER = 2 ** 31 - 1;
const MAX_BIGINT = 2n ** 63n - 1n;

/**
 * The columns that hold all of the rows, in the order in which their properties first appear. A column or a nested part
 * is nullable if it is ever null or missing. `table` is the name that an error gives.
 *
 * @example
 * inferColumns([{ fullName: 'Ann', tags: ['a'] }], { table: 'people' }); // FULLNAME VARCHAR, TAGS VARCHAR ARRAY
 */
export function inferColumns(rows: Iterable<unknown>, { table }: Readonly<{ table: string }>): Field[] {
  const shape = new Shape();
  for (const row of rows) {
    if (classOf(row) !== 'Object') throw notARow({ path: [table], signature: '' }, shape.count);
    shape.add(row);
  }
  return fieldsOf(shape);
}

/** The SQL name under which a key is reached: without quotes if it is a plain word, and else as it is. */
export function sqlNameOf(key: string): string {
  return /^[\p{L}_][\p{L}\p{M}\p{N}_$]*$/u.test(key) ? key.toUpperCase() : key;
}

/** The fields, and all their parts, as nullable: for data that may yet change. */
export function allowNulls(fields: readonly Field[]): Field[] {
  return fields.map((field) => ({ ...field, type: withNullableParts(field.type), nullable: true }));
}

function withNullableParts(type: SqlType): SqlType {
  if (type.kind === 'ROW') return { ...type, fields: allowNulls(type.fields) };
  return type.kind === 'ARRAY' ? { ...type, element: withNullableParts(type.element), nullableElements: true } : type;
}

/** Of keys that differ only in case, the one in upper case or else the first needs no quotes. */
function fieldsOf(shape: Shape): Field[] {
  const taken = new Set([...shape.fields.keys()].filter((key) => sqlNameOf(key) === key));
  return [...shape.fields].map(([key, field]) => {
    const folded = sqlNameOf(key);
    const name = folded === key ? key : taken.has(folded) ? unusedKey(key, taken) : folded;
    taken.add(name);
    return { name, key, type: typeOf(field), nullable: field.count < shape.count };
  });
}

export function typeOf(shape: Shape): SqlType {
  const only = (...kinds: Kind[]): boolean => [...shape.kinds].every((kind) => kinds.includes(kind));
  if (shape.kinds.size === 0) return TEXT;
  if (only('integer')) return integerType(shape);
  if (only('integer', 'float')) return shape.hasBigints ? decimal(MAX_PRECISION, 10) : { kind: 'DOUBLE' };
  if (only('boolean')) return { kind: 'BOOLEAN' };
  if (only('date')) return { kind: 'DATE' };
  if (only('date', 'timestamp', 'Date')) return { kind: 'TIMESTAMP' };
  if (only('text', 'date', 'timestamp')) return TEXT;
  if (only('binary'))
    return shape.largest > MAX_VARCHAR_LENGTH
      ? { kind: 'BLOB', length: UNLIMITED_LENGTH }
      : { kind: 'VARBINARY', length: MAX_VARCHAR_LENGTH };
  if (only('object') && shape.fields.size > 0) return { kind: 'ROW', fields: fieldsOf(shape) };
  if (!only('array') || !shape.elements) return { kind: 'JSON' };
  return {
    kind: 'ARRAY',
    element: typeOf(shape.elements),
    nullableElements: shape.elements.count < shape.elementCount,
  };
}

/** SUM has the type of its argument, so a column is an INTEGER only if its sum is one too. */
function integerType({ largest, total, hasBigints }: Shape): SqlType {
  if (largest > MAX_BIGINT) return decimal(MAX_PRECISION, 0);
  return { kind: hasBigints || total > MAX_INTEGER ? 'BIGINT' : 'INTEGER' };
}
