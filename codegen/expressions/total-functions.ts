import type { Call, RuntimeName } from '../ir/expression.js';
import { attempt } from './attempt.js';
import { callRuntime } from './formulas/evaluate.js';

/** These have an answer for all arguments. A function that is left out costs speed, never a result. */
// prettier-ignore
const TOTAL: ReadonlySet<RuntimeName> = new Set<RuntimeName>([
  'yearOf', 'monthOf', 'dayOf', 'quarterOf', 'decadeOf', 'centuryOf', 'dayOfYear', 'weekdayOf',
  'isoWeekdayOf', 'isoWeekOf', 'isoYearOf', 'hourOf', 'minuteOf', 'secondOf', 'fractionalSecondOf',
  'epochOf', 'daysBetween', 'monthsBetween', 'addToTime', 'currentTimestamp',
  'concatenate', 'lengthOf', 'upperCase', 'lowerCase', 'trimText', 'trimBlanks', 'leftText',
  'rightText', 'startsWith', 'endsWith', 'joinTexts', 'isTruthyText',
  'identity', 'elementAt', 'jsonField', 'jsonElement', 'valueSet',
  'exactMean', 'roundExact', 'floorDouble', 'ceilDouble', 'signOf', 'sine', 'cosine', 'random',
]);

/** These have an answer for any text at the given positions, if they have one for their other arguments. */
const TOTAL_IN_TEXT = new Map<RuntimeName, readonly number[]>([
  ['substring', [0]],
  ['substringWithin', [1]],
  ['locateText', [0, 1]],
]);

/** Whether the call raises no error, whatever its arguments come to. */
export function isTotal({ implementation, args }: Call): boolean {
  if (implementation === 'likeMatcher' || implementation === 'caselessLikeMatcher') return args.length === 1;
  const texts = TOTAL_IN_TEXT.get(implementation);
  if (!texts) return TOTAL.has(implementation);
  const values = args.map((arg, i) => (texts.includes(i) ? '' : arg.kind === 'Constant' ? arg.value : null));
  return !values.includes(null) && attempt(() => callRuntime(implementation, values)) !== undefined;
}
