// Numbers as text, and the conversions between exact and floating-point numbers that go by their decimal digits.
import { invalidValue } from './errors.js';
import { toExact } from './exact.js';
import { checkDouble, shortestReal } from './floats.js';
import type { Exact } from './types.js';

/** Whether a number whose digits from place `cut` on are dropped moves away from zero. `cut` may be negative. */
export type Rounding = (digits: string, cut: number, isNegative: boolean) => boolean;

/** Takes a half away from zero. */
export const roundNearest: Rounding = (digits, cut) => digits[cut] >= '5';
export const roundDown: Rounding = (digits, cut, isNegative) => isNegative && dropsAny(digits, cut);
export const roundUp: Rounding = (digits, cut, isNegative) => !isNegative && dropsAny(digits, cut);

function dropsAny(digits: string, cut: number): boolean {
  return /[1-9]/.test(digits.slice(Math.max(cut, 0)));
}

export const INTEGER_NUMERAL = /^\s*[+-]?\d+\s*$/;
const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** More digits than any type holds. A longer number is shortened to this, and so is still out of range. */
const MAX_DIGITS = 200;

/** The number that `text` spells, times 10^scale. Without a rounding, digits are cut off. */
export function parseExact(text: string, scale: number, rounding?: Rounding): Exact {
  const match = NUMERAL.exec(text.trim());
  if (!match) throw invalidValue(text, 'number');
  const [, sign, whole, fraction = '', exponent = 0] = match;
  const digits = (whole + fraction).replace(/^0+/, '');
  const size = Math.min(digits.length - fraction.length + Number(exponent) + scale, MAX_DIGITS);
  const kept = Math.max(size, 0);
  const isNegative = sign === '-';
  const magnitude = BigInt(digits.slice(0, kept).padEnd(kept, '0')) + BigInt(rounding?.(digits, size, isNegative) ?? 0);
  return toExact(isNegative ? -magnitude : magnitude);
}

/** As in Derby, text that spells too large an integer is bad text. */
export function textToInteger(text: string, bits: number): Exact {
  if (!INTEGER_NUMERAL.test(text)) throw invalidValue(text, 'integer');
  const value = text.length < 16 ? Number(text) + 0 : parseExact(text, 0);
  if (value < -(2 ** (bits - 1)) || value >= 2 ** (bits - 1)) throw invalidValue(text, `${bits}-bit integer`);
  return value;
}

/** With exactly `scale` fraction digits. */
export function formatExact(value: Exact, scale: number): string {
  if (scale === 0) return String(value);
  const digits = String(value < 0 ? -value : value).padStart(scale + 1, '0');
  return `${value < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** The nearest double. Up to 10^22 a power of ten is itself a double, so that one division rounds correctly. */
export function exactToDouble(value: Exact, scale: number): number {
  return typeof value === 'number' && scale < 23 ? value / 10 ** scale + 0 : Number(`${value}e-${scale}`);
}

/** Goes by the shortest digits that identify the double, so that 0.29 is not cut to 0.28. */
export function doubleToDecimal(value: number, scale: number): Exact {
  return parseExact(String(value), scale);
}

export function doubleToInteger(value: number): Exact {
  const whole = Math.trunc(value) + 0;
  return Number.isSafeInteger(whole) ? whole : BigInt(whole);
}

export function parseDouble(text: string): number {
  if (!NUMERAL.test(text.trim())) throw invalidValue(text, 'number');
  return checkDouble(Number(text));
}

/** As Java spells it: `1.5`, `100.0`, `1.0E7`. */
export function formatDouble(value: number): string {
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e7);
  const [digits, exponent] = (isPlain ? String(value) : value.toExponential()).split('e');
  return `${digits}${digits.includes('.') ? '' : '.0'}${isPlain ? '' : `E${Number(exponent)}`}`;
}

export function formatReal(value: number): string {
  return formatDouble(shortestReal(value));
}
