import { conjunctsOf } from '../../../codegen/ir/build.js';
import { freeColumns } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { JoinKey, JoinType, Plan } from '../../../codegen/ir/plan.js';
import { unreachable } from '../../../runtime/unreachable.js';
import { expectsOneRow } from '../analysis/single-row.js';
import type { Estimator } from './estimator.js';
import { selectivityOf } from './selectivity.js';

const ELEMENTS_OF_AN_ARRAY = 5;
const ROWS_OF_A_TABLE_FUNCTION = 10_000;
const ROUNDS_OF_A_RECURSION = 10;
const TRANSITION_ROWS = 100;
const ROWS_OF_A_PAGE = 20;
/** However many rows an anti join seems to match, somebody expected it to leave some. */
const LEAST_UNMATCHED = 0.1;

/** How many right rows a left row meets on average, and the share of left rows that meet any. */
export type Matching = Readonly<{ fanOut: number; matched: number }>;

/** A planned node's estimate. */
export function rowsOf(plan: Plan): number {
  return plan.rows ?? 1;
}

/** The node with an estimate, made from those of its inputs. */
export function estimated<T extends Plan>(plan: T, estimator: Estimator): T {
  return { ...plan, rows: bounded(estimate(plan, estimator)) };
}

/** An estimate of no rows would make every plan above it look free. */
export function bounded(rows: number): number {
  return Math.min(Math.max(rows, 1), 1e30);
}

export function countOf(expr: Expr): number {
  if (expr.kind !== 'Constant') return ROWS_OF_A_PAGE;
  return expr.value === null ? Infinity : Number(expr.value);
}

export function matchingOf(
  keys: readonly JoinKey[],
  rest: readonly Expr[],
  rightRows: number,
  estimator: Estimator,
): Matching {
  const domain = estimator.keyDomain(keys);
  const present = Math.min(rightRows, domain, estimator.distinctTuples(keys.map(({ right }) => right)));
  const share = selectivityOf(rest, estimator);
  return {
    fanOut: (rightRows / domain) * share,
    matched: (present / domain) * Math.min(1, (share * rightRows) / present),
  };
}

/** The rows of a join for each of its left side's. */
export function rowsPerLeftRow(type: JoinType, { fanOut, matched }: Matching): number {
  if (type === 'inner') return fanOut;
  if (type === 'semi') return matched;
  return type === 'anti' ? Math.max(LEAST_UNMATCHED, 1 - matched) : fanOut + 1 - matched;
}

function estimate(plan: Plan, estimator: Estimator): number {
  switch (plan.kind) {
    case 'Scan':
      return plan.rows ?? estimator.rowsOf(plan.table);
    case 'Values':
      return plan.tuples.length;
    case 'Restrict': {
      if (expectsOneRow(plan)) return 1;
      const { input } = plan;
      // An access path has counted some of these conjuncts already.
      const before = input.kind === 'Scan' ? estimator.rowsOf(input.table) : rowsOf(input);
      return Math.min(rowsOf(input), before * selectivityOf(conjunctsOf(plan.predicate), estimator));
    }
    case 'Project':
    case 'Window':
    case 'With':
      return rowsOf(plan.input);
    case 'Join':
    case 'HashJoin': {
      const keys = plan.kind === 'HashJoin' ? plan.keys : [];
      const matching = matchingOf(keys, conjunctsOf(plan.on), rowsOf(plan.right), estimator);
      const rows = rowsOf(plan.left) * rowsPerLeftRow(plan.type, matching);
      return plan.type === 'full' ? Math.max(rows, rowsOf(plan.right)) : rows;
    }
    case 'Lookup':
      return rowsOf(plan.input) / estimator.keyDomain(plan.keys);
    case 'Aggregate':
      return Math.min(rowsOf(plan.input), estimator.distinctTuples(plan.keys.map(({ value }) => value)));
    case 'Sort':
      return Math.min(rowsOf(plan.input), plan.top ? countOf(plan.top) : Infinity);
    case 'Limit':
      return Math.min(rowsOf(plan.input), plan.count ? countOf(plan.count) : Infinity);
    case 'UnionAll':
      return plan.inputs.reduce((sum, input) => sum + rowsOf(input.plan), 0);
    case 'SharedScan':
      return estimator.sharedRows.get(plan.id) ?? TRANSITION_ROWS;
    case 'Recursion':
      return rowsOf(plan.anchor.plan) + ROUNDS_OF_A_RECURSION * rowsOf(plan.step.plan);
    case 'Unnest':
      return ELEMENTS_OF_AN_ARRAY;
    case 'RoutineScan':
      if (plan.routine.kind === 'procedure') return 1;
      return freeColumns(plan).size > 0 ? ELEMENTS_OF_AN_ARRAY : ROWS_OF_A_TABLE_FUNCTION;
    default:
      return unreachable(plan);
  }
}
