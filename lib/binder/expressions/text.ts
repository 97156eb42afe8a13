// Values as the operands of operations on text.
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Dialect, Span } from '../../../grammar/index.js';
import { isNumeric, isText } from '../../../runtime/values/type-facts.js';
import { unlimited } from '../types/comparison.js';
import { coerce } from '../types/conversion.js';
import { notCastable } from '../types/errors.js';
import { TEXT, varchar } from '../types/standard.js';
import { runtimeCall } from './nodes.js';

const TEXT_WIDTHS = new Map([
  ['DATE', 10],
  ['TIME', 8],
  ['TIMESTAMP', 26],
  ['BOOLEAN', 5],
]);

/** Derby reads dates, times and truth values as text where text is needed, and the default dialect numbers too. */
export function asText(expr: Expr, span: Span, dialect: Dialect): Expr {
  const { type } = expr;
  if (isText(type)) return expr;
  const width = TEXT_WIDTHS.get(type.kind);
  // Derby's width for a TIMESTAMP is three digits short, so the conversion itself must not check it.
  if (width !== undefined) return runtimeCall('identity', [coerce(expr, TEXT)], varchar(width));
  if (dialect !== 'derby' && (isNumeric(type) || type.kind === 'JSON')) return coerce(expr, TEXT);
  throw notCastable(type, TEXT, span);
}

/** A parameter that is only read is not padded to, or limited by, the length that it reports. */
export function anyLength(expr: Expr): Expr {
  return expr.kind === 'Parameter' ? { ...expr, type: unlimited(expr.type) } : expr;
}
