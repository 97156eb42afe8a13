import { constant } from '../../../codegen/ir/build.js';
import type { Expr, RuntimeName } from '../../../codegen/ir/expression.js';
import { truncateDate } from '../../../runtime/functions/datetime-parts.js';
import { isDatetime, isInteger, isNumeric, isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { castTo } from '../expressions/cast.js';
import { checkNow, evaluateNow } from '../expressions/constants.js';
import { badOperands } from '../expressions/errors.js';
import { bindExpression } from '../expressions/bind.js';
import { bindDateArithmetic, isInterval } from '../expressions/intervals.js';
import { runtimeCall, text as textConstant } from '../expressions/nodes.js';
import { isShortText } from '../types/compatibility.js';
import { coerce } from '../types/conversion.js';
import { BIGINT, BOOLEAN, DATE, DOUBLE, INTEGER, TEXT, TIME, TIMESTAMP } from '../types/standard.js';
import { asTimestamp, extractField } from './datetime-fields.js';
import {
  calls,
  converted,
  notParameter,
  signature,
  slot,
  text,
  whole,
  type Builtin,
  type Builtins,
  type Site,
  type Slot,
} from './definition.js';
import { argumentType, unknownUnit } from './errors.js';

/** The units of TIMESTAMPADD and TIMESTAMPDIFF. */
const MONTHS = new Map(Object.entries({ MONTH: 1, QUARTER: 3, YEAR: 12 }));
const NANOSECONDS = new Map(
  Object.entries({ FRAC_SECOND: 1, SECOND: 1e9, MINUTE: 60e9, HOUR: 3600e9, DAY: 86_400e9, WEEK: 604_800e9 }),
);

const momentOrText = notParameter(
  slot('a date or a time', TIMESTAMP, (type) => isDatetime(type) || isText(type), '42X25'),
);

const timestamp: Slot = (argument, site) => {
  const accepts = (type: SqlType): boolean => isDatetime(type) || (site.dialect !== 'derby' && isText(type));
  const value = slot('a date or a time', TIMESTAMP, accepts, '42X45')(argument, site);
  return value.type.kind === 'TIMESTAMP' ? value : castTo(TIMESTAMP, value, argument, site.scope, site.span);
};

/** Derby reports a bad literal when it compiles. */
function made(implementation: RuntimeName, args: readonly Expr[], type: SqlType, { span }: Site): Expr {
  const call = runtimeCall(implementation, args, type);
  return args[0].kind === 'Constant' ? evaluateNow(call, span) : call;
}

function makeDate(site: Site): Expr {
  const accepts = (type: SqlType): boolean =>
    isShortText(type) || (isNumeric(type) && type.kind !== 'REAL') || type.kind === 'DATE' || type.kind === 'TIMESTAMP';
  const value = notParameter(slot('a date, text or a number', DATE, accepts, '42X25'))(site.call.args[0], site);
  if (isText(value.type)) return made('dateFromText', [value, constant(site.dialect !== 'derby', BOOLEAN)], DATE, site);
  return isNumeric(value.type) ? made('dateFromDayNumber', [coerce(value, DOUBLE)], DATE, site) : coerce(value, DATE);
}

function makeTimestamp(site: Site): Expr {
  const { name, call, scope, dialect, span } = site;
  if (call.args.length === 2) {
    const [date, time] = [DATE, TIME].map((type, i) => bindExpression(call.args[i], scope, type));
    const fits = ({ type }: Expr, kind: string): boolean => type.kind === kind || isText(type);
    if (!fits(date, 'DATE') || !fits(time, 'TIME')) throw badOperands(name, date.type, time.type, span);
    return runtimeCall('combineTimestamp', [coerce(date, DATE), coerce(time, TIME)], TIMESTAMP);
  }
  const accepts = (type: SqlType): boolean =>
    isShortText(type) || type.kind === 'TIMESTAMP' || (type.kind === 'DATE' && dialect !== 'derby');
  const value = notParameter(slot('a timestamp or text', TIMESTAMP, accepts, '42X25'))(call.args[0], site);
  if (!isText(value.type)) return coerce(value, TIMESTAMP);
  return made('timestampFromText', [value, constant(dialect !== 'derby', BOOLEAN)], TIMESTAMP, site);
}

/** Calls one implementation for a unit of months and another for a unit of fixed length. */
function byUnit(
  ofMonths: RuntimeName,
  ofNanoseconds: RuntimeName,
  args: readonly Expr[],
  type: SqlType,
  site: Site,
): Expr {
  const unit = site.call.keyword ?? '';
  const size = MONTHS.get(unit) ?? NANOSECONDS.get(unit);
  if (size === undefined) throw unknownUnit(site.name, unit, [...MONTHS.keys(), ...NANOSECONDS.keys()], site.span);
  return runtimeCall(MONTHS.has(unit) ? ofMonths : ofNanoseconds, [...args, constant(size, DOUBLE)], type);
}

function field(name: string): Builtin {
  return signature([momentOrText], ([value], site) => extractField(name, value, site));
}

export const DATETIME: Builtins = {
  DATE: { arity: [1, 1], bind: makeDate },
  DAY: field('DAY'),
  HOUR: field('HOUR'),
  MINUTE: field('MINUTE'),
  MONTH: field('MONTH'),
  SECOND: field('SECOND'),
  TIMESTAMP: { arity: [1, 2], bind: makeTimestamp },
  TIMESTAMPADD: signature(
    [converted('a whole number', INTEGER, isInteger, '42X45'), timestamp],
    ([count, start], site) => byUnit('addMonths', 'addNanoseconds', [start, count], TIMESTAMP, site),
  ),
  TIMESTAMPDIFF: signature([timestamp, timestamp], (args, site) =>
    byUnit('monthsBetween', 'nanosecondsBetween', args, BIGINT, site),
  ),
  YEAR: field('YEAR'),
};

const datePart = signature([text, momentOrText], ([name, value], site) => {
  if (name.kind !== 'Constant')
    throw argumentType('42884', site.name, 'the name of a field in quotes', name.type, site.span);
  return extractField(String(name.value).toUpperCase(), value, site);
});

/** A DATE stays a DATE. */
const truncate = signature([text, momentOrText], ([name, value], site) => {
  if (value.type.kind === 'TIME')
    throw argumentType('42X25', site.name, 'a date or a timestamp', value.type, site.span);
  let unit: Expr = runtimeCall('lowerCase', [name], name.type);
  if (name.kind === 'Constant' && typeof name.value === 'string') {
    const lower = name.value.toLowerCase();
    checkNow(() => truncateDate(lower, 19_700_101), site.span);
    unit = textConstant(lower);
  }
  if (value.type.kind === 'DATE') return runtimeCall('truncateDate', [unit, value], DATE);
  return runtimeCall('truncateTimestamp', [unit, asTimestamp(value)], TIMESTAMP);
});

/** The EPOCH of a difference is its length in seconds. */
function extract(site: Site): Expr {
  const {
    keyword = '',
    args: [source],
  } = site.call;
  if (keyword !== 'EPOCH' || source.kind !== 'Binary' || source.operator !== '-' || isInterval(source.right)) {
    return extractField(keyword, momentOrText(source, site), site);
  }
  const [left, right] = [momentOrText(source.left, site), bindExpression(source.right, site.scope, TIMESTAMP)];
  if (!isDatetime(right.type) && !isText(right.type)) {
    return extractField(keyword, bindDateArithmetic('-', left, right, source.span), site);
  }
  return runtimeCall('secondsBetween', [asTimestamp(right), asTimestamp(left)], DOUBLE);
}

export const ADDED_DATETIME: Builtins = {
  DATE_PART: datePart,
  DATE_TRUNC: truncate,
  EXTRACT: { arity: [1, 1], bind: extract },
  MAKE_DATE: signature([whole, whole, whole], calls('dateFromParts', DATE)),
  QUARTER: field('QUARTER'),
  TO_CHAR: signature([momentOrText, text], ([value, pattern]) =>
    runtimeCall('formatByPattern', [asTimestamp(value), pattern], TEXT),
  ),
  WEEK: field('WEEK'),
};
