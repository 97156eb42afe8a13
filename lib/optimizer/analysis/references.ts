import { freeReferences, outputColumns } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan, Scan } from '../../../codegen/ir/plan.js';
import { childrenOf } from '../../../codegen/ir/traverse.js';

export type IdSet = Readonly<{ has(id: number): boolean }>;

const knownIds = new WeakMap<Plan, ReadonlySet<number>>();
const knownRelations = new WeakMap<Plan | Expr, readonly number[]>();

/** The ids of a plan's output columns. */
export function columnIds(plan: Plan): ReadonlySet<number> {
  let ids = knownIds.get(plan);
  if (!ids) knownIds.set(plan, (ids = new Set(outputColumns(plan).map(({ id }) => id))));
  return ids;
}

export function isReferenceTo(id: number, expr: Expr): boolean {
  return expr.kind === 'ColumnRef' && expr.column.id === id;
}

export function usesAny(node: Plan | Expr, ids: IdSet): boolean {
  if (node.kind === 'ColumnRef') return ids.has(node.column.id);
  for (const id of freeReferences(node).keys()) if (ids.has(id)) return true;
  return false;
}

export function usesOnly(node: Plan | Expr, ids: IdSet): boolean {
  if (node.kind === 'ColumnRef') return ids.has(node.column.id);
  for (const id of freeReferences(node).keys()) if (!ids.has(id)) return false;
  return true;
}

export function usesNoColumn(node: Plan | Expr): boolean {
  return freeReferences(node).size === 0;
}

/** The ids of the SharedScans in a tree whose rows come from outside it. */
export function freeRelations(node: Plan | Expr): readonly number[] {
  if (node.kind === 'Constant' || node.kind === 'ColumnRef') return [];
  if (node.kind === 'SharedScan') return [node.id];
  let ids = knownRelations.get(node);
  if (!ids) {
    const own = node.kind === 'With' || node.kind === 'Recursion' ? node.id : undefined;
    ids = [...new Set(childrenOf(node).flatMap(freeRelations))].filter((id) => id !== own);
    knownRelations.set(node, ids);
  }
  return ids;
}

/** The table's column number for each id of a scan's columns, nested fields aside. */
export function fieldsOf(scan: Scan): Map<number, number> {
  return new Map(scan.columns.filter(({ path }) => !path).map(({ column, field }) => [column.id, field]));
}
