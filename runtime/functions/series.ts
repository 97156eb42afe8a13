import { monthNumber } from '../values/calendar.js';
import { addDaysToDate, addMonthsToDate, daysBetween } from './datetime-arithmetic.js';
import { badArgument, seriesTooLong } from './errors.js';

const MAX_LENGTH = 10_000_000;

export function numberSeries(first: number, last: number, step: number): number[] {
  if (step === 0) throw badArgument('GENERATE_SERIES', 'a step other than 0');
  if ((last - first) / step >= MAX_LENGTH) throw seriesTooLong(MAX_LENGTH);
  const series: number[] = [];
  for (let value = first; step > 0 ? value <= last : value >= last; value += step) series.push(value);
  return series;
}

export function daySeries(first: number, last: number, days: number): number[] {
  return numberSeries(0, daysBetween(first, last), days).map((count) => addDaysToDate(first, count));
}

/** Each date is counted from the first, so one short month does not shift those after it. */
export function monthSeries(first: number, last: number, months: number): number[] {
  return numberSeries(0, monthNumber(last) - monthNumber(first), months)
    .map((count) => addMonthsToDate(first, count))
    .filter((date) => (months > 0 ? date <= last : date >= last));
}
