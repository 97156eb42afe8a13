// Costs are in nanoseconds, as measured on arrays of row objects.
import { ref } from '../../../codegen/ir/build.js';
import { freeReferences } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import { operandsOf } from '../../../codegen/ir/traverse.js';
import { isInteger, isString, type SqlType } from '../../../runtime/values/index.js';
import { usesNoColumn } from '../analysis/references.js';
import type { Estimator } from './estimator.js';

export const STORE_ROW = 12;
export const GROUP_ROW = 6;
export const YIELD_ROW = 3;
export const TEST_PAIR = 2;
/** A row of a Database's table, in a scan and through an index. */
export const SCAN_STORED_ROW = 2;
export const FETCH_BY_INDEX = 15;
export const PROBE_INDEX = 50;

/** The cost of hashing a key and looking it up. */
export function probeCost(keys: readonly Expr[]): number {
  return keys.reduce((sum, { type }) => sum + (isString(type) ? 15 : isInteger(type) ? 2 : 4), 0);
}

/** The cost of reading, for the first time, the columns that an expression uses. */
export function readCost(expr: Expr, estimator: Estimator): number {
  let cost = 0;
  for (const column of freeReferences(expr).values()) {
    const table = estimator.origins.scannedBy(ref(column))?.scan.table;
    cost += table && table.residence !== 'stored' && table.layout === 'rows' ? conversionCost(column.type) : 0.5;
  }
  return cost;
}

function conversionCost(type: SqlType): number {
  if (type.kind === 'TIMESTAMP') return 40;
  if (type.kind === 'DATE' || type.kind === 'TIME') return 8;
  return isInteger(type) || type.kind === 'BOOLEAN' ? 0.7 : isString(type) ? 1.5 : 3;
}

/** The cost of evaluating an expression whose columns have been read. */
export function evaluationCost(expr: Expr): number {
  if (expr.kind === 'Constant' || expr.kind === 'ColumnRef' || usesNoColumn(expr)) return 0;
  return operandsOf(expr).reduce((sum, operand) => sum + evaluationCost(operand), ownCost(expr));
}

function ownCost(expr: Expr): number {
  switch (expr.kind) {
    case 'Compare':
      return isString(expr.left.type) ? 3 : 0.5;
    case 'InList':
      return Math.min(expr.items.length, 5) * (isString(expr.operand.type) ? 3 : 0.5);
    case 'InArray':
      return 10;
    case 'Like':
      return expr.pattern.kind === 'Constant' && /^[^%]*%?$|^%[^%]*$/.test(String(expr.pattern.value)) ? 10 : 40;
    case 'Call':
    case 'Cast':
      return isString(expr.type) ? 25 : 3;
    case 'RoutineCall':
      return 50;
    case 'XmlCall':
      return 1000;
    case 'InJoinKeys':
      return probeCost(expr.keys) / 2;
    case 'Exists':
    case 'AnyRow':
    case 'ScalarSubquery':
      return usesNoColumn(expr.plan) ? 5 : 100;
    default:
      return 0.5;
  }
}
