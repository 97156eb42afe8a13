// ROUND takes a half away from zero, and TRUNC cuts digits off.
import { addExact, multiplyExact, powerOfTen, rescale } from '../values/exact.js';
import { checkDouble } from '../values/floats.js';
import { exactToDouble, parseExact } from '../values/numerals.js';
import type { Exact } from '../values/types.js';

/** No exact value has more digits than this, nor a double a digit further from the point. */
const MAX_DIGITS = 400;

/** Keeps `digits` of the `scale` fraction digits, and the scale itself. */
export function roundExact(value: Exact, digits: number, scale: number, nearest: boolean): Exact {
  const dropped = Math.min(scale - digits, MAX_DIGITS);
  if (dropped <= 0) return value;
  const half = nearest ? multiplyExact(powerOfTen(dropped - 1), value < 0 ? -5 : 5) : 0;
  return rescale(rescale(addExact(value, half), -dropped), dropped);
}

/** Goes by the shortest digits that identify the double, so that 2.675 rounds to 2.68. */
export function roundDouble(value: number, digits: number, nearest: boolean): number {
  if (digits >= 0 && digits < 16) {
    const unit = 10 ** digits;
    const scaled = Math.abs(value) * unit + (nearest ? 0.5 : 0);
    const whole = Math.floor(scaled);
    const isClear = scaled < 1e9 && scaled - whole > 1e-6 && scaled - whole < 1 - 1e-6;
    if (isClear) return (Math.sign(value) * whole) / unit;
  }
  const scale = Math.min(Math.max(digits, 0), MAX_DIGITS) + 1;
  return checkDouble(exactToDouble(roundExact(parseExact(String(value), scale), digits, scale, nearest), scale));
}

/** The double nearest to an exact sum divided by a count. */
export function exactMean(sum: Exact, count: number, scale: number): number {
  const divisor = multiplyExact(count, powerOfTen(scale));
  if (typeof sum === 'number' && typeof divisor === 'number') return sum / divisor;
  // Far more digits than a double has, however small the quotient.
  return Number(`${(BigInt(sum) * 10n ** 60n) / BigInt(count)}e-${scale + 60}`);
}
