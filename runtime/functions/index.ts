export { dayOf, monthOf, yearOf } from '../values/calendar.js';
export * from './datetime-arithmetic.js';
export {
  combineTimestamp,
  currentTimestamp,
  dateFromDayNumber,
  dateFromParts,
  dateFromText,
  parseAnyDate,
  parseAnyTimestamp,
  timestampFromText,
} from './datetime-making.js';
export {
  centuryOf,
  dayOfYear,
  decadeOf,
  epochOf,
  fractionalSecondOf,
  hourOf,
  isoWeekdayOf,
  isoWeekOf,
  isoYearOf,
  minuteOf,
  quarterOf,
  secondOf,
  truncateDate,
  truncateTimestamp,
  weekdayOf,
} from './datetime-parts.js';
export { formatByPattern } from './datetime-pattern.js';
export * from './math.js';
export * from './nested.js';
export * from './rounding.js';
export * from './series.js';
export * from './text-editing.js';
export * from './text.js';
