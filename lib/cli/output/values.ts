// Result values as text. They arrive exact: a BIGINT as a bigint, and a DECIMAL as a string.
import { isBinary } from '../../../runtime/values/index.js';
import type { Field, SqlType } from '../../../runtime/values/types.js';

export type Row = Readonly<Record<string, unknown>>;

/** For a value other than NULL. */
export function toText(value: unknown, type: SqlType): string {
  if (isBinary(type)) return Buffer.from(value as Uint8Array).toString('hex');
  return type.kind === 'ROW' || type.kind === 'ARRAY' || type.kind === 'JSON'
    ? toJson(value, type, false)
    : String(value);
}

/** Numbers are written with all their digits. `quoteExact` makes them strings, which no reader rounds. */
export function toJson(value: unknown, type: SqlType, quoteExact: boolean): string {
  if (value === null) return 'null';
  if (type.kind === 'ROW') return rowToJson(value as Row, type.fields, quoteExact);
  if (type.kind === 'ARRAY')
    return `[${(value as unknown[]).map((part) => toJson(part, type.element, quoteExact)).join()}]`;
  if (type.kind === 'BIGINT' || type.kind === 'DECIMAL') return quoteExact ? `"${String(value)}"` : String(value);
  return JSON.stringify(isBinary(type) ? toText(value, type) : value);
}

export function rowToJson(row: Row, fields: readonly Field[], quoteExact: boolean): string {
  return `{${fields.map(({ key, type }) => `${JSON.stringify(key)}:${toJson(row[key], type, quoteExact)}`).join()}}`;
}
