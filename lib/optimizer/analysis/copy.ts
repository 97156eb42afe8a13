import { outputColumns } from '../../../codegen/ir/columns.js';
import type { Column } from '../../../codegen/ir/expression.js';
import type { Plan, Relation, ScanColumn } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { expressionsOf, mapInputs } from '../../../codegen/ir/traverse.js';
import type { Ids } from '../../ids.js';
import { replaceColumns } from './substitution.js';

/** Whether a plan is a scan under nothing but plain filters and projections. */
export function canCopy(plan: Plan): boolean {
  if (expressionsOf(plan).some((expr) => hasSubquery(expr) || isVolatile(expr))) return false;
  return plan.kind === 'Restrict' || plan.kind === 'Project' ? canCopy(plan.input) : plan.kind === 'Scan';
}

/** The same rows under new column ids, of a plan that `canCopy`. */
export function copyOf({ plan, columns }: Relation, ids: Ids): Relation {
  const copies = new Map(outputColumns(plan).map((column) => [column.id, ids.copy(column)]));
  const renew = <T extends { column: Column }>(item: T): T => ({ ...item, column: copies.get(item.column.id) });
  const redefine = (original: Plan): Plan => {
    const node = mapInputs(original, redefine);
    if (node.kind === 'Project') return { ...node, computed: node.computed.map(renew) };
    if (node.kind !== 'Scan') return node;
    return { ...node, columns: node.columns.map(renew), position: node.position && copies.get(node.position.id) };
  };
  return replaceColumns({ plan: redefine(plan), columns }, copies);
}

/** Identifies what a scan's column reads. */
export function placeOf({ field, path = [] }: ScanColumn): string {
  return [field, ...path].join('.');
}
