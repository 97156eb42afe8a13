// TO_CHAR, with the commonest of PostgreSQL's patterns. Names are English, whatever the machine's locale.
import { dayOf, monthOf, yearOf } from '../values/calendar.js';
import { millisOf, nanosOf, timestampToDate, timestampToTime, type Timestamp } from '../values/timestamps.js';
import {
  dayOfYear,
  hourOf,
  isoWeekdayOf,
  isoWeekOf,
  isoYearOf,
  minuteOf,
  modulo,
  quarterOf,
  secondOf,
  weekdayOf,
} from './datetime-parts.js';

const FIELD = /"([^"]*)"|(FM)?(YYYY|IYYY|YY|MONTH|MON|MM|MI|MS|US|DAY|DY|DDD|DD|ID|IW|D|HH24|HH12|HH|SS|AM|PM|Q)/gi;
const MONTHS = 'January February March April May June July August September October November December';
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const LONGEST_NAME = 9;

/** A number with its count of digits, or a name with the width that it is padded to. */
function fieldOf(field: string, timestamp: Timestamp): readonly [number | string, number] {
  const date = timestampToDate(timestamp);
  const time = timestampToTime(timestamp);
  switch (field) {
    case 'YYYY':
      return [yearOf(date), 4];
    case 'IYYY':
      return [isoYearOf(date), 4];
    case 'YY':
      return [yearOf(date) % 100, 2];
    case 'Q':
      return [quarterOf(date), 1];
    case 'MONTH':
      return [MONTHS.split(' ')[monthOf(date) - 1], LONGEST_NAME];
    case 'MON':
      return [MONTHS.split(' ')[monthOf(date) - 1].slice(0, 3), 3];
    case 'MM':
      return [monthOf(date), 2];
    case 'IW':
      return [isoWeekOf(date), 2];
    case 'DAY':
      return [WEEKDAYS.split(' ')[weekdayOf(date)], LONGEST_NAME];
    case 'DY':
      return [WEEKDAYS.split(' ')[weekdayOf(date)].slice(0, 3), 3];
    case 'DDD':
      return [dayOfYear(date), 3];
    case 'DD':
      return [dayOf(date), 2];
    case 'D':
      return [weekdayOf(date) + 1, 1];
    case 'ID':
      return [isoWeekdayOf(date), 1];
    case 'HH24':
      return [hourOf(time), 2];
    case 'HH12':
    case 'HH':
      return [hourOf(time) % 12 || 12, 2];
    case 'MI':
      return [minuteOf(time), 2];
    case 'SS':
      return [secondOf(time), 2];
    case 'MS':
      return [modulo(millisOf(timestamp), 1000), 3];
    case 'US':
      return [modulo(millisOf(timestamp), 1000) * 1000 + Math.floor(nanosOf(timestamp) / 1000), 6];
    default:
      return [hourOf(time) < 12 ? 'AM' : 'PM', 2];
  }
}

/** A name takes the case of its field, and `FM` before a field drops its padding. */
export function formatByPattern(timestamp: Timestamp, pattern: string): string {
  return pattern.replace(FIELD, (_, quoted: string | undefined, bare: string | undefined, field: string) => {
    if (quoted !== undefined) return quoted;
    const [value, width] = fieldOf(field.toUpperCase(), timestamp);
    if (typeof value === 'number') return String(value).padStart(bare ? 0 : width, '0');
    const name = value.padEnd(bare ? 0 : width);
    if (field === field.toUpperCase()) return name.toUpperCase();
    return field === field.toLowerCase() ? name.toLowerCase() : name;
  });
}
