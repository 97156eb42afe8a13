// Dates and times on their way in from JavaScript, and out. Text without a zone is UTC.
import { outOfLine } from '../../out-of-line.js';
import { validDate } from '../calendar.js';
import { classOf, invalidDatetime } from '../errors.js';
import { dateToTimestamp, isValidInstant, millisOf, nanosOf, withFraction, type Timestamp } from '../timestamps.js';

/** `Date.parse` checks the range of each field, but would take 24:00. */
const ISO_INSTANT = /^(.{10})(?:[T ](?!24)(\d\d:\d\d)(?:(:\d\d)(?:\.\d{1,9})?)? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;
const ISO_TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/;

const BLANK = 32;
const HYPHEN = 45;
const PERIOD = 46;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;

/** The DATE that the first ten characters spell, or 0. */
function leadingDate(text: string): number {
  const y1 = text.charCodeAt(0) ^ 48;
  const y2 = text.charCodeAt(1) ^ 48;
  const y3 = text.charCodeAt(2) ^ 48;
  const y4 = text.charCodeAt(3) ^ 48;
  const m1 = text.charCodeAt(5) ^ 48;
  const m2 = text.charCodeAt(6) ^ 48;
  const d1 = text.charCodeAt(8) ^ 48;
  const d2 = text.charCodeAt(9) ^ 48;
  // Only 0 to 9 stay below 16 when 6 is added. A bad first digit puts its field out of range anyway.
  if (((y2 + 6) | (y3 + 6) | (y4 + 6) | (m2 + 6) | (d2 + 6)) > 15) return 0;
  if (text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return 0;
  return validDate(y1 * 1000 + y2 * 100 + y3 * 10 + y4, m1 * 10 + m2, d1 * 10 + d2);
}

const dateOfText = /* @__PURE__ */ outOfLine(leadingDate);

function dateOf(instant: Date): number {
  return validDate(instant.getUTCFullYear(), instant.getUTCMonth() + 1, instant.getUTCDate());
}

/** The fast path for `2026-01-31` and for a Date. It gives 0 for anything else. */
export function readDate(raw: unknown): number {
  if (typeof raw === 'string') return raw.length === 10 ? dateOfText(raw) : 0;
  return raw instanceof Date ? dateOf(raw) : 0;
}

/** The number that two digits spell, or one that is too large for any field. */
function twoDigits(text: string, start: number): number {
  const tens = text.charCodeAt(start) ^ 48;
  const units = text.charCodeAt(start + 1) ^ 48;
  return tens > 9 || units > 9 ? 1000 : tens * 10 + units;
}

/** Seconds since midnight for `13:45:00`, or NaN. */
function timeAt(text: string, start: number): number {
  const hour = twoDigits(text, start);
  const minute = twoDigits(text, start + 3);
  const second = twoDigits(text, start + 6);
  const hasColons = text.charCodeAt(start + 2) === COLON && text.charCodeAt(start + 5) === COLON;
  return hasColons && hour < 24 && minute < 60 && second < 60 ? hour * 3600 + minute * 60 + second : NaN;
}

/** The fast path for `13:45:00`. It gives 0 or NaN for anything else. */
export function readTime(raw: unknown): number {
  return typeof raw === 'string' && raw.length === 8 ? timeAt(raw, 0) : 0;
}

/** The fast path for a Date and for UTC text in seconds or milliseconds. It gives 0 or NaN for anything else. */
export function readTimestamp(raw: unknown): number {
  if (typeof raw !== 'string') return raw instanceof Date && isValidInstant(raw.getTime()) ? raw.getTime() : 0;
  if (raw.length < 19) return 0;
  const length = raw.charCodeAt(raw.length - 1) === LETTER_Z ? raw.length - 1 : raw.length;
  let millis = length === 19 ? 0 : 1000;
  if (length === 23 && raw.charCodeAt(19) === PERIOD) {
    const last = raw.charCodeAt(22) ^ 48;
    if (last <= 9) millis = twoDigits(raw, 20) * 10 + last;
  }
  const separator = raw.charCodeAt(10);
  const date = millis < 1000 && (separator === LETTER_T || separator === BLANK) ? leadingDate(raw) : 0;
  return date === 0 ? 0 : dateToTimestamp(date) + timeAt(raw, 11) * 1000 + millis;
}

/** The milliseconds of a Date, or of ISO text less its fraction of a second. NaN for anything else. */
function instantOf(raw: unknown): number {
  const match = typeof raw === 'string' && leadingDate(raw) !== 0 && ISO_INSTANT.exec(raw);
  if (!match) return classOf(raw) === 'Date' ? Number(raw) : NaN;
  const [, date, time = '00:00', second = '', zone = '+00', zoneMinute = '00'] = match;
  return Date.parse(`${date}T${time}${second}${zone}:${zoneMinute}`);
}

/** An instant gives its day in UTC. */
export function convertDate(raw: unknown): number {
  const date = readDate(raw) || dateOf(new Date(instantOf(raw)));
  if (date === 0) throw invalidDatetime(raw, 'DATE');
  return date;
}

export function convertTime(raw: unknown): number {
  const match = typeof raw === 'string' && ISO_TIME.exec(raw);
  if (!match) throw invalidDatetime(raw, 'TIME');
  return Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0);
}

export function convertTimestamp(raw: unknown): Timestamp {
  const common = readTimestamp(raw);
  if (common) return common;
  const millis = instantOf(raw);
  if (!isValidInstant(millis)) throw invalidDatetime(raw, 'TIMESTAMP');
  return typeof raw === 'string' ? withFraction(millis, /\.(\d+)/.exec(raw)?.[1] ?? '') : millis;
}

/** As `Date.toISOString()`, with 6 or 9 fraction digits where needed. */
export function timestampToIso(timestamp: Timestamp): string {
  const text = new Date(millisOf(timestamp)).toISOString();
  if (typeof timestamp === 'number') return text;
  return `${text.slice(0, -1)}${String(nanosOf(timestamp)).padStart(6, '0').replace(/000$/, '')}Z`;
}
