// Arithmetic on dates and times. There is no INTERVAL type: an interval is a list of steps, known when it is bound.
import { constant } from '../../../codegen/ir/build.js';
import type { Arithmetic, Expr } from '../../../codegen/ir/expression.js';
import type { Comparison, Expression, Interval, Span } from '../../../grammar/index.js';
import { isDatetime, isInteger, isNumeric, isText } from '../../../runtime/values/type-facts.js';
import type { Scope } from '../scope.js';
import { coerce, convert } from '../types/conversion.js';
import { DATE, DOUBLE, INTEGER, TIME, TIMESTAMP, UNKNOWN } from '../types/standard.js';
import { arithmetic, type Operation } from './arithmetic.js';
import { bindExpression } from './bind.js';
import { badInterval, badOperands, differenceOfTimes, intervalMismatch, misplacedInterval } from './errors.js';
import { integer, runtimeCall } from './nodes.js';

type Measure = 'months' | 'days' | 'seconds';
/** `count` is a DOUBLE. */
type Step = Readonly<{ measure: Measure; count: Expr }>;

const UNITS = new Map<string, readonly [Measure, number]>([
  ['YEAR', ['months', 12]],
  ['QUARTER', ['months', 3]],
  ['MONTH', ['months', 1]],
  ['MON', ['months', 1]],
  ['WEEK', ['days', 7]],
  ['DAY', ['days', 1]],
  ['HOUR', ['seconds', 3600]],
  ['MINUTE', ['seconds', 60]],
  ['MIN', ['seconds', 60]],
  ['SECOND', ['seconds', 1]],
  ['SEC', ['seconds', 1]],
  ['Y', ['months', 12]],
  ['W', ['days', 7]],
  ['D', ['days', 1]],
  ['H', ['seconds', 3600]],
  ['S', ['seconds', 1]],
  ['MILLISECOND', ['seconds', 1e-3]],
  ['MICROSECOND', ['seconds', 1e-6]],
]);
const ORDER: readonly Measure[] = ['months', 'days', 'seconds'];

/** A date, time or timestamp moved by an interval, or undefined if neither operand is one. */
export function bindIntervalArithmetic(
  operator: Arithmetic['operator'],
  syntax: Operation,
  scope: Scope,
): Expr | undefined {
  const { left, right, span } = syntax;
  if (operator !== '+' && operator !== '-') return undefined;
  const swapped = operator === '+' && isInterval(left);
  const [moment, interval] = swapped ? [right, left] : [left, right];
  if (!isInterval(interval)) return undefined;
  const steps = stepsOf(interval, scope).map((step) => (operator === '-' ? scaled(step, constant(-1, DOUBLE)) : step));
  const start = bindExpression(moment, scope, TIMESTAMP);
  return steps
    .sort((a, b) => ORDER.indexOf(a.measure) - ORDER.indexOf(b.measure))
    .reduce(
      (moved, step) => move(moved, step, span),
      isText(start.type) ? convert(start, TIMESTAMP, 'implicit', 'furlong') : start,
    );
}

/** A date plus or minus a number of days, and the days between two dates. */
export function bindDateArithmetic(operator: Arithmetic['operator'], left: Expr, right: Expr, span: Span): Expr {
  const [date, other] = operator === '+' && right.type.kind === 'DATE' ? [right, left] : [left, right];
  if (date.type.kind === 'DATE' && (operator === '+' || operator === '-')) {
    if (isInteger(other.type) || other.type === UNKNOWN) {
      return move(
        date,
        scaled({ measure: 'days', count: coerce(other, DOUBLE) }, constant(operator === '-' ? -1 : 1, DOUBLE)),
        span,
      );
    }
    if (operator === '-' && (other.type.kind === 'DATE' || isText(other.type))) {
      return runtimeCall('daysBetween', [coerce(other, DATE), date], INTEGER);
    }
  }
  if (operator === '-' && isDatetime(left.type) && isDatetime(right.type)) throw differenceOfTimes(span);
  throw badOperands(operator, left.type, right.type, span);
}

/** `a - b > interval` as `a > b + interval`, since a difference of times has no type of its own. */
export function withoutDifference(syntax: Comparison): Comparison {
  const { left, right } = syntax;
  if (left.kind !== 'Binary' || left.operator !== '-' || !isInterval(right)) return syntax;
  return { ...syntax, left: left.left, right: { ...left, operator: '+', left: left.right, right } };
}

/** An interval of only days or only months, or undefined for anything else. */
export function bindStep(syntax: Expression, scope: Scope): Step | undefined {
  const steps = isInterval(syntax) ? stepsOf(syntax, scope) : [];
  return steps.length === 1 && steps[0].measure !== 'seconds' ? steps[0] : undefined;
}

/** The depth is limited so that a long sum is not searched once for each of its terms. */
export function isInterval(syntax: Expression, depth = 0): boolean {
  if (syntax.kind === 'Interval') return true;
  if (depth > 4) return false;
  if (syntax.kind === 'Unary') return isInterval(syntax.operand, depth + 1);
  if (syntax.kind !== 'Binary') return false;
  if (syntax.operator === '*') return isInterval(syntax.right, depth + 1) || isInterval(syntax.left, depth + 1);
  return (
    (syntax.operator === '+' || syntax.operator === '-') &&
    isInterval(syntax.right, depth + 1) &&
    isInterval(syntax.left, depth + 1)
  );
}

function stepsOf(syntax: Expression, scope: Scope): Step[] {
  const signed = (operator: string, steps: Step[]): Step[] =>
    operator === '-' ? steps.map((step) => scaled(step, constant(-1, DOUBLE))) : steps;
  if (syntax.kind === 'Interval') return literalSteps(syntax, scope);
  if (syntax.kind === 'Unary') return signed(syntax.operator, stepsOf(syntax.operand, scope));
  if (syntax.kind !== 'Binary') throw misplacedInterval(syntax.span);
  const { operator, left, right, span } = syntax;
  if (operator !== '*') return [...stepsOf(left, scope), ...signed(operator, stepsOf(right, scope))];
  const [interval, times] = isInterval(right) ? [right, left] : [left, right];
  const factor = bindExpression(times, scope, INTEGER);
  if (!isNumeric(factor.type) && factor.type !== UNKNOWN) throw misplacedInterval(span);
  return stepsOf(interval, scope).map((step) => scaled(step, coerce(factor, DOUBLE)));
}

function literalSteps({ value, unit, span }: Interval, scope: Scope): Step[] {
  if (value.kind === 'Parameter') {
    if (!unit) throw badInterval(value.name === undefined ? '?' : `:${value.name}`, span);
    return [stepOf(coerce(bindExpression(value, scope, unit === 'SECOND' ? DOUBLE : INTEGER), DOUBLE), unit)];
  }
  const written = value.kind === 'StringLiteral' ? value.value : value.text;
  const steps: Step[] = [];
  const parts = /\s*(?:([+-]?)(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?|([+-]?(?:\d+(?:\.\d*)?|\.\d+))\s*([a-z]+?)s?\b)\s*/giy;
  const rest = `${written} ${unit ?? ''}`.replace(parts, (_, sign, hours, minutes, seconds = '0', count, name = '') => {
    const clock = Number(`${sign}1`) * (hours * 3600 + minutes * 60 + Number(seconds));
    if (!count) steps.push({ measure: 'seconds', count: constant(clock, DOUBLE) });
    else if (UNITS.has(name.toUpperCase())) steps.push(stepOf(constant(Number(count), DOUBLE), name.toUpperCase()));
    else return name;
    return '';
  });
  const isPartMonth = ({ measure, count }: Step): boolean =>
    measure === 'months' && count.kind === 'Constant' && !Number.isInteger(count.value);
  if (rest.trim() !== '' || steps.length === 0 || steps.some(isPartMonth)) throw badInterval(written, span);
  return steps;
}

function stepOf(count: Expr, unit: string): Step {
  const [measure, size] = UNITS.get(unit) ?? ['seconds', 1];
  return scaled({ measure, count }, constant(size, DOUBLE));
}

function scaled({ measure, count }: Step, factor: Expr): Step {
  if (factor.kind === 'Constant' && factor.value === 1) return { measure, count };
  if (factor.kind === 'Constant' && count.kind === 'Constant' && factor.value !== null && count.value !== null) {
    return { measure, count: constant(Number(count.value) * Number(factor.value) || 0, DOUBLE) };
  }
  return { measure, count: arithmetic('*', count, factor, DOUBLE) };
}

/** A DATE stays one as long as it moves by whole days. */
function move(moment: Expr, { measure, count }: Step, span: Span): Expr {
  const { type } = moment;
  if (!isDatetime(type) || (type.kind === 'TIME' && measure !== 'seconds')) throw intervalMismatch(measure, type, span);
  if (type.kind === 'TIME') return runtimeCall('addToTime', [moment, count], TIME);
  const isFraction = count.kind === 'Constant' && count.value !== null && !Number.isInteger(count.value);
  if (type.kind === 'DATE' && measure !== 'seconds' && !isFraction) {
    return runtimeCall(measure === 'months' ? 'addMonthsToDate' : 'addDaysToDate', [moment, count], DATE);
  }
  const timestamp = coerce(moment, TIMESTAMP);
  if (measure === 'months') return runtimeCall('addMonths', [timestamp, count, integer(1)], TIMESTAMP);
  return runtimeCall(
    'addNanoseconds',
    [timestamp, count, constant(measure === 'days' ? 86_400e9 : 1e9, DOUBLE)],
    TIMESTAMP,
  );
}
