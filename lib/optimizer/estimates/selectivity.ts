import { conjunctsOf } from '../../../codegen/ir/build.js';
import type { Expr, Like } from '../../../codegen/ir/expression.js';
import { isInteger } from '../../../runtime/values/index.js';
import { isBound, isEquality, orient, type Oriented } from '../analysis/comparisons.js';
import { usesNoColumn } from '../analysis/references.js';
import { addTo } from '../lists.js';
import type { Estimator } from './estimator.js';
import { magnitudeOfBound, magnitudeOfConstant } from './magnitudes.js';

// The shares of rows that are assumed to pass, where the statistics do not say.
const UNKNOWN = 0.5;
const ONE_BOUND = 0.4;
const TWO_BOUNDS = 0.1;
/** A column is indexed so that narrow ranges of it can be found. */
const TWO_INDEXED_BOUNDS = 0.01;
/** HAVING usually picks out the few exceptional groups. */
const BOUND_ON_AGGREGATE = 0.1;
const NULLS = 0.1;
const PATTERN = 0.08;
const ITEMS_IN_AN_ARRAY = 5;

/** The share of rows for which all the conjuncts are true. */
export function selectivityOf(conjuncts: readonly Expr[], estimator: Estimator): number {
  const bounds = new Map<number, Oriented[]>();
  let share = 1;
  for (const conjunct of conjuncts) {
    if (estimator.triedEarly.has(conjunct)) continue;
    const bound = orient(conjunct, (_, other) => usesNoColumn(other));
    if (bound?.subject.kind === 'ColumnRef' && isBound(bound)) addTo(bounds, bound.subject.column.id, bound);
    else share *= shareOf(conjunct, estimator);
  }
  for (const group of bounds.values()) {
    if (estimator.origins.isAggregate(group[0].subject)) share *= BOUND_ON_AGGREGATE;
    else share *= measuredRange(group, estimator) ?? guessedRange(group, estimator);
  }
  return share;
}

function shareOf(expr: Expr, estimator: Estimator): number {
  if (expr.kind === 'Constant') return expr.value === true ? 1 : 0;
  switch (expr.kind) {
    case 'Tentative':
      return shareOf(expr.operand, estimator);
    case 'And':
      return selectivityOf(expr.operands, estimator);
    case 'Or':
      return 1 - expr.operands.reduce((rest, part) => rest * (1 - selectivityOf(conjunctsOf(part), estimator)), 1);
    case 'Not':
      return Math.max(0.01, 1 - shareOf(expr.operand, estimator));
    case 'IsNull':
      return nullShare(expr.operand, estimator);
    case 'InList':
      return Math.min(0.9, expr.items.length / valuesToTest(expr.operand, estimator));
    case 'InArray':
      return Math.min(UNKNOWN, ITEMS_IN_AN_ARRAY / valuesToTest(expr.operand, estimator));
    case 'Like':
      return likeShare(expr, estimator);
    case 'InJoinKeys':
      return estimator.matchRates.get(expr.join) ?? 1;
    case 'Compare': {
      if (usesNoColumn(expr)) return UNKNOWN;
      const values = Math.max(valuesToTest(expr.left, estimator), valuesToTest(expr.right, estimator));
      if (isEquality(expr.operator)) return 1 / values;
      return expr.operator === '<>' ? Math.max(UNKNOWN, 1 - 1 / values) : ONE_BOUND;
    }
    default:
      return UNKNOWN;
  }
}

/** A computed value is rarely as varied as the columns that it comes from, and is never taken for a key. */
function valuesToTest(expr: Expr, estimator: Estimator): number {
  const count = estimator.distinct(expr);
  return expr.kind === 'Call' || expr.kind === 'Arithmetic' ? Math.min(count, 25) : count;
}

function nullShare(expr: Expr, estimator: Estimator): number {
  const nulls = estimator.statisticsOf(expr)?.nulls;
  const table = estimator.origins.scannedBy(expr)?.scan.table;
  return nulls && table ? Math.min(1, nulls / estimator.rowsOf(table)) : NULLS;
}

function likeShare({ operand, pattern }: Like, estimator: Estimator): number {
  const text = pattern.kind === 'Constant' && typeof pattern.value === 'string' ? pattern.value : '_%';
  if (/^%+$/.test(text)) return 1;
  const oneValue = 1 / estimator.distinct(operand);
  return /[%_]/.test(text) ? Math.max(PATTERN, oneValue) : oneValue;
}

function guessedRange(bounds: readonly Oriented[], estimator: Estimator): number {
  const [{ subject }] = bounds;
  const [lower, upper] = ['>', '<'].map((sign) => bounds.find(({ operator }) => operator[0] === sign)?.other);
  const scanned = estimator.origins.scannedBy(subject);
  const indexes = scanned?.scan.table.indexes.filter(({ columns }) => columns[0] === scanned.field) ?? [];
  const guess = !lower || !upper ? ONE_BOUND : indexes.length > 0 ? TWO_INDEXED_BOUNDS : TWO_BOUNDS;
  // A range of an integer key has no more rows than numbers, and keys are rarely negative.
  const isKey = isInteger(subject.type) && indexes.some(({ unique, columns }) => unique && columns.length === 1);
  const [low, high] = [lower ? magnitudeOfConstant(lower) : 0, upper && magnitudeOfConstant(upper)];
  if (!isKey || low === undefined || high === undefined) return guess;
  return Math.min(ONE_BOUND, Math.max(1, high - low + 1) / estimator.distinct(subject));
}

/** The share of a column's values within its bounds, if the statistics tell. */
export function measuredRange(bounds: readonly Oriented[], estimator: Estimator): number | undefined {
  const [{ subject }] = bounds;
  const statistics = estimator.statisticsOf(subject);
  const [min, max] = [statistics?.min, statistics?.max].map((bound) => magnitudeOfBound(bound, subject.type));
  if (min === undefined || max === undefined || min >= max) return undefined;
  let [low, high] = [min, max];
  for (const { operator, other } of bounds) {
    const magnitude = magnitudeOfConstant(other);
    if (magnitude === undefined) return undefined;
    if (operator[0] === '>') low = Math.max(low, magnitude);
    else high = Math.min(high, magnitude);
  }
  return Math.min(1, Math.max(0, (high - low) / (max - min)) + 1 / estimator.distinct(subject));
}
