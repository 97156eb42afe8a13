// Dates and times as spreadsheets and people write them.
import { readDate, validDate } from '../../../runtime/values/index.js';
import type { DateOrder } from '../options.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)/;
/** With points or hyphens, three short numbers are more often a version or a code. */
const YEAR_UNCERTAIN = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|(?<=\/)\d\d|(?<=^\d\d\.\d\d\.)\d\d)/;
const DAY_THEN_NAME = /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4}|\d\d)/i;
const NAME_THEN_DAY = /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i;
const CLOCK =
  /^(\d\d?):([0-5]\d)(?::([0-5]\d)([.,]\d{1,9})?)?\s?([ap]m)?\s?(z|utc|gmt|[-+](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/i;

/** As in POSIX, a year of two digits is from 1969 to 2068. */
const FIRST_SHORT_YEAR = 69;

/** A date or timestamp in ISO form, or undefined. `order` matters only where the text leaves it open. */
export function readMoment(text: string, order: DateOrder): string | undefined {
  if (readDate(text) !== 0) return text;
  const date = leadingDate(text, order);
  if (!date) return undefined;
  const rest = text.slice(date.length);
  if (rest === '') return date.iso;
  const time = /^(?:T|,? +)(.*)$/is.exec(rest)?.[1];
  const clock = time && readClock(time);
  return clock ? `${date.iso}T${clock}` : undefined;
}

/** A time of day in ISO form, or undefined. */
export function readTimeOfDay(text: string): string | undefined {
  const clock = readClock(text);
  return clock?.length === 8 ? clock : undefined;
}

function leadingDate(text: string, order: DateOrder): Readonly<{ iso: string; length: number }> | undefined {
  const found = (match: RegExpExecArray, year: string, month: number, day: string): ReturnType<typeof leadingDate> => {
    const century = year.length > 2 ? 0 : Number(year) < FIRST_SHORT_YEAR ? 2000 : 1900;
    const date = validDate(century + Number(year), month, Number(day));
    const digits = String(date).padStart(8, '0');
    const iso = `${digits.slice(0, 4)}-${digits.slice(4, 6)}-${digits.slice(6)}`;
    return date === 0 ? undefined : { iso, length: match[0].length };
  };

  const certain = YEAR_FIRST.exec(text);
  if (certain) return found(certain, certain[1], Number(certain[3]), certain[4]);
  const open = YEAR_UNCERTAIN.exec(text);
  if (open) {
    const part = (letter: string): string => [open[1], open[3], open[4]][order.indexOf(letter)];
    return part('y').length < 2 ? undefined : found(open, part('y'), Number(part('m')), part('d'));
  }
  const named = DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text);
  if (!named?.groups) return undefined;
  const { year, month, day } = named.groups;
  return found(named, year, MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1, day);
}

function readClock(text: string): string | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, written, minute, second = '00', fraction = '', half, zone = ''] = match;
  if (Number(written) > (half ? 12 : 23)) return undefined;
  const hour = half ? (Number(written) % 12) + (/p/i.test(half) ? 12 : 0) : Number(written);
  const offset = /^[a-z]/i.test(zone) ? 'Z' : zone;
  return `${String(hour).padStart(2, '0')}:${minute}:${second}${fraction.replace(',', '.')}${offset}`;
}
