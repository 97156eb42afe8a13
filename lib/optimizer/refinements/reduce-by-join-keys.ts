import { BOOLEAN, conjunctsOf, ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Aggregate, HashJoin, Plan, UnionAll } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { expressionsOf, mapInputs } from '../../../codegen/ir/traverse.js';
import { offerJoinKeys, type KeyFilter } from '../access/join-keys.js';
import { mirroredKey } from '../analysis/comparisons.js';
import { columnIds, isReferenceTo, usesOnly } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { inlinerOf } from '../analysis/substitution.js';
import type { Context } from '../context.js';
import type { Estimator } from '../estimates/estimator.js';
import { bounded, matchingOf, rowsOf } from '../estimates/rows.js';
import { mapSubqueries, restrict } from '../walk.js';

/** A filter that lets more than this share of the rows through does not pay for itself. */
const HIGHEST_MATCH_RATE = 0.5;
const FEWEST_ROWS = 100;
const MOST_UNION_INPUTS = 16;

/**
 * Semi-join reduction. A hash join stores one side before it reads the other, so whatever feeds that other side can
 * drop the rows without a partner at once: before costly filters, before grouping and before other joins store them.
 *
 *   before: HashJoin#1(a.k = g.k, build a, Aggregate(g by b.k, b))
 *   after:  HashJoin#1(a.k = g.k, build a, Aggregate(g by b.k, Restrict(b.k IN keys of #1, b)))
 */
export function reduceByJoinKeys(root: Plan, { estimator }: Context): Plan {
  /** The joins whose filters have been placed, in order. */
  const placed: number[] = [];
  const alone = (plan: Plan): Plan => visit(plan, []);

  const visit = (plan: Plan, filters: readonly KeyFilter[]): Plan => {
    const before = placed.length;
    const passes = filters.length === 0 || !expressionsOf(plan).some(isVolatile);
    const reduced = (passes ? descend(plan, filters) : undefined) ?? place(plan, filters);
    const rate = filters.reduce(
      (all, { join, matchRate }) => (placed.includes(join, before) ? all * matchRate : all),
      1,
    );
    return mapSubqueries(rate === 1 ? reduced : { ...reduced, rows: bounded(rowsOf(plan) * rate) }, alone);
  };

  /** Undefined for a node that filters cannot pass. */
  const descend = (plan: Plan, filters: readonly KeyFilter[]): Plan | undefined => {
    switch (plan.kind) {
      case 'Restrict':
        return plan.input.kind === 'Scan' ? undefined : mergeRestricts({ ...plan, input: visit(plan.input, filters) });
      case 'Sort':
        return plan.top ? undefined : { ...plan, input: visit(plan.input, filters) };
      case 'Project':
        return {
          ...plan,
          input: visit(plan.input, filters.length === 0 ? [] : translate(filters, inlinerOf(plan.computed))),
        };
      case 'Aggregate':
        return {
          ...plan,
          input: visit(
            plan.input,
            translate(filters, (key) => groupingValue(plan, key)),
          ),
        };
      case 'Window': {
        const inPartition = (key: Expr): Expr | undefined =>
          plan.partitionBy.find((part) => key.kind === 'ColumnRef' && isReferenceTo(key.column.id, part));
        return { ...plan, input: visit(plan.input, translate(filters, inPartition)) };
      }
      case 'UnionAll':
        return plan.inputs.length > MOST_UNION_INPUTS ? undefined : intoUnion(plan, filters);
      case 'Join':
        if (plan.type === 'full') return undefined;
        return {
          ...plan,
          left: visit(
            plan.left,
            translate(filters, (key) => within(key, plan.left)),
          ),
          right: alone(plan.right),
        };
      case 'HashJoin':
        return plan.type === 'full' ? undefined : intoHashJoin(plan, filters);
      default:
        return undefined;
    }
  };

  const intoUnion = (union: UnionAll, filters: readonly KeyFilter[]): Plan => {
    const inputs = union.inputs.map(({ plan, columns }) => {
      const inline = inlinerOf(union.columns.map((column, i) => ({ column, value: ref(columns[i], column.nullable) })));
      return { plan: visit(plan, translate(filters, inline)), columns };
    });
    return { ...union, inputs };
  };

  const intoHashJoin = (join: HashJoin, filters: readonly KeyFilter[]): Plan => {
    const streamedSide = join.build === 'left' ? 'right' : 'left';
    const before = placed.length;
    const built = visit(
      join[join.build],
      translate(filters, (key) => onSide(join, join.build, key)),
    );
    const own = filterOf(join, built, estimator);
    // This join's own keys now carry the filters that its build side has taken.
    const rest = own
      ? filters.map((filter) => (placed.includes(filter.join, before) ? { ...filter, matchRate: 1 } : filter))
      : filters;
    const passed = translate(rest, (key) => onSide(join, streamedSide, key));
    return { ...join, [join.build]: built, [streamedSide]: visit(join[streamedSide], own ? [...passed, own] : passed) };
  };

  const place = (original: Plan, filters: readonly KeyFilter[]): Plan => {
    const plan = offerJoinKeys(mapInputs(original, alone), filters, estimator);
    const isSmall = rowsOf(plan.kind === 'Restrict' ? plan.input : plan) < FEWEST_ROWS;
    const tests = filters.flatMap(({ join, keys, matchRate }): Expr[] => {
      if (isSmall || matchRate > HIGHEST_MATCH_RATE || !keys.every((key) => key !== undefined)) return [];
      placed.push(join);
      return [{ kind: 'InJoinKeys', type: BOOLEAN, nullable: false, join, keys }];
    });
    if (tests.length === 0) return plan;
    const keepsPlace = plan.kind !== 'Restrict' || isVolatile(plan.predicate);
    return keepsPlace ? restrict(plan, tests) : restrict(plan.input, [...tests, ...conjunctsOf(plan.predicate)]);
  };
  return alone(root);
}

function mergeRestricts(plan: Extract<Plan, { kind: 'Restrict' }>): Plan {
  return { ...restrict(plan.input, [plan.predicate]), rows: plan.rows };
}

/** The filter of a join that has no use for a streamed row without a partner. */
function filterOf(join: HashJoin, built: Plan, estimator: Estimator): KeyFilter | undefined {
  const { id, type, build } = join;
  if (join.keys.length === 0 || (build === 'right' && type !== 'inner' && type !== 'semi')) return undefined;
  const keys = build === 'right' ? join.keys : join.keys.map(mirroredKey);
  const matchRate = matchingOf(keys, [], rowsOf(built), estimator).matched;
  estimator.matchRates.set(id, matchRate);
  return {
    join: id,
    matchRate,
    builtRows: rowsOf(built),
    nullsMatch: keys.map(({ nullsMatch }) => nullsMatch),
    keys: keys.map(({ left }) => (isCopyable(left) ? left : undefined)),
  };
}

function isCopyable(key: Expr): boolean {
  return isSafe(key) && !hasSubquery(key);
}

/** The filters in terms of a node's input, without those that have no key left. */
function translate(filters: readonly KeyFilter[], map: (key: Expr) => Expr | undefined): KeyFilter[] {
  return filters.flatMap((filter) => {
    const keys = filter.keys.map((key) => {
      const mapped = key && map(key);
      return mapped && isCopyable(mapped) ? mapped : undefined;
    });
    return keys.some(Boolean) ? { ...filter, keys } : [];
  });
}

function within(key: Expr, plan: Plan): Expr | undefined {
  return usesOnly(key, columnIds(plan)) ? key : undefined;
}

/** A key in terms of one side of a join. Dropping right rows of a left or anti join would make new result rows. */
function onSide(join: HashJoin, side: 'left' | 'right', key: Expr): Expr | undefined {
  const matchesOnly = join.type === 'inner' || join.type === 'semi';
  if (!matchesOnly) return side === 'left' ? within(key, join.left) : undefined;
  const other = side === 'left' ? 'right' : 'left';
  const pair =
    key.kind === 'ColumnRef'
      ? join.keys.find((candidate) => isReferenceTo(key.column.id, candidate[other]))
      : undefined;
  return pair?.[side] ?? within(key, join[side]);
}

function groupingValue({ keys }: Aggregate, key: Expr): Expr | undefined {
  if (key.kind !== 'ColumnRef') return undefined;
  return keys.find(({ column, value }) => column.id === key.column.id || isReferenceTo(key.column.id, value))?.value;
}
