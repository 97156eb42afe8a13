import { outputColumns } from '../../../codegen/ir/columns.js';
import type { Column } from '../../../codegen/ir/expression.js';
import type { Plan, Relation, Scan, ScanColumn } from '../../../codegen/ir/plan.js';
import { hasUnstableScan, isVolatile } from '../../../codegen/ir/stability.js';
import { inputsOf } from '../../../codegen/ir/traverse.js';
import { canonicalForm, type CanonicalForm } from '../analysis/canonical-form.js';
import { columnIds, freeRelations, usesNoColumn } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { replaceColumns } from '../analysis/substitution.js';
import type { Context } from '../context.js';
import { rowsOf } from '../estimates/rows.js';
import { groupBy } from '../lists.js';
import { bottomUp, mapChildPlans, nodesOf } from '../walk.js';

/** Keeping a row costs about as much as scanning this many, given that it also keeps filters and indexes out. */
const SCANNED_PER_KEPT_ROW = 15;
const SCANNED_PER_KEPT_GROUP = 3;
const LEAST_SCANNED = 2000;

type Twin = Readonly<{ plan: Plan; form: CanonicalForm }>;

/**
 * A costly subplan that stands in a statement more than once, and yields few rows, runs only once.
 *
 *   before: Restrict(total = (SELECT MAX(total) FROM revenue), revenue)
 *   after:  With(r = revenue, Restrict(total = (SELECT MAX(total) FROM r), r))
 */
export function shareSubplans(relation: Relation, context: Context): Relation {
  const nodes = nodesOf(relation.plan);
  const tables = nodes.flatMap((node) => (node.kind === 'Scan' ? node.table : []));
  if (new Set(tables).size === tables.length) return relation;
  const groups = twinsAmong(nodes, relation.plan);
  if (groups.length === 0) return relation;

  const scans = new Map<Plan, Plan>();
  const replacements = new Map<number, Column>();
  const definitions = groups.map((twins, i) => {
    const [id, name] = [context.ids.next(), `SHARED${i + 1}`];
    const { definition, names } = definitionOf(twins);
    for (const twin of twins) {
      const columns = definition.columns.map((column) => context.ids.copy(column));
      for (const { id } of outputColumns(twin.plan))
        replacements.set(id, columns[names.indexOf(twin.form.names.get(id))]);
      scans.set(twin.plan, { kind: 'SharedScan', id, name, columns, rows: twin.plan.rows });
    }
    return { id, name, definition };
  });
  const replace = (plan: Plan): Plan => scans.get(plan) ?? mapChildPlans(plan, replace);
  const { plan: input, columns } = replaceColumns(
    { plan: replace(relation.plan), columns: relation.columns },
    replacements,
  );
  const plan = definitions.reduce<Plan>(
    (inner, shared) => ({ kind: 'With', ...shared, input: inner, rows: inner.rows }),
    input,
  );
  for (const node of nodesOf(plan))
    if (node.kind === 'With' || node.kind === 'SharedScan') context.estimator.origins.learn(node);
  return { plan, columns };
}

/** The groups of equal subplans that are worth sharing, none inside another. `nodes` has children before parents. */
function twinsAmong(nodes: readonly Plan[], root: Plan): Twin[][] {
  const work = new Map<Plan, number>();
  for (const node of nodes) {
    work.set(
      node,
      node.kind === 'Scan' ? rowsOf(node) : inputsOf(node).reduce((sum, input) => sum + (work.get(input) ?? 0), 0),
    );
  }
  const certain = new Set<Plan>();
  const markCertain = (plan: Plan): void => {
    certain.add(plan);
    inputsOf(plan).forEach(markCertain);
  };
  markCertain(root);

  const worthy = nodes.filter((node) => isWorthSharing(node, work.get(node) ?? 0)).reverse();
  const copied = worthy.length > 1 ? definedTwice(nodes) : new Set<number>();
  const taken = new Set<Plan>();
  const groups: Twin[][] = [];
  for (const alike of groupBy(worthy, (node) => `${node.kind} ${work.get(node)} ${node.rows}`).values()) {
    const free = alike.filter((plan) => !taken.has(plan) && !outputColumns(plan).some(({ id }) => copied.has(id)));
    if (free.length < 2) continue;
    for (const twins of groupBy(
      free.map((plan) => ({ plan, form: canonicalForm(plan) })),
      ({ form }) => form.text,
    ).values()) {
      // A With runs at once, so an error in it must be one that the statement could not have avoided.
      if (twins.length < 2 || !twins.some(({ plan }) => certain.has(plan) || isSafe(plan))) continue;
      const inside = twins.flatMap(({ plan }) => nodesOf(plan));
      if (inside.some((node) => taken.has(node))) continue;
      for (const node of inside) taken.add(node);
      groups.push(twins.reverse());
    }
  }
  return groups;
}

/** An access path repeats a subquery of its predicate, ids and all, so those ids cannot be replaced in one place. */
function definedTwice(nodes: readonly Plan[]): Set<number> {
  const [once, twice] = [new Set<number>(), new Set<number>()];
  for (const node of nodes) {
    const below = inputsOf(node).map(columnIds);
    for (const id of columnIds(node)) if (!below.some((ids) => ids.has(id))) (once.has(id) ? twice : once).add(id);
  }
  return twice;
}

function isWorthSharing(plan: Plan, scanned: number): boolean {
  const isGrouped = (node: Plan): boolean =>
    node.kind === 'Aggregate' || (node.kind === 'Project' && isGrouped(node.input));
  if (
    scanned < Math.max(LEAST_SCANNED, rowsOf(plan) * (isGrouped(plan) ? SCANNED_PER_KEPT_GROUP : SCANNED_PER_KEPT_ROW))
  )
    return false;
  return (
    plan.kind !== 'Lookup' &&
    usesNoColumn(plan) &&
    freeRelations(plan).length === 0 &&
    !isVolatile(plan) &&
    !hasUnstableScan(plan)
  );
}

/** The first twin, made to read every column that any of them reads, and the canonical names of its columns. */
function definitionOf(twins: readonly Twin[]): Readonly<{ definition: Relation; names: (string | undefined)[] }> {
  const [first] = twins;
  const names = new Map(twins.flatMap(({ form }) => [...form.names]));
  const widen = (scan: Scan): Scan => {
    const place = first.form.scans.indexOf(scan);
    const reads = new Map<string | undefined, ScanColumn>();
    for (const read of twins.flatMap(({ form }) => form.scans[place].columns)) {
      if (!reads.has(names.get(read.column.id))) reads.set(names.get(read.column.id), read);
    }
    return { ...scan, columns: [...reads.values()] };
  };
  const plan = bottomUp(first.plan, (node) =>
    node.kind === 'Scan' && first.form.scans.includes(node) ? widen(node) : node,
  );
  const columns = outputColumns(plan);
  return { definition: { plan, columns }, names: columns.map(({ id }) => names.get(id)) };
}
