import { BOOLEAN, ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { HashJoin, Plan, Scan, ScanColumn } from '../../../codegen/ir/plan.js';
import { inputsOf, mapInputs } from '../../../codegen/ir/traverse.js';
import { asFilteredScan, type FilteredScan } from '../access/index-probe.js';
import { placeOf } from '../analysis/copy.js';
import { columnIds, isReferenceTo } from '../analysis/references.js';
import type { Context } from '../context.js';
import { bounded, rowsOf } from '../estimates/rows.js';
import { restrict } from '../walk.js';

/** Keeping more than this share of a table's rows costs more than passing over it again. */
const LARGEST_KEPT_SHARE = 0.1;
const FEWEST_ROWS = 5000;

/** A scan that the keys of a join filter. */
type Reduced = FilteredScan & Readonly<{ node: Plan; test: Expr; key: ScanColumn }>;

/**
 * Two scans of a table may be filtered on one column by the keys of two joins, of which the later has only keys that
 * the earlier has too. The few rows that pass the earlier filter then serve both, and the table is read once.
 *
 *   before: HashJoin#2(build HashJoin#1(build a, Restrict(k IN keys of #1, b)), Restrict(k IN keys of #2, b))
 *   after:  With(r = Restrict(k IN keys of #1, b), HashJoin#2(build HashJoin#1(build a, r), Restrict(k IN keys of #2, r)))
 */
export function shareReducedScans(plan: Plan, context: Context): Plan {
  if (plan.kind !== 'HashJoin' || plan.keys.length !== 1) return plan;
  const later = reducedBy(plan);
  if (later.length === 0) return plan;
  for (const join of joinsThatHold(plan[plan.build], plan.keys[0][plan.build])) {
    const share = context.estimator.matchRates.get(join.id) ?? 1;
    for (const first of share <= LARGEST_KEPT_SHARE ? reducedBy(join) : []) {
      const second = later.find(
        ({ scan, key }) => scan.table === first.scan.table && placeOf(key) === placeOf(first.key),
      );
      if (second) return readOnce(plan, join.id, first, second, context);
    }
  }
  return plan;
}

/** Only an array of objects is costly to pass over. */
function isCostly(scan: Scan): boolean {
  const { table, access, position, overrides } = scan;
  const isPlain = !position && !overrides && (!access || access.kind === 'joinKeys');
  return isPlain && table.layout === 'rows' && table.residence !== 'stored' && rowsOf(scan) >= FEWEST_ROWS;
}

function reducedBy(join: HashJoin): Reduced[] {
  const search = (node: Plan): Reduced[] => {
    const filtered = asFilteredScan(node);
    if (!filtered) return inputsOf(node).flatMap(search);
    const test = filtered.conjuncts.find((conjunct) => conjunct.kind === 'InJoinKeys' && conjunct.join === join.id);
    const value = test?.kind === 'InJoinKeys' ? test.keys[0] : undefined;
    const key = filtered.scan.columns.find(
      ({ column }) => value?.kind === 'ColumnRef' && column.id === value.column.id,
    );
    return test && key && isCostly(filtered.scan) ? [{ ...filtered, node, test, key }] : [];
  };
  return join.keys[0].nullsMatch ? [] : search(join.build === 'left' ? join.right : join.left);
}

/** The joins in a plan whose build sides have every value that `value` takes in the plan's rows, as their only key. */
function joinsThatHold(plan: Plan, value: Expr): HashJoin[] {
  if (value.kind !== 'ColumnRef' || !columnIds(plan).has(value.column.id)) return [];
  if (plan.kind === 'Restrict' || plan.kind === 'Project') return joinsThatHold(plan.input, value);
  if (plan.kind !== 'HashJoin') return [];
  const isValue = (key: Expr): boolean => isReferenceTo(value.column.id, key);
  const matchesOnly = plan.type === 'inner' || plan.type === 'semi';
  const [key] = plan.keys;
  const holds =
    plan.keys.length === 1 && (isValue(key[plan.build]) || (matchesOnly && (isValue(key.left) || isValue(key.right))));
  return [...(holds ? [plan] : []), ...joinsThatHold(plan.left, value), ...joinsThatHold(plan.right, value)];
}

function readOnce(plan: Plan, join: number, first: Reduced, second: Reduced, { ids, estimator }: Context): Plan {
  const [id, name] = [ids.next(), first.scan.table.name];
  const wanted = new Map([...first.scan.columns, ...second.scan.columns].map((read) => [placeOf(read), read]));
  const reads = [...wanted.values()].map((read) => ({ ...read, column: ids.copy(read.column) }));
  const { access } = first.scan;
  const scan: Scan = {
    ...first.scan,
    columns: reads,
    access: access?.kind === 'joinKeys' && access.join === join ? access : undefined,
  };
  const keys = reads.filter((read) => placeOf(read) === placeOf(first.key)).map(({ column }) => ref(column));
  const rows = bounded(rowsOf(scan) * (estimator.matchRates.get(join) ?? 1));
  const kept = { ...restrict(scan, [{ kind: 'InJoinKeys', type: BOOLEAN, nullable: false, join, keys }]), rows };

  const reader = ({ node, scan: { columns: own }, conjuncts }: Reduced): Plan => {
    const columns = reads.map(
      (read) => own.find((other) => placeOf(other) === placeOf(read))?.column ?? ids.copy(read.column),
    );
    const tests = conjuncts.filter((conjunct) => conjunct !== first.test);
    return { ...restrict({ kind: 'SharedScan', id, name, columns, rows }, tests), rows: node.rows };
  };
  const replace = (node: Plan): Plan =>
    node === first.node ? reader(first) : node === second.node ? reader(second) : mapInputs(node, replace);
  const definition = { plan: kept, columns: reads.map(({ column }) => column) };
  return { kind: 'With', id, name, definition, input: replace(plan), rows: plan.rows };
}
