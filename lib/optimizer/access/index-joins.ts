import { conjunctsOf } from '../../../codegen/ir/build.js';
import type { HashJoin, Plan } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { mirroredKey } from '../analysis/comparisons.js';
import { isSafe } from '../analysis/safety.js';
import { expectsOneRow } from '../analysis/single-row.js';
import type { Context } from '../context.js';
import { FETCH_BY_INDEX, PROBE_INDEX, SCAN_STORED_ROW, STORE_ROW, TEST_PAIR } from '../estimates/costs.js';
import type { Estimator } from '../estimates/estimator.js';
import { countOf, rowsOf } from '../estimates/rows.js';
import { rowsWanted } from '../refinements/top-n.js';
import { mapChildPlans, mapSubqueries } from '../walk.js';
import { asFilteredScan, keyConjunct, probeByIndex, probeByRange } from './index-probe.js';

/** A limit that stops a pipeline before this share of its rows makes building a whole hash table for it a waste. */
const EARLY_STOP = 0.05;

/**
 * Replaces a hash join by nested loops over an index, where few rows will be looked up: the outer side is a single row,
 * a limit stops it early, or the table is known to be stored and is far larger.
 *
 *   before: HashJoin(a.k = b.k, Restrict(a.id = ?, a), b)
 *   after:  Join(Restrict(a.id = ?, a), Restrict(b.k = a.k, Scan(b using the index on k)))
 */
export function useIndexJoins(root: Plan, { estimator }: Context): Plan {
  const whole = (plan: Plan): Plan => visit(plan, 1);
  /** `share` is how much of the node's output will be asked for. */
  const visit = (plan: Plan, share: number): Plan => {
    if (plan.kind === 'Join' || plan.kind === 'HashJoin') {
      const streamed = plan.kind === 'Join' || plan.build === 'right' ? 'left' : 'right';
      const stops = plan.type !== 'full' && (streamed === 'left' || plan.type === 'inner');
      const shareOf = (side: 'left' | 'right'): number => (stops && side === streamed ? share : 1);
      const join = { ...plan, left: visit(plan.left, shareOf('left')), right: visit(plan.right, shareOf('right')) };
      if (join.kind === 'Join') return mapSubqueries(join, whole);
      const loops =
        asIndexJoin(join, 'right', shareOf('left'), estimator) ??
        asIndexJoin(join, 'left', shareOf('right'), estimator);
      return mapSubqueries(loops ?? join, whole);
    }
    const streams = plan.kind === 'Project' || plan.kind === 'Restrict' || (plan.kind === 'Sort' && plan.orderedBy);
    if (!streams && plan.kind !== 'Limit') return mapChildPlans(plan, whole);
    const wanted = plan.kind === 'Limit' ? rowsWanted(plan) : plan.kind === 'Sort' ? plan.top : undefined;
    const input = visit(plan.input, wanted ? Math.min(1, countOf(wanted) / rowsOf(plan.input)) : share);
    return mapSubqueries(input === plan.input ? plan : { ...plan, input }, whole);
  };
  return whole(root);
}

function asIndexJoin(join: HashJoin, inner: 'left' | 'right', share: number, estimator: Estimator): Plan | undefined {
  const { type, on, rows, fixedOrder } = join;
  const filtered = asFilteredScan(join[inner]);
  const outer = inner === 'right' ? join.left : join.right;
  if (!filtered || type === 'full' || join.strategy || (inner === 'left' && (type !== 'inner' || fixedOrder)))
    return undefined;
  const keys = join.keys.map((key) => keyConjunct(inner === 'right' ? key : mirroredKey(key)));
  if (!keys.every(isSafe) || isVolatile(join[inner]) || filtered.conjuncts.some(hasSubquery)) return undefined;
  const isSingle = expectsOneRow(outer);
  const isStored = filtered.scan.table.residence === 'stored';
  if (!isSingle && !isStored && share > EARLY_STOP) return undefined;
  const probe =
    keys.length === 0 && (isStored || isSingle)
      ? probeByRange(filtered, conjunctsOf(on).filter(isSafe), estimator)
      : probeByIndex(filtered, keys, !isSingle, estimator);
  if (!probe) return undefined;

  const probing = rowsOf(outer) * share * (PROBE_INDEX + probe.visited * FETCH_BY_INDEX);
  const scanning = rowsOf(filtered.scan) * (filtered.scan.access ? FETCH_BY_INDEX : SCAN_STORED_ROW);
  const pairs = keys.length === 0 ? rowsOf(outer) * share * rowsOf(join[inner]) : 0;
  const hashing = scanning + rowsOf(join[join.build]) * STORE_ROW + pairs * TEST_PAIR + PROBE_INDEX;
  // The rows of the streamed side may be in an order that a sort above relies on.
  const losesOrder = join.build !== inner && filtered.scan.access?.kind === 'range';
  if (losesOrder || (probing > hashing && !(isSingle && !filtered.scan.access))) return undefined;
  return { kind: 'Join', type, left: outer, right: probe.plan, on, rows, fixedOrder };
}
