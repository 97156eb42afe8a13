export { runawayRecursion, severalRows } from './errors.js';
export { DoubleList, grown, IntList, numberList, valueList } from './lists.js';
export * from './row-counts.js';
export { digitsOfOtherYears } from './year-digits.js';
