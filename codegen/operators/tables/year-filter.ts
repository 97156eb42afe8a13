// Parsing a date costs more than the rest of most scans. When a date must fall within a few years, the last digit of its
// year rules out most rows first. Whatever else may be wrong with a date of another year, it would not have matched.
import { js, type Block } from '../../builder/index.js';
import { generateExpression } from '../../expressions/index.js';
import type { Column, Comparison, Expr } from '../../ir/expression.js';
import { cellOf } from './table-cell.js';

const HYPHEN = 45;
const ZERO = 48;

type Bound = Readonly<{ column: Column; operator: Comparison; value: Expr }>;

const MIRRORED: Partial<Record<Comparison, Comparison>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** Whether the filter should run ahead of this test. Equalities and key filters reject more rows, for less. */
export function yieldsToYearFilter(test: Expr): boolean {
  return test.kind === 'Compare' && (test.operator !== '=' || boundOf(test) !== undefined);
}

/** For each unread date that `conjuncts` bound on both sides, skips rows of other years. */
export function skipOtherYears(row: Block, conjuncts: readonly Expr[]): void {
  const bounds = conjuncts.flatMap((test) => boundOf(test) ?? []);
  for (const column of new Set(bounds.map((bound) => bound.column))) {
    skipOutsideBounds(
      row,
      column,
      bounds.filter((bound) => bound.column === column),
    );
  }
}

function skipOutsideBounds(row: Block, column: Column, bounds: readonly Bound[]): void {
  const cell = row.slot(column).operand ? undefined : cellOf(column, row);
  if (!cell) return;
  const lower = bounds.find(({ operator }) => ['=', '>', '>='].includes(operator));
  const upper = bounds.find(({ operator }) => ['=', '<', '<='].includes(operator));
  if (!lower || !upper) return;
  const raw = cell.row.reader.raw?.(row, cell.row.position(row), cell.column);
  if (!raw) return;
  const [from, to] = [lower, upper].map(({ value }) => generateExpression(value, row.top).code);
  const last = upper.operator === '<' ? js`${to} - 1` : to;
  const digits = row.top.declare('otherYears', js`${row.runtime('digitsOfOtherYears')}(${from}, ${last})`);
  const digit = row.declare(
    'digit',
    js`typeof ${raw} === "string" && ${raw}.length === 10 ? ${raw}.charCodeAt(3) ^ ${ZERO} : 10`,
  );
  row.skipUnless(js`!(${digit} < 10 && ((${digits} >> ${digit}) & 1) === 1 && ${raw}.charCodeAt(4) === ${HYPHEN})`);
}

function boundOf(test: Expr): Bound | undefined {
  if (test.kind !== 'Compare' || test.left.type.kind !== 'DATE') return undefined;
  const { operator, left, right } = test;
  if (left.kind === 'ColumnRef' && isFixed(right)) return { column: left.column, operator, value: right };
  if (right.kind === 'ColumnRef' && isFixed(left))
    return { column: right.column, operator: MIRRORED[operator] ?? operator, value: left };
  return undefined;
}

function isFixed({ kind }: Expr): boolean {
  return kind === 'Constant' || kind === 'Parameter';
}
