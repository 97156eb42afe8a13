// Conversions as explicit nodes.
import { constant } from '../../../codegen/ir/build.js';
import type { Cast, Constant, Expr, RuntimeName } from '../../../codegen/ir/expression.js';
import type { Dialect, Span } from '../../../grammar/index.js';
import { isBinary, isExact, isNumeric, isStructured, isText, scaleOf } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { runtimeCall } from '../expressions/nodes.js';
import { storedXml } from '../xml/documents.js';
import { isAssignable, isCastable, isNested } from './compatibility.js';
import { notAssignable } from './errors.js';
import { asDecimal, DOUBLE, sameType, TEXT, UNKNOWN, wholeDigits } from './standard.js';

const LENIENT_PARSERS: Partial<Record<SqlType['kind'], RuntimeName>> = {
  BOOLEAN: 'parseAnyBoolean',
  DATE: 'parseAnyDate',
  TIMESTAMP: 'parseAnyTimestamp',
};

/** Converts a value to a type that the caller knows to go with it. */
export function coerce(expr: Expr, type: SqlType, dialect?: Dialect): Expr {
  return sameType(expr.type, type) && !mayLackPadding(expr) ? expr : convert(expr, type, 'implicit', dialect);
}

/** Converts a value for storing in a column. */
export function assign(expr: Expr, type: SqlType, span: Span, dialect: Dialect): Expr {
  if (!isAssignable(expr.type, type, dialect) && !spellsNumber(expr, type, dialect)) {
    throw notAssignable(expr.type, type, span);
  }
  if (expr.type.kind === 'XML' && type.kind === 'XML') return storedXml(expr);
  // UPPER and CASE can give text that its type does not fit, even by way of a column, and nested values are checked and copied.
  const isSure = !isStructured(type) && (!('length' in type) || expr.kind === 'Parameter');
  return isSure && sameType(expr.type, type) ? expr : convert(expr, type, 'assign', dialect);
}

/** In the default dialect, a quoted literal may stand for a number. */
export function spellsNumber(expr: Expr, type: SqlType, dialect: Dialect): boolean {
  return dialect !== 'derby' && expr.kind === 'Constant' && isText(expr.type) && isNumeric(type);
}

/** Any legal conversion. The default dialect reads more spellings of some types. */
export function convert(expr: Expr, type: SqlType, mode: Cast['mode'], dialect: Dialect = 'derby'): Expr {
  const from = expr.type;
  if (expr.kind === 'Constant') {
    const converted = convertConstant(expr, type);
    if (converted) return converted;
  }
  if (from === UNKNOWN && !isCastable(TEXT, type, 'furlong')) return constant(null, type);
  if (expr.kind === 'Construct' && mode !== 'assign' && isNested(type)) {
    const elements = expr.elements.map((element, i) => convert(element, partOf(type, i), mode, dialect));
    if (type.kind === 'ARRAY' || elements.every((element, i) => !element.nullable || allowsNull(type, i))) {
      return { ...expr, type, elements };
    }
  }
  // The texts 'unknown' and 'null' are a BOOLEAN's and JSON's NULL.
  const isParsed = from.kind !== type.kind && (isText(from) || from.kind === 'JSON');
  const nullable = expr.nullable || (isParsed && (type.kind === 'BOOLEAN' || type.kind === 'JSON'));
  const parser = dialect === 'derby' ? undefined : LENIENT_PARSERS[type.kind];
  if (parser && (isText(from) || from.kind === 'JSON')) {
    const text = isText(from) ? expr : runtimeCall('jsonToText', [expr], TEXT);
    return { ...runtimeCall(parser, [text], type), nullable, span: expr.span };
  }
  return { kind: 'Cast', type, nullable, operand: expr, mode, span: expr.span };
}

/** Derby gives a CASE of several CHARs the longest one's type without padding the others. */
function mayLackPadding({ kind, type }: Expr): boolean {
  return (type.kind === 'CHAR' || type.kind === 'BINARY') && (kind === 'Case' || kind === 'Let' || kind === 'Call');
}

function partOf(type: SqlType, position: number): SqlType {
  if (type.kind === 'ROW') return type.fields[position].type;
  return type.kind === 'ARRAY' ? type.element : type;
}

function allowsNull(type: SqlType, position: number): boolean {
  return type.kind === 'ROW' && type.fields[position].nullable;
}

/** The conversions that only relabel or rescale a constant. The optimizer folds the others. */
function convertConstant({ value, type: from }: Constant, type: SqlType): Constant | undefined {
  if (value === null) return constant(null, type);
  if (typeof value === 'string' && 'length' in type && (isText(type) ? isText(from) : isBinary(from))) {
    if (value.length > type.length) return undefined;
    return constant(type.kind === 'CHAR' || type.kind === 'BINARY' ? value.padEnd(type.length) : value, type);
  }
  if (typeof value !== 'number' || !isExact(from)) return undefined;
  if (type.kind === 'DOUBLE' && scaleOf(from) === 0) return constant(value, DOUBLE);
  if (!isExact(type) || scaleOf(type) < scaleOf(from)) return undefined;
  const scaled = value * 10 ** (scaleOf(type) - scaleOf(from));
  const digits = type.kind === 'DECIMAL' ? asDecimal(type).precision : wholeDigits(type) - 1;
  return Number.isSafeInteger(scaled) && Math.abs(scaled) < 10 ** digits ? constant(scaled, type) : undefined;
}
