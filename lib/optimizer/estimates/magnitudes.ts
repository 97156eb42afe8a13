// Values as plain numbers, to tell how much of a range lies between two of them.
import type { Expr } from '../../../codegen/ir/expression.js';
import { dateToDays, isNumeric, scaleOf, type SqlType } from '../../../runtime/values/index.js';
import type { ColumnStatistics } from '../statistics.js';

const MILLISECONDS_PER_DAY = 86_400_000;

export function magnitudeOfConstant(expr: Expr): number | undefined {
  if (expr.kind !== 'Constant' || expr.value === null) return undefined;
  const { type, value } = expr;
  if (isNumeric(type)) return Number(value) / 10 ** scaleOf(type);
  if (type.kind === 'DATE') return dateToDays(Number(value)) * MILLISECONDS_PER_DAY;
  if (type.kind === 'TIMESTAMP') return typeof value === 'bigint' ? Number(value) / 1e6 : Number(value);
  return undefined;
}

export function magnitudeOfBound(bound: ColumnStatistics['min'], type: SqlType): number | undefined {
  if (typeof bound !== 'number' && typeof bound !== 'string') return undefined;
  const isDated = type.kind === 'DATE' || type.kind === 'TIMESTAMP';
  // The date alone is close enough, and is read as UTC.
  const magnitude = isDated ? Date.parse(String(bound).slice(0, 10)) : isNumeric(type) ? Number(bound) : NaN;
  return Number.isFinite(magnitude) ? magnitude : undefined;
}
