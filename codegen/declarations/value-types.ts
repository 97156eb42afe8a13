// The TypeScript types of SQL values, on their way in and out.
import { isBinary } from '../../runtime/values/type-facts.js';
import type { Field, SqlType } from '../../runtime/values/types.js';
import { type Member, objectType } from './text.js';

function orNull(type: string, nullable: boolean): string {
  return nullable && type !== 'unknown' ? `${type} | null` : type;
}

export function arrayType(element: string): string {
  return /^\w+$/.test(element) ? `${element}[]` : `(${element})[]`;
}

export function resultType(type: SqlType, nullable: boolean, exactNumbers: boolean): string {
  return orNull(nonNullResult(type, exactNumbers), nullable);
}

export function resultRowType(fields: readonly Field[], exactNumbers: boolean): string {
  return objectType(fields.map(({ key, type, nullable }) => ({ key, type: resultType(type, nullable, exactNumbers) })));
}

function nonNullResult(type: SqlType, exactNumbers: boolean): string {
  switch (type.kind) {
    case 'BIGINT':
      return exactNumbers ? 'bigint' : 'number';
    case 'DECIMAL':
      return exactNumbers ? 'string' : 'number';
    case 'SMALLINT':
    case 'INTEGER':
    case 'REAL':
    case 'DOUBLE':
      return 'number';
    case 'ROW':
      return resultRowType(type.fields, exactNumbers);
    case 'ARRAY':
      return arrayType(resultType(type.element, type.nullableElements, exactNumbers));
    default:
      return eitherWay(type);
  }
}

/** `open` lets an object type have further properties. */
export function inputType(type: SqlType, nullable: boolean, open: (type: string) => string): string {
  return orNull(nonNullInput(type, open), nullable);
}

/** What is missing or undefined is NULL. */
export function inputMember(
  { key, type, nullable }: Field,
  open: (type: string) => string,
  optional = nullable,
): Member {
  const accepted = inputType(type, nullable, open);
  return { key, type: optional && accepted !== 'unknown' ? `${accepted} | undefined` : accepted, optional };
}

/** Any string may hold a long number. For the short ones, only a literal is taken, which catches more mistakes. */
function nonNullInput(type: SqlType, open: (type: string) => string): string {
  switch (type.kind) {
    case 'SMALLINT':
    case 'INTEGER':
      return 'number | bigint | `${bigint}`';
    case 'BIGINT':
    case 'DECIMAL':
      return 'number | bigint | string';
    case 'REAL':
    case 'DOUBLE':
      return 'number | `${number}`';
    case 'DATE':
    case 'TIMESTAMP':
      return 'string | Date';
    case 'ROW':
      return open(
        objectType(
          type.fields.map((field) => inputMember(field, open)),
          'readonly ',
        ),
      );
    case 'ARRAY':
      return `readonly ${arrayType(inputType(type.element, type.nullableElements, open))}`;
    default:
      return eitherWay(type);
  }
}

function eitherWay(type: SqlType): string {
  if (type.kind === 'BOOLEAN') return 'boolean';
  if (type.kind === 'JSON') return 'unknown';
  return isBinary(type) ? 'Uint8Array' : 'string';
}
