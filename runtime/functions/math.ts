// The functions of a DOUBLE. A result that is not a finite number is an error.
import { checkDouble } from '../values/floats.js';
import { negativeRoot } from './errors.js';

export function sine(x: number): number {
  return Math.sin(x);
}

export function cosine(x: number): number {
  return Math.cos(x);
}

export function tangent(x: number): number {
  return Math.tan(x);
}

export function arcTangent(x: number): number {
  return Math.atan(x);
}

export function hyperbolicTangent(x: number): number {
  return Math.tanh(x);
}

export function cubeRoot(x: number): number {
  return Math.cbrt(x);
}

export function floorDouble(x: number): number {
  return Math.floor(x);
}

export function ceilDouble(x: number): number {
  return Math.ceil(x);
}

export function signOf(x: number): number {
  return Math.sign(x);
}

export function arcSine(x: number): number {
  return checkDouble(Math.asin(x));
}

export function arcCosine(x: number): number {
  return checkDouble(Math.acos(x));
}

export function hyperbolicSine(x: number): number {
  return checkDouble(Math.sinh(x));
}

export function hyperbolicCosine(x: number): number {
  return checkDouble(Math.cosh(x));
}

export function exponential(x: number): number {
  return checkDouble(Math.exp(x));
}

export function naturalLog(x: number): number {
  return checkDouble(Math.log(x));
}

export function decimalLog(x: number): number {
  return checkDouble(Math.log10(x));
}

export function binaryLog(x: number): number {
  return checkDouble(Math.log2(x));
}

export function logarithm(base: number, x: number): number {
  const estimate = checkDouble(naturalLog(x) / naturalLog(base));
  // A quotient of logarithms can miss a whole exponent by its last digit.
  const whole = Math.round(estimate);
  return base ** whole === x ? whole : estimate;
}

export function cotangent(x: number): number {
  return checkDouble(1 / Math.tan(x));
}

export function arcTangent2(y: number, x: number): number {
  return Math.atan2(y + 0, x + 0);
}

export function toDegrees(radians: number): number {
  return checkDouble(radians * (180 / Math.PI));
}

export function toRadians(degrees: number): number {
  return degrees * (Math.PI / 180);
}

export function squareRoot(x: number): number {
  if (x < 0) throw negativeRoot(x);
  return Math.sqrt(x);
}

export function power(base: number, exponent: number): number {
  return checkDouble(base ** exponent);
}

export function random(): number {
  return Math.random();
}

/** The first double of the 48-bit linear congruential generator that Java specifies, as Derby's RAND gives. */
export function seededRandom(seed: number): number {
  const multiplier = 0x5deece66dn;
  const first = BigInt.asUintN(48, (BigInt(seed) ^ multiplier) * multiplier + 11n);
  const second = BigInt.asUintN(48, first * multiplier + 11n);
  return Number(((first >> 22n) << 27n) + (second >> 21n)) / 2 ** 53;
}
