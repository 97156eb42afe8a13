// Dates and times as SQL text, in Derby's ISO, USA and European formats.
import { validDate } from './calendar.js';
import { invalidDatetime } from './errors.js';
import {
  dateToTimestamp,
  isValidInstant,
  millisOf,
  nanosOf,
  SECONDS_PER_DAY,
  timestampToDate,
  timestampToTime,
  withFraction,
  type Timestamp,
} from './timestamps.js';

const ISO_DATE = /^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)$/;
const USA_DATE = /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})$/;
const EUROPEAN_DATE = /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})$/;
const TIME = /^(\d\d?)([:.])(\d\d)(?:\2(\d\d))?$/;
const USA_TIME = /^(\d\d?)(?::(\d\d))? ([AP])M$/i;
const TIMESTAMP = /^(\d{4})-(\d\d?)-(\d\d?)(?: (\d\d?):(\d\d):(\d\d)|-(\d\d?)\.(\d\d)\.(\d\d))(?:\.(\d{0,9}))?$/;

/** Seconds since midnight, or NaN. The day ends with 24:00:00. */
function secondsOf(hour: string, minute = '0', second = '0'): number {
  const seconds = Number(hour) * 3600 + Number(minute) * 60 + Number(second);
  return Number(minute) < 60 && Number(second) < 60 && seconds <= SECONDS_PER_DAY ? seconds : NaN;
}

function matchTimestamp(text: string): Readonly<{ date: number; time: number; fraction: string }> | undefined {
  const match = TIMESTAMP.exec(text);
  if (!match) return undefined;
  const date = validDate(Number(match[1]), Number(match[2]), Number(match[3]));
  const time = match[4] ? secondsOf(match[4], match[5], match[6]) : secondsOf(match[7], match[8], match[9]);
  return date !== 0 && time >= 0 ? { date, time, fraction: match[10] ?? '' } : undefined;
}

function matchTime(text: string): number {
  const plain = TIME.exec(text);
  if (plain) return secondsOf(plain[1], plain[3], plain[4]);
  const usa = USA_TIME.exec(text);
  if (!usa) return matchTimestamp(text)?.time ?? NaN;
  const time = Number(usa[1]) > 12 ? NaN : secondsOf(usa[1], usa[2]) % (SECONDS_PER_DAY / 2);
  if (usa[3].toUpperCase() === 'P') return time + SECONDS_PER_DAY / 2;
  // Derby reads 12:00 AM as the end of the day, and 00:00 AM as its start.
  return time === 0 && usa[1] === '12' ? SECONDS_PER_DAY : time;
}

/** Reads `2026-01-31`, `01/31/2026`, `31.01.2026` or the date of a timestamp. */
export function parseDate(text: string): number {
  const trimmed = text.trim();
  const parts = (ISO_DATE.exec(trimmed) ?? USA_DATE.exec(trimmed) ?? EUROPEAN_DATE.exec(trimmed))?.groups;
  const date = parts
    ? validDate(Number(parts.year), Number(parts.month), Number(parts.day))
    : matchTimestamp(trimmed)?.date;
  if (!date) throw invalidDatetime(text, 'DATE');
  return date;
}

/** Reads `13:45[:00]`, `13.45[.00]`, `1[:45] PM` or the time of a timestamp. */
export function parseTime(text: string): number {
  const time = matchTime(text.trim());
  if (Number.isNaN(time)) throw invalidDatetime(text, 'TIME');
  return time;
}

/** Reads `2026-01-31 13:45:00[.nnnnnnnnn]` or `2026-01-31-13.45.00[.nnnnnnnnn]`. */
export function parseTimestamp(text: string): Timestamp {
  const parts = matchTimestamp(text.trim());
  const millis = parts ? dateToTimestamp(parts.date) + parts.time * 1000 : NaN;
  if (!parts || !isValidInstant(millis)) throw invalidDatetime(text, 'TIMESTAMP');
  return withFraction(millis, parts.fraction);
}

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

export function formatDate(date: number): string {
  const digits = String(date).padStart(8, '0');
  return `${digits.slice(0, 4)}-${digits.slice(4, 6)}-${digits.slice(6)}`;
}

export function formatTime(time: number): string {
  return `${twoDigits(((time / 3600) | 0) % 24)}:${twoDigits(((time / 60) | 0) % 60)}:${twoDigits(time % 60)}`;
}

/** As Java spells it: `2026-01-31 13:45:00.0`. */
export function formatTimestamp(timestamp: Timestamp): string {
  const nanos = (((millisOf(timestamp) % 1000) + 1000) % 1000) * 1_000_000 + nanosOf(timestamp);
  const fraction = String(nanos)
    .padStart(9, '0')
    .replace(/0{1,8}$/, '');
  return `${formatDate(timestampToDate(timestamp))} ${formatTime(timestampToTime(timestamp))}.${fraction}`;
}
