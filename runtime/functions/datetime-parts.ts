import { dateToDays, daysToDate, makeDate, monthOf, yearOf } from '../values/calendar.js';
import { dateToTimestamp, millisOf, nanosOf, timestampToDate, type Timestamp } from '../values/timestamps.js';
import { badArgument } from './errors.js';

export function hourOf(time: number): number {
  return (time / 3600) | 0;
}

export function minuteOf(time: number): number {
  return ((time / 60) | 0) % 60;
}

export function secondOf(time: number): number {
  return time % 60;
}

/** The second of the minute with its fraction, in units of `nanos` nanoseconds. */
export function fractionalSecondOf(timestamp: Timestamp, nanos: number): number {
  return (modulo(millisOf(timestamp), 60_000) * 1e6 + nanosOf(timestamp)) / nanos;
}

export function epochOf(timestamp: Timestamp): number {
  return millisOf(timestamp) / 1000 + nanosOf(timestamp) / 1e9;
}

export function quarterOf(date: number): number {
  return ((monthOf(date) + 2) / 3) | 0;
}

export function decadeOf(date: number): number {
  return (yearOf(date) / 10) | 0;
}

export function centuryOf(date: number): number {
  return Math.ceil(yearOf(date) / 100);
}

/** From 0 for Sunday. */
export function weekdayOf(date: number): number {
  return modulo(dateToDays(date) + 4, 7);
}

/** From 1 for Monday. */
export function isoWeekdayOf(date: number): number {
  return weekdayOf(date) || 7;
}

export function dayOfYear(date: number): number {
  return dateToDays(date) - dateToDays(makeDate(yearOf(date), 1, 0));
}

/** A week belongs to the year of its Thursday. */
function thursdayOf(date: number): number {
  return daysToDate(dateToDays(date) + 4 - isoWeekdayOf(date));
}

export function isoWeekOf(date: number): number {
  return Math.ceil(dayOfYear(thursdayOf(date)) / 7);
}

export function isoYearOf(date: number): number {
  return yearOf(thursdayOf(date));
}

/** `unit` is in lower case. A week starts on Monday. */
export function truncateDate(unit: string, date: number): number {
  const year = yearOf(date);
  switch (unit) {
    case 'month':
      return makeDate(year, monthOf(date), 1);
    case 'year':
      return makeDate(year, 1, 1);
    case 'week':
      return daysToDate(dateToDays(date) + 1 - isoWeekdayOf(date));
    case 'quarter':
      return makeDate(year, quarterOf(date) * 3 - 2, 1);
    case 'decade':
      return makeDate(decadeOf(date) * 10 || 1, 1, 1);
    case 'century':
      return makeDate(centuryOf(date) * 100 - 99, 1, 1);
    default:
      if (millisIn(unit) > 0) return date;
      throw badArgument(
        'DATE_TRUNC',
        'one of the units century, decade, year, quarter, month, week, day, hour, minute, second and millisecond',
      );
  }
}

export function truncateTimestamp(unit: string, timestamp: Timestamp): number {
  const size = millisIn(unit);
  if (size === 0) return dateToTimestamp(truncateDate(unit, timestampToDate(timestamp)));
  const millis = millisOf(timestamp);
  return millis - modulo(millis, size);
}

/** The length of a unit up to a day, and 0 for any other. */
function millisIn(unit: string): number {
  if (unit === 'day') return 86_400_000;
  if (unit === 'hour') return 3_600_000;
  if (unit === 'minute') return 60_000;
  if (unit === 'second') return 1000;
  return unit === 'millisecond' || unit === 'milliseconds' ? 1 : 0;
}

/** Never negative, so that it serves before 1970 too. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}
