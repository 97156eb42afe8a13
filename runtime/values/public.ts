// What generated code calls.
export { booleanToInteger, formatBoolean, integerToBoolean, parseBoolean } from './booleans.js';
export {
  convertDate,
  convertTime,
  convertTimestamp,
  readDate,
  readTime,
  readTimestamp,
  timestampToIso,
} from './boundary/datetimes.js';
export { arrayConverter, checkPart, rowConverter } from './boundary/nested.js';
export {
  bigintToNumber,
  boundConverter,
  convertBigint,
  convertDouble,
  convertInteger,
  convertReal,
  convertSmallint,
  decimalConverter,
} from './boundary/numbers.js';
export { checkParameterList, convertParameter, givenParameter } from './boundary/parameters.js';
export { binaryConverter, binaryToBytes, convertBoolean, textConverter } from './boundary/strings.js';
export { comparatorOf, comparePlain, isAmong, valueSet } from './compare.js';
export { formatDate, formatTime, formatTimestamp, parseDate, parseTime, parseTimestamp } from './datetime-text.js';
export {
  addExact,
  checkBigint,
  checkDecimal,
  checkInteger,
  checkSmallint,
  divideExact,
  multiplyExact,
  remainderExact,
  subtractExact,
} from './exact.js';
export {
  addDouble,
  divideDouble,
  multiplyDouble,
  remainderDouble,
  shortestReal,
  subtractDouble,
  toReal,
} from './floats.js';
export { copyJson, formatJson, jsonToText, parseJson } from './json.js';
export { caselessLikeMatcher, likeMatcher } from './like.js';
export {
  doubleToDecimal,
  doubleToInteger,
  exactToDouble,
  formatDouble,
  formatExact,
  formatReal,
  parseDouble,
  parseExact,
  textToInteger,
} from './numerals.js';
export {
  checkLength,
  compareBinary,
  compareText,
  cutText,
  differsInBlanks,
  fitText,
  padText,
  trimBlanks,
} from './text.js';
export { compareTimestamps, dateToTimestamp, timestampToDate, timestampToTime, timeToTimestamp } from './timestamps.js';
export { textAfterMatches, textBeforeMatches } from './like-bounds.js';
