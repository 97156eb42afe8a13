// Exact arithmetic on scaled integers. Each step knows its range, which proves most checks needless.
import { powerOfTen, rangeOf, rescale, scaleOf, type Exact, type ExactType } from '../../../runtime/values/index.js';
import type { Arithmetic } from '../../ir/expression.js';
import { fixed, partial, total, type Formula, type Range } from './formula.js';

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** Wider than every type. */
const ANY_SIZE: Range = [-(10n ** 200n), 10n ** 200n];

/** Whether every value in the range is held as a number. */
export function isSafe(range: Range | undefined): boolean {
  return range !== undefined && range[0] >= -LARGEST_SAFE && range[1] <= LARGEST_SAFE;
}

export function exactLiteral(value: Exact): Formula {
  return fixed(value, [BigInt(value), BigInt(value)]);
}

export function spanning(values: readonly bigint[]): Range {
  return [values.reduce((a, b) => (a < b ? a : b)), values.reduce((a, b) => (a > b ? a : b))];
}

function corners([a, b]: Range, [c, d]: Range, combine: (x: bigint, y: bigint) => bigint): Range {
  return spanning([combine(a, c), combine(a, d), combine(b, c), combine(b, d)]);
}

function operation(operator: Arithmetic['operator'], left: Formula, right: Formula): Formula {
  const [a, b] = [left.range ?? ANY_SIZE, right.range ?? ANY_SIZE];
  const mayBeZero = b[0] <= 0n && b[1] >= 0n;
  const divide = mayBeZero ? partial : total;
  switch (operator) {
    case '+':
      return { ...total('addExact', left, right), range: [a[0] + b[0], a[1] + b[1]] };
    case '-':
      return { ...total('subtractExact', left, right), range: [a[0] - b[1], a[1] - b[0]] };
    case '*':
      return { ...total('multiplyExact', left, right), range: corners(a, b, (x, y) => x * y) };
    case '/':
      return { ...divide('divideExact', left, right), range: corners(a, mayBeZero ? [-1n, 1n] : b, (x, y) => x / y) };
    case '%':
      return { ...divide('remainderExact', left, right), range: spanning([0n, ...a]) };
  }
}

/** Adds `digits` fraction digits, or cuts them off if it is negative. */
function rescaled(value: Formula, digits: number): Formula {
  if (digits === 0) return value;
  if (value.kind === 'Literal') return exactLiteral(rescale(value.value as Exact, digits));
  return operation(digits > 0 ? '*' : '/', value, exactLiteral(powerOfTen(Math.abs(digits))));
}

/** A value with `scale` fraction digits, as a value of the type. */
export function fitExact(value: Formula, scale: number, type: ExactType): Formula {
  const scaled = rescaled(value, scaleOf(type) - scale);
  const range = rangeOf(type);
  const [least, greatest] = scaled.range ?? ANY_SIZE;
  if (least >= range[0] && greatest <= range[1]) return scaled;
  if (type.kind === 'DECIMAL') return { ...partial('checkDecimal', scaled, type.precision, type.scale), range };
  const name = type.kind === 'SMALLINT' ? 'checkSmallint' : type.kind === 'INTEGER' ? 'checkInteger' : 'checkBigint';
  return { ...partial(name, scaled), range };
}

export type Scaled = readonly [value: Formula, scale: number];

export function exactArithmetic(
  operator: Arithmetic['operator'],
  [left, leftScale]: Scaled,
  [right, rightScale]: Scaled,
  type: ExactType,
): Formula {
  if (operator === '*') return fitExact(operation('*', left, right), leftScale + rightScale, type);
  if (operator === '/') {
    const shift = scaleOf(type) - leftScale + rightScale;
    const quotient = operation('/', rescaled(left, Math.max(shift, 0)), rescaled(right, Math.max(-shift, 0)));
    return fitExact(quotient, scaleOf(type), type);
  }
  const scale = Math.max(leftScale, rightScale);
  return fitExact(
    operation(operator, rescaled(left, scale - leftScale), rescaled(right, scale - rightScale)),
    scale,
    type,
  );
}
