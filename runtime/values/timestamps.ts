import { dateToDays, daysToDate } from './calendar.js';

/** Milliseconds since 1970, or nanoseconds as a bigint if there is a part finer than a millisecond. */
export type Timestamp = number | bigint;

export const SECONDS_PER_DAY = 86_400;
export const MILLIS_PER_DAY = 86_400_000;

/** Whether the instant lies in the years 1 to 9999. False for NaN. */
export function isValidInstant(millis: number): boolean {
  return millis >= -62135596800000 && millis < 253402300800000;
}

/** `nanos` is the part below a millisecond, from 0 to 999,999. */
export function makeTimestamp(millis: number, nanos: number): Timestamp {
  return nanos === 0 ? millis : BigInt(millis) * 1_000_000n + BigInt(nanos);
}

/** The whole milliseconds, rounded down. */
export function millisOf(timestamp: Timestamp): number {
  return typeof timestamp === 'number' ? timestamp : Number((timestamp - BigInt(nanosOf(timestamp))) / 1_000_000n);
}

/** The part below a millisecond. */
export function nanosOf(timestamp: Timestamp): number {
  return typeof timestamp === 'number' ? 0 : (Number(timestamp % 1_000_000n) + 1_000_000) % 1_000_000;
}

export function compareTimestamps(a: Timestamp, b: Timestamp): number {
  return millisOf(a) - millisOf(b) || nanosOf(a) - nanosOf(b);
}

export function dateToTimestamp(date: number): number {
  return dateToDays(date) * MILLIS_PER_DAY;
}

/** That time on the current day. */
export function timeToTimestamp(time: number): number {
  return Math.floor(Date.now() / MILLIS_PER_DAY) * MILLIS_PER_DAY + time * 1000;
}

export function timestampToDate(timestamp: Timestamp): number {
  return daysToDate(Math.floor(millisOf(timestamp) / MILLIS_PER_DAY));
}

export function timestampToTime(timestamp: Timestamp): number {
  const millis = millisOf(timestamp);
  return Math.floor((millis - Math.floor(millis / MILLIS_PER_DAY) * MILLIS_PER_DAY) / 1000);
}

/** Adds the digits after a second's decimal point, of which there are up to nine. */
export function withFraction(millis: number, fraction: string): Timestamp {
  const digits = fraction.padEnd(9, '0');
  return makeTimestamp(millis + Number(digits.slice(0, 3)), Number(digits.slice(3)));
}
