import { convertDate, convertTimestamp } from '../values/boundary/datetimes.js';
import { dateToDays, daysToDate, validDate, yearOf } from '../values/calendar.js';
import { parseDate, parseTimestamp } from '../values/datetime-text.js';
import { outOfRange } from '../values/errors.js';
import { dateToTimestamp, isValidInstant, type Timestamp } from '../values/timestamps.js';
import { badDatetimeArgument } from './errors.js';

export function currentTimestamp(): number {
  return Date.now();
}

export function checkInstant(millis: number): number {
  if (!isValidInstant(millis)) throw outOfRange('TIMESTAMP');
  return millis;
}

export function combineTimestamp(date: number, time: number): number {
  return checkInstant(dateToTimestamp(date) + time * 1000);
}

/** Day 1 is 1 January 1970. */
export function dateFromDayNumber(day: number): number {
  const date = day >= 1 ? daysToDate(Math.trunc(day) - 1) : 0;
  if (date === 0) throw badDatetimeArgument('A DATE', day);
  return date;
}

export function dateFromParts(year: number, month: number, day: number): number {
  const date = validDate(year, month, day);
  if (date === 0) throw badDatetimeArgument('A DATE', `${year}-${month}-${day}`);
  return date;
}

/** The DATE function also reads `yyyyddd`, a year and a day in it. */
export function dateFromText(text: string, acceptsIso: boolean): number {
  if (!/^\d{7}$/.test(text)) return parseArgument('A DATE', text, acceptsIso ? parseAnyDate : parseDate);
  const year = Number(text.slice(0, 4));
  const date = year > 0 ? daysToDate(dateToDays(validDate(year, 1, 1)) + Number(text.slice(4)) - 1) : 0;
  if (date === 0 || yearOf(date) !== year) throw badDatetimeArgument('A DATE', text);
  return date;
}

/** The TIMESTAMP function also reads `yyyymmddhhmmss`. */
export function timestampFromText(text: string, acceptsIso: boolean): Timestamp {
  const spelled = text.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$/, '$1-$2-$3 $4:$5:$6');
  return parseArgument('A TIMESTAMP', spelled, acceptsIso ? parseAnyTimestamp : parseTimestamp);
}

/** ISO text that Derby's format for a TIMESTAMP does not cover. */
const ISO_ONLY = /^\s*\d{4}-\d\d-\d\d(?:\s*$|T| \d\d:\d\d(?:\s*$|.*[Z+-]))/i;

/** Reads Derby's formats, and the ISO ones that JavaScript may pass in. */
export function parseAnyTimestamp(text: string): Timestamp {
  return ISO_ONLY.test(text) ? convertTimestamp(text.trim()) : parseTimestamp(text);
}

export function parseAnyDate(text: string): number {
  return ISO_ONLY.test(text) ? convertDate(text.trim()) : parseDate(text);
}

/** Unlike CAST, Derby's functions allow no blank in front, and have a SQLSTATE of their own. */
function parseArgument<Result>(name: string, text: string, parse: (text: string) => Result): Result {
  if (text.startsWith(' ')) throw badDatetimeArgument(name, text);
  try {
    return parse(text);
  } catch {
    throw badDatetimeArgument(name, text);
  }
}
