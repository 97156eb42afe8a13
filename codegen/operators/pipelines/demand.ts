import { freeReferences, outputColumns, usedColumns } from '../../ir/columns.js';
import type { Column, Expr } from '../../ir/expression.js';
import type { Computed, Plan, Project } from '../../ir/plan.js';
import { expressionsOf, inputsOf } from '../../ir/traverse.js';

/** What the nodes that run in one scope ask of each other. */
export interface Demand {
  /** The columns of each node that something above it uses. */
  readonly needs: Map<Plan, readonly Column[]>;
  /** About how often each column is read by the busiest node that uses it, by id. */
  readonly reads: Map<number, number>;
}

export function demandOf(plan: Plan, wanted: readonly Column[]): Demand {
  const demand: Demand = { needs: new Map(), reads: new Map() };
  countReads(wanted, plan.rows, demand);
  recordNeeds(plan, wanted, demand);
  return demand;
}

function recordNeeds(plan: Plan, wanted: readonly Column[], demand: Demand): void {
  const ids = new Set(wanted.map(({ id }) => id));
  const needed = outputColumns(plan).filter(({ id }) => ids.has(id));
  demand.needs.set(plan, needed);
  if (plan.kind === 'UnionAll') {
    for (const input of plan.inputs) {
      const columns = input.columns.filter((_, i) => ids.has(plan.columns[i].id));
      countReads(columns, input.plan.rows, demand);
      recordNeeds(input.plan, columns, demand);
    }
    return;
  }
  const inputs = inputsInScope(plan);
  if (inputs.length === 0) return;
  const pruned = withoutUnneeded(plan, needed);
  const below = [...needed, ...usedColumns(pruned)];
  if (plan.kind === 'Join') below.push(...freeReferences(plan.right).values());
  recordReads(pruned, needed, demand);
  for (const input of inputs) recordNeeds(input, below, demand);
}

function recordReads(plan: Plan, needed: readonly Column[], demand: Demand): void {
  const read = (value: Expr | undefined, times: number | undefined): void =>
    countReads(value ? freeReferences(value).values() : [], times, demand);
  const inputRows = inputsOf(plan)[0].rows;
  if (plan.kind === 'HashJoin') {
    for (const key of plan.keys) for (const side of ['left', 'right'] as const) read(key[side], plan[side].rows);
    read(plan.on, plan.rows);
  } else if (plan.kind === 'Project') {
    for (const { column, value } of plan.computed)
      read(value, value.kind === 'ColumnRef' ? (demand.reads.get(column.id) ?? 0) : inputRows);
  } else {
    for (const value of expressionsOf(plan)) read(value, inputRows);
    if (plan.kind === 'Sort' || plan.kind === 'Window') countReads(needed, plan.rows, demand);
  }
}

function countReads(columns: Iterable<Column>, times: number | undefined, { reads }: Demand): void {
  for (const { id } of columns) reads.set(id, Math.max(reads.get(id) ?? 0, times ?? 1));
}

function inputsInScope(plan: Plan): readonly Plan[] {
  if (plan.kind === 'Lookup' || plan.kind === 'Recursion') return [];
  return plan.kind === 'Join' && plan.type !== 'full' ? [plan.left] : inputsOf(plan);
}

/** The node less the values that nothing uses. */
export function withoutUnneeded<P extends Plan>(plan: P, needed: readonly Column[]): P {
  const isNeeded = ({ column }: { column: Column }): boolean => needed.some(({ id }) => id === column.id);
  switch (plan.kind) {
    case 'Project':
      return { ...plan, computed: neededValues(plan, needed) };
    case 'Aggregate':
      return {
        ...plan,
        aggregates: plan.aggregates.filter(isNeeded),
        carried: plan.carried?.filter((column) => isNeeded({ column })),
      };
    case 'Window':
      return { ...plan, calls: plan.calls.filter(isNeeded) };
    default:
      return plan;
  }
}

function neededValues({ computed }: Project, needed: readonly Column[]): Computed[] {
  const ids = new Set(needed.map(({ id }) => id));
  const kept: Computed[] = [];
  for (const item of computed.toReversed()) {
    if (!ids.has(item.column.id)) continue;
    kept.push(item);
    for (const id of freeReferences(item.value).keys()) ids.add(id);
  }
  return kept.reverse();
}
