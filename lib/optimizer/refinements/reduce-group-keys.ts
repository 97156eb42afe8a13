import { conjunctsOf } from '../../../codegen/ir/build.js';
import type { Column } from '../../../codegen/ir/expression.js';
import type { Computed, KeyCheck, Plan, Scan } from '../../../codegen/ir/plan.js';
import { mapInputs } from '../../../codegen/ir/traverse.js';
import { equatedColumns } from '../analysis/comparisons.js';
import { Equivalences } from '../analysis/equivalences.js';
import type { Context } from '../context.js';
import { probeCost } from '../estimates/costs.js';
import { project } from '../walk.js';

/** A scan's row, and so all its columns, follow from the columns of its unique index number `index`. */
type Dependency = Readonly<{ scan: Scan; index: number; key: readonly number[] }>;

type Facts = Readonly<{ dependencies: Dependency[]; equal: Equivalences<number> }>;

/**
 * A grouping column that a key among the others determines need not be hashed or compared. Nobody has checked that an
 * array's keys are unique, so the aggregate confirms that each group comes from one row.
 *
 *   before: Aggregate(by c.id, c.name, c.city)
 *   after:  Aggregate(by c.id, carrying c.name, c.city)
 */
export function reduceGroupKeys(plan: Plan, { ids }: Context): Plan {
  if (plan.kind !== 'Aggregate' || plan.keys.length < 2 || plan.carried) return plan;
  const facts: Facts = { dependencies: [], equal: new Equivalences((id) => id) };
  collectFacts(plan.input, facts);
  const columnOf = ({ value }: Computed): Column[] => (value.kind === 'ColumnRef' ? [value.column] : []);

  let { keys } = plan;
  for (const key of plan.keys.toReversed().sort((a, b) => probeCost([b.value]) - probeCost([a.value]))) {
    const others = keys.filter((other) => other !== key);
    const known = derive(others.flatMap(columnOf), facts);
    if (columnOf(key).some(({ id }) => known.has(id))) keys = others;
  }
  const dropped = plan.keys.filter((key) => !keys.includes(key));
  if (dropped.length === 0) return plan;

  const carried = [...new Map(dropped.flatMap(columnOf).map((column) => [column.id, column])).values()];
  const known = derive(keys.flatMap(columnOf), facts);
  const positions = new Map<Scan, Column>();
  const checks: KeyCheck[] = [];
  for (const { scan, index } of new Set(carried.flatMap(({ id }) => known.get(id) ?? []))) {
    if (scan.table.residence === 'stored' || positions.has(scan)) continue;
    const position = scan.position ?? ids.column('POSITION', { kind: 'INTEGER' }, false);
    positions.set(scan, position);
    checks.push({ position, table: scan.table, index });
  }
  const withPositions = (node: Plan): Plan =>
    node.kind === 'Scan' && positions.has(node)
      ? { ...node, position: positions.get(node) }
      : mapInputs(node, withPositions);

  return project({ ...plan, input: withPositions(plan.input), keys, carried, checks }, dropped);
}

/** Gathers what holds for every row of a plan. The padded side of an outer join has no such facts. */
function collectFacts(plan: Plan, facts: Facts): void {
  const equate = (pair: ReturnType<typeof equatedColumns>): void =>
    pair && facts.equal.equate(pair[0].column.id, pair[1].column.id);
  if (plan.kind === 'Scan') {
    plan.table.indexes.forEach(({ unique, columns }, index) => {
      const reads = columns.flatMap((field) => plan.columns.find((read) => read.field === field && !read.path) ?? []);
      const isKey =
        unique && reads.length === columns.length && columns.every((field) => !plan.table.columns[field].nullable);
      if (isKey) facts.dependencies.push({ scan: plan, index, key: reads.map(({ column }) => column.id) });
    });
  } else if (plan.kind === 'Restrict' || plan.kind === 'Project') {
    if (plan.kind === 'Restrict') conjunctsOf(plan.predicate).map(equatedColumns).forEach(equate);
    collectFacts(plan.input, facts);
  } else if ((plan.kind === 'Join' || plan.kind === 'HashJoin') && plan.type !== 'full') {
    collectFacts(plan.left, facts);
    if (plan.type !== 'inner') return;
    collectFacts(plan.right, facts);
    for (const { left, right, nullsMatch } of plan.kind === 'HashJoin' ? plan.keys : []) {
      if (left.kind === 'ColumnRef' && right.kind === 'ColumnRef' && !nullsMatch) equate([left, right]);
    }
  }
}

/** The ids of the columns that follow from the given ones, each with the dependencies that lead to it, in order. */
function derive(columns: readonly Column[], { dependencies, equal }: Facts): Map<number, readonly Dependency[]> {
  const known = new Map<number, readonly Dependency[]>();
  const learn = (id: number, through: readonly Dependency[]): void => {
    for (const peer of [id, ...equal.equalTo(id)]) if (!known.has(peer)) known.set(peer, through);
  };
  for (const { id } of columns) learn(id, []);
  const unused = new Set(dependencies);
  for (let before = Infinity; unused.size < before;) {
    before = unused.size;
    for (const dependency of unused) {
      if (!dependency.key.every((id) => known.has(id))) continue;
      unused.delete(dependency);
      const through = [...new Set(dependency.key.flatMap((id) => known.get(id) ?? [])), dependency];
      for (const { column } of dependency.scan.columns) learn(column.id, through);
    }
  }
  return known;
}
