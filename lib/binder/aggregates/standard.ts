// The table of aggregates.
import { freeColumns } from '../../../codegen/ir/columns.js';
import { constant } from '../../../codegen/ir/build.js';
import type { Expr, RuntimeName } from '../../../codegen/ir/expression.js';
import { isExact, isNumeric, scaleOf, type ExactType } from '../../../runtime/values/type-facts.js';
import type { SqlType, Value } from '../../../runtime/values/types.js';
import { arithmetic } from '../expressions/arithmetic.js';
import { firstPresent, integer, runtimeCall, text as textConstant } from '../expressions/nodes.js';
import { anyLength } from '../expressions/text.js';
import {
  anyValue,
  converted,
  double,
  notParameter,
  slot,
  text,
  textual,
  type Site,
  type Slot,
} from '../functions/definition.js';
import { argumentType } from '../functions/errors.js';
import { jsonable, toJson } from '../functions/json.js';
import { averageType, COUNT_DIGITS, sumType } from '../types/arithmetic.js';
import { isOrderable } from '../types/compatibility.js';
import { coerce } from '../types/conversion.js';
import { arrayOf, asDecimal, BOOLEAN, decimal, DOUBLE, INTEGER, TEXT } from '../types/standard.js';
import { accumulated, type Aggregate, type Aggregates, type Collect, INTO_ARRAY } from './definition.js';
import { changingFraction } from './errors.js';

const number = notParameter(slot('a number', INTEGER, isNumeric, '42Y22'));
const measurement = notParameter(converted('a number', DOUBLE, isNumeric, '42Y22'));
const truth = slot('a condition', BOOLEAN, ({ kind }) => kind === 'BOOLEAN', '42Y22');

const orderable: Slot = (argument, site) => {
  const value = anyValue(argument, site);
  if (!isOrderable(value.type, site.dialect))
    throw argumentType('42Y22', site.name, 'values that can be sorted', value.type, argument.span);
  return value;
};

const fraction: Slot = (argument, site) => {
  const value = double(argument, site);
  if (freeColumns(value).size > 0) throw changingFraction(site.name, argument.span);
  return value;
};

function average([value]: readonly Expr[], collect: Collect, { call, dialect, span }: Site): Expr {
  const { type } = value;
  if (type.kind === 'DOUBLE') return collect(accumulated('unboundedMean'), [value], DOUBLE);
  const sum = collect('SUM', [value], isExact(type) ? roomForSum(type) : DOUBLE);
  const count = collect('COUNT', value.nullable || call.distinct ? [value] : [], INTEGER);
  if (!isExact(type)) return coerce(arithmetic('/', sum, coerce(count, DOUBLE), DOUBLE, span), type);
  if (dialect === 'derby') return arithmetic('/', sum, count, averageType(type), span);
  return runtimeCall('exactMean', [sum, count, integer(scaleOf(type))], DOUBLE);
}

/** SUM's own type if that cannot overflow, so that a query with both computes one sum. */
function roomForSum(type: ExactType): SqlType {
  const { precision, scale } = asDecimal(type);
  const own = sumType(type);
  return own.kind === 'DECIMAL' && own.precision >= precision + COUNT_DIGITS
    ? own
    : decimal(precision + COUNT_DIGITS, scale);
}

function extreme(aggregate: 'MIN' | 'MAX', argument: Slot): Aggregate {
  return { slots: [argument], apply: (args, collect) => collect(aggregate, args, args[0].type) };
}

/** Too few values give NULL. */
function statistic(slots: readonly Slot[], implementation: RuntimeName, ...options: readonly Value[]): Aggregate {
  return { slots, apply: (args, collect) => collect(accumulated(implementation, options), args, DOUBLE) };
}

export const DERBY_AGGREGATES: Aggregates = {
  AVG: { slots: [number], apply: average },
  COUNT: { slots: [anyValue], apply: (args, collect) => collect('COUNT', args, INTEGER) },
  MAX: extreme('MAX', orderable),
  MIN: extreme('MIN', orderable),
  STDDEV_POP: statistic([measurement], 'deviation', 0),
  STDDEV_SAMP: statistic([measurement], 'deviation', 1),
  SUM: { slots: [number], apply: (args, collect) => collect('SUM', args, sumType(args[0].type)) },
  VAR_POP: statistic([measurement], 'variance', 0),
  VAR_SAMP: statistic([measurement], 'variance', 1),
};

function isDescending({ call }: Site): boolean {
  return call.withinGroup.at(0)?.descending ?? false;
}

const stringAggregate: Aggregate = {
  slots: [textual, text],
  order: 'inside',
  apply([value, separator], collect) {
    const between = separator.nullable ? firstPresent([separator, textConstant('')], TEXT) : separator;
    return collect(accumulated('stringAggregate'), [anyLength(value), between], TEXT);
  },
};

function collectArray(args: readonly Expr[], collect: Collect): Expr {
  return collect(INTO_ARRAY, args, arrayOf(args[0].type, args[0].nullable));
}

const jsonAggregate: Aggregate = {
  slots: [jsonable],
  order: 'inside',
  apply: (args, collect) => toJson(collectArray(args, collect)),
};

export const ADDED_AGGREGATES: Aggregates = {
  ANY_VALUE: extreme('MIN', orderable),
  ARRAY_AGG: { slots: [anyValue], order: 'inside', apply: collectArray },
  BOOL_AND: extreme('MIN', truth),
  BOOL_OR: extreme('MAX', truth),
  CORR: statistic([measurement, measurement], 'correlation'),
  COVAR_POP: statistic([measurement, measurement], 'covariance', 0),
  COVAR_SAMP: statistic([measurement, measurement], 'covariance', 1),
  EVERY: extreme('MIN', truth),
  JSON_AGG: jsonAggregate,
  JSONB_AGG: jsonAggregate,
  LISTAGG: stringAggregate,
  MEDIAN: {
    slots: [measurement],
    apply: ([value], collect) =>
      collect(accumulated('percentileBetween', [false]), [value, constant(0.5, DOUBLE)], DOUBLE),
  },
  MODE: {
    slots: [orderable],
    order: 'within',
    apply: ([value], collect, site) =>
      collect(accumulated('mostFrequent', [isDescending(site), value.type]), [value], value.type),
  },
  PERCENTILE_CONT: {
    slots: [fraction, measurement],
    order: 'within',
    apply: ([share, value], collect, site) =>
      collect(accumulated('percentileBetween', [isDescending(site)]), [value, share], DOUBLE),
  },
  PERCENTILE_DISC: {
    slots: [fraction, orderable],
    order: 'within',
    apply: ([share, value], collect, site) =>
      collect(accumulated('percentileAt', [isDescending(site), value.type]), [value, share], value.type),
  },
  STDDEV: DERBY_AGGREGATES.STDDEV_SAMP,
  STRING_AGG: stringAggregate,
  VARIANCE: DERBY_AGGREGATES.VAR_SAMP,
};
