import { constant } from '../../../codegen/ir/build.js';
import type { Constant, Expr } from '../../../codegen/ir/expression.js';
import type { BinaryLiteral, DatetimeLiteral, NumberLiteral, StringLiteral } from '../../../grammar/index.js';
import type { Scope } from '../scope.js';
import { convert } from '../types/conversion.js';
import { BIGINT, decimal, DOUBLE, MAX_PRECISION } from '../types/standard.js';
import { evaluateNow } from './constants.js';
import { numberOutOfRange } from './errors.js';
import { exactConstant, integer, text } from './nodes.js';

/** Derby takes literals with more digits than a DECIMAL column can have. */
const MAX_LITERAL_DIGITS = 8 * MAX_PRECISION;

export function bindNumber({ text: digits, form, span }: NumberLiteral): Constant {
  const value = Number(digits) || 0;
  if (form === 'approximate') {
    const vanished = value === 0 && /^[^e]*[1-9]/i.test(digits);
    if (vanished || !Number.isFinite(value)) throw numberOutOfRange(digits, span);
    return constant(value, DOUBLE);
  }
  if (form === 'integer' && value === (value | 0)) return integer(value);
  const [whole, fraction = ''] = digits.split('.');
  const precision = whole.replace(/^-?0*/, '').length + fraction.length;
  if (precision > MAX_LITERAL_DIGITS) throw numberOutOfRange(`${digits.slice(0, MAX_PRECISION)}...`, span);
  const scaled = BigInt(whole + fraction);
  const isBigint = form === 'integer' && BigInt.asIntN(64, scaled) === scaled;
  return exactConstant(scaled, isBigint ? BIGINT : decimal(precision, fraction.length));
}

export function bindString({ value }: StringLiteral): Constant {
  return constant(value, { kind: 'CHAR', length: value.length });
}

export function bindBinaryLiteral({ hex }: BinaryLiteral): Constant {
  const bytes = hex.replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)));
  return constant(bytes, { kind: 'BINARY', length: bytes.length });
}

export function bindDatetimeLiteral(syntax: DatetimeLiteral, { context }: Scope): Expr {
  return evaluateNow(convert(text(syntax.text), { kind: syntax.type }, 'explicit', context.dialect), syntax.span);
}
