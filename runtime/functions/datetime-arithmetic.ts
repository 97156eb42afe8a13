import { dateToDays, dayOf, daysInMonth, daysToDate, monthNumber, validDate } from '../values/calendar.js';
import { outOfRange } from '../values/errors.js';
import { addExact, checkBigint, divideExact, multiplyExact } from '../values/exact.js';
import {
  compareTimestamps,
  dateToTimestamp,
  makeTimestamp,
  MILLIS_PER_DAY,
  millisOf,
  nanosOf,
  SECONDS_PER_DAY,
  timestampToDate,
  type Timestamp,
} from '../values/timestamps.js';
import type { Exact } from '../values/types.js';
import { checkInstant } from './datetime-making.js';
import { modulo } from './datetime-parts.js';
import { badArgument } from './errors.js';

function checkDate(date: number): number {
  if (date === 0) throw outOfRange('DATE');
  return date;
}

export function addDaysToDate(date: number, days: number): number {
  if (!Number.isInteger(days)) throw badArgument('A DATE', 'a whole number of days to move by');
  return checkDate(daysToDate(dateToDays(date) + days));
}

/** A day that the new month lacks becomes its last. */
export function addMonthsToDate(date: number, months: number): number {
  if (!Number.isInteger(months)) throw badArgument('An interval', 'a whole number of months');
  const target = monthNumber(date) + months;
  const year = Math.floor(target / 12);
  const month = modulo(target, 12) + 1;
  return checkDate(validDate(year, month, Math.min(dayOf(date), daysInMonth(year, month))));
}

export function daysBetween(from: number, to: number): number {
  return dateToDays(to) - dateToDays(from);
}

/** Goes round the clock. */
export function addToTime(time: number, seconds: number): number {
  return modulo(time + Math.floor(seconds), SECONDS_PER_DAY);
}

/** Adds `count` units of `size` months. */
export function addMonths(timestamp: Timestamp, count: number, size: number): Timestamp {
  const day = dateToTimestamp(addMonthsToDate(timestampToDate(timestamp), count * size));
  return makeTimestamp(day + modulo(millisOf(timestamp), MILLIS_PER_DAY), nanosOf(timestamp));
}

/** Adds `count` units of `size` nanoseconds. */
export function addNanoseconds(timestamp: Timestamp, count: number, size: number): Timestamp {
  const whole = Math.trunc(count);
  const rest = nanosOf(timestamp) + whole * (size % 1e6) + Math.round((count - whole) * size);
  const millis = millisOf(timestamp) + whole * Math.floor(size / 1e6) + Math.floor(rest / 1e6);
  return makeTimestamp(checkInstant(millis), modulo(rest, 1e6));
}

/** The number of whole units of `size` months. */
export function monthsBetween(from: Timestamp, to: Timestamp, size: number): number {
  let months = monthNumber(timestampToDate(to)) - monthNumber(timestampToDate(from));
  if (Math.sign(compareTimestamps(addMonths(from, months, 1), to)) === Math.sign(months)) months -= Math.sign(months);
  return Math.trunc(months / size);
}

/** The number of whole units of `size` nanoseconds. */
export function nanosecondsBetween(from: Timestamp, to: Timestamp, size: number): Exact {
  if (typeof from === 'number' && typeof to === 'number' && size >= 1e6) return Math.trunc((to - from) / (size / 1e6));
  const nanos = addExact(multiplyExact(millisOf(to) - millisOf(from), 1e6), nanosOf(to) - nanosOf(from));
  return checkBigint(divideExact(nanos, size));
}

export function secondsBetween(from: Timestamp, to: Timestamp): number {
  return (millisOf(to) - millisOf(from)) / 1e3 + (nanosOf(to) - nanosOf(from)) / 1e9;
}
