// The fields of EXTRACT, and of the functions that are named after one.
import { constant } from '../../../codegen/ir/build.js';
import type { Expr, RuntimeName } from '../../../codegen/ir/expression.js';
import { isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { runtimeCall } from '../expressions/nodes.js';
import { isCastable } from '../types/compatibility.js';
import { coerce } from '../types/conversion.js';
import { notCastable } from '../types/errors.js';
import { DATE, DOUBLE, INTEGER, TIME, TIMESTAMP } from '../types/standard.js';
import type { Site } from './definition.js';
import { argumentType, unknownUnit } from './errors.js';

/** `of` is the type that the implementation takes. With `nanos`, it counts the seconds of the minute in such units. */
type Field = Readonly<{ of: SqlType; implementation: RuntimeName; nanos?: number }>;

const FIELDS = new Map<string, Field>([
  ['CENTURY', { of: DATE, implementation: 'centuryOf' }],
  ['DECADE', { of: DATE, implementation: 'decadeOf' }],
  ['YEAR', { of: DATE, implementation: 'yearOf' }],
  ['ISOYEAR', { of: DATE, implementation: 'isoYearOf' }],
  ['QUARTER', { of: DATE, implementation: 'quarterOf' }],
  ['MONTH', { of: DATE, implementation: 'monthOf' }],
  ['WEEK', { of: DATE, implementation: 'isoWeekOf' }],
  ['DAY', { of: DATE, implementation: 'dayOf' }],
  ['DOW', { of: DATE, implementation: 'weekdayOf' }],
  ['ISODOW', { of: DATE, implementation: 'isoWeekdayOf' }],
  ['DOY', { of: DATE, implementation: 'dayOfYear' }],
  ['HOUR', { of: TIME, implementation: 'hourOf' }],
  ['MINUTE', { of: TIME, implementation: 'minuteOf' }],
  ['SECOND', { of: TIME, implementation: 'secondOf', nanos: 1e9 }],
  ['MILLISECOND', { of: TIMESTAMP, implementation: 'fractionalSecondOf', nanos: 1e6 }],
  ['MICROSECOND', { of: TIMESTAMP, implementation: 'fractionalSecondOf', nanos: 1e3 }],
  ['EPOCH', { of: TIMESTAMP, implementation: 'epochOf' }],
]);

const EPOCH_DAY = constant(19_700_101, DATE);

export function extractField(name: string, value: Expr, site: Site): Expr {
  const { dialect, span } = site;
  const field = FIELDS.get(name) ?? FIELDS.get(name.replace(/S$/, ''));
  if (!field) throw unknownUnit(site.name, name, FIELDS.keys(), span);
  const { of, implementation, nanos } = field;
  const { type } = value;
  if (isText(type) && !isCastable(type, of, dialect)) throw notCastable(type, of, span);
  if (of === TIMESTAMP || (nanos && type.kind === 'TIMESTAMP')) {
    const moment = asTimestamp(value);
    return nanos
      ? runtimeCall('fractionalSecondOf', [moment, constant(nanos, DOUBLE)], DOUBLE)
      : runtimeCall(implementation, [moment], DOUBLE);
  }
  if (!isCastable(type, of, dialect)) throw argumentType('42X25', site.name, `a value that has a ${name}`, type, span);
  return runtimeCall(implementation, [coerce(value, of, dialect)], INTEGER);
}

/** A TIME counts as one on the first day of 1970. */
export function asTimestamp(value: Expr): Expr {
  if (value.type.kind !== 'TIME') return coerce(value, TIMESTAMP, 'furlong');
  return runtimeCall('combineTimestamp', [EPOCH_DAY, value], TIMESTAMP);
}
