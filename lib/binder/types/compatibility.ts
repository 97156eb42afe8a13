// Which types go together. The default dialect allows all that Derby does, and more.
import type { Dialect } from '../../../grammar/index.js';
import { isBinary, isDatetime, isExact, isInteger, isNumeric, isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { UNKNOWN } from './standard.js';

type Rule = (from: SqlType, to: SqlType, dialect: Dialect) => boolean;

function isLong({ kind }: SqlType): boolean {
  return kind === 'LONG VARCHAR' || kind === 'LONG VARBINARY' || kind === 'CLOB' || kind === 'BLOB';
}

export function isShortText({ kind }: SqlType): boolean {
  return kind === 'CHAR' || kind === 'VARCHAR';
}

export function isNested({ kind }: SqlType): boolean {
  return kind === 'ROW' || kind === 'ARRAY';
}

/** Whether values can be sorted, grouped and indexed. */
export function isOrderable(type: SqlType, dialect: Dialect): boolean {
  if (type.kind === 'ROW') return type.fields.every((field) => isOrderable(field.type, dialect));
  if (type.kind === 'ARRAY') return isOrderable(type.element, dialect);
  return type.kind !== 'XML' && type.kind !== 'JSON' && !(dialect === 'derby' && isLong(type));
}

export function isComparable(a: SqlType, b: SqlType, dialect: Dialect): boolean {
  if (!isOrderable(a, dialect) || !isOrderable(b, dialect)) return false;
  if (a === UNKNOWN || b === UNKNOWN) return true;
  if (isNested(a) || isNested(b)) return partsAgree(a, b, dialect, isComparable);
  if (isText(a) || isText(b)) return hasTextForm(a) && hasTextForm(b);
  if (isNumeric(a)) return isNumeric(b);
  if (isBinary(a)) return isBinary(b);
  return a.kind === b.kind || (dialect !== 'derby' && isDated(a) && isDated(b));
}

export function isAssignable(from: SqlType, to: SqlType, dialect: Dialect): boolean {
  if (from === UNKNOWN) return true;
  if (isNested(from) || isNested(to)) return partsAgree(from, to, dialect, isAssignable);
  if (isNumeric(from) || isNumeric(to)) return isNumeric(from) && isNumeric(to);
  if (isBinary(from) || isBinary(to)) {
    return isBinary(from) && isBinary(to) && (dialect !== 'derby' || (from.kind === 'BLOB') === (to.kind === 'BLOB'));
  }
  if (from.kind === to.kind) return true;
  if (dialect !== 'derby' && ((isDated(from) && isDated(to)) || (isText(from) && to.kind === 'JSON'))) return true;
  return convertsAsText(from, to, dialect);
}

export function isCastable(from: SqlType, to: SqlType, dialect: Dialect): boolean {
  if (from === UNKNOWN) return true;
  if (isNested(from) || isNested(to)) return partsAgree(from, to, dialect, isCastable);
  if (from.kind === to.kind) return true;
  if (isBinary(from) || isBinary(to))
    return isBinary(from) && isBinary(to) && (dialect !== 'derby' || from.kind !== 'BLOB');
  if (isDatetime(from) && isDatetime(to)) return from.kind === 'TIMESTAMP' || to.kind === 'TIMESTAMP';
  if (from.kind === 'JSON') return hasTextForm(to) || isNumeric(to);
  if (to.kind === 'JSON') return isText(from) || isNumeric(from) || from.kind === 'BOOLEAN';
  if (isNumeric(from) && isNumeric(to)) return true;
  if (isNumeric(from)) {
    if (dialect === 'derby') return isExact(from) && to.kind === 'CHAR';
    return isText(to) || (isInteger(from) && to.kind === 'BOOLEAN');
  }
  if (isNumeric(to)) {
    if (dialect === 'derby') return isExact(to) && isShortText(from);
    return isText(from) || (isInteger(to) && from.kind === 'BOOLEAN');
  }
  return convertsAsText(from, to, dialect);
}

/** Whether a type is text, or converts to and from text without being asked. */
function hasTextForm(type: SqlType): boolean {
  return isText(type) || isDatetime(type) || type.kind === 'BOOLEAN';
}

function isDated({ kind }: SqlType): boolean {
  return kind === 'DATE' || kind === 'TIMESTAMP';
}

function convertsAsText(from: SqlType, to: SqlType, dialect: Dialect): boolean {
  if (!(isText(from) || isText(to)) || !hasTextForm(from) || !hasTextForm(to)) return false;
  return dialect !== 'derby' || !((isDatetime(from) && isLong(to)) || (isLong(from) && isDatetime(to)));
}

function partsAgree(a: SqlType, b: SqlType, dialect: Dialect, rule: Rule): boolean {
  if (a.kind === 'ARRAY') return b.kind === 'ARRAY' && rule(a.element, b.element, dialect);
  if (a.kind !== 'ROW' || b.kind !== 'ROW' || a.fields.length !== b.fields.length) return false;
  return a.fields.every((field, i) => rule(field.type, b.fields[i].type, dialect));
}
