// The Gregorian calendar, for the years 1 to 9999. A DATE is the integer yyyymmdd.

/** Days from 1 March of the year 0 to 1 January 1970. Years that start in March have their leap day last. */
const EPOCH = 719468;

export function makeDate(year: number, month: number, day: number): number {
  return year * 10000 + month * 100 + day;
}

export function yearOf(date: number): number {
  return (date / 10000) | 0;
}

export function monthOf(date: number): number {
  return ((date / 100) | 0) % 100;
}

export function monthNumber(date: number): number {
  return yearOf(date) * 12 + monthOf(date) - 1;
}

export function dayOf(date: number): number {
  return date % 100;
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % (year % 100 === 0 ? 400 : 4) === 0 ? 29 : 28;
}

/** The DATE, or 0 if there is no such day. */
export function validDate(year: number, month: number, day: number): number {
  const isValid =
    year >= 1 &&
    year <= 9999 &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    (day <= 28 || day <= daysInMonth(year, month));
  return isValid ? makeDate(year, month, day) : 0;
}

function daysBeforeMarch(year: number): number {
  return year * 365 + (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);
}

/** Days since 1 January 1970. */
export function dateToDays(date: number): number {
  const month = monthOf(date);
  const dayInYear = (((153 * ((month + 9) % 12) + 2) / 5) | 0) + dayOf(date) - 1;
  return daysBeforeMarch(yearOf(date) - (month < 3 ? 1 : 0)) + dayInYear - EPOCH;
}

/** The DATE so many days after 1 January 1970, or 0 if that is out of range. */
export function daysToDate(days: number): number {
  if (!(days >= -719162 && days <= 2932896)) return 0;
  let year = ((days + EPOCH + 2) / 365.2425) | 0;
  if (daysBeforeMarch(year) > days + EPOCH) year--;
  const dayInYear = days + EPOCH - daysBeforeMarch(year);
  const months = ((5 * dayInYear + 2) / 153) | 0;
  return makeDate(year + (months > 9 ? 1 : 0), ((months + 2) % 12) + 1, dayInYear - (((153 * months + 2) / 5) | 0) + 1);
}
