import { ref } from '../../../codegen/ir/build.js';
import type { Plan, With } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import type { Ids } from '../../ids.js';
import { copyOf } from '../analysis/copy.js';
import { groupBy } from '../lists.js';
import { mapChildPlans, nodesOf, project } from '../walk.js';

/**
 * A WITH query that is read once is a derived table, into which predicates can move. One that is never read is dropped,
 * and one that only picks columns of a table is copied, since keeping its rows would save nothing.
 *
 *   before: With(w, definition, Restrict(p, SharedScan(w)))
 *   after:  Restrict(p, definition)
 */
export function inlineWith(root: Plan, ids: Ids): Plan {
  const scans = nodesOf(root).filter((node) => node.kind === 'SharedScan');
  const readers = groupBy(scans, ({ id }) => id);
  const isReadOnce = (id: number): boolean => (readers.get(id)?.length ?? 0) <= 1;
  const inlined = new Map<number, With>();
  const visit = (plan: Plan): Plan => {
    if (
      plan.kind === 'With' &&
      (isReadOnce(plan.id) ? !isVolatile(plan.definition.plan) : isWholeTable(plan.definition.plan))
    ) {
      inlined.set(plan.id, plan);
      return visit(plan.input);
    }
    const original = plan.kind === 'SharedScan' && inlined.get(plan.id)?.definition;
    if (!original) return mapChildPlans(plan, visit);
    const definition = isReadOnce(plan.id) ? original : copyOf(original, ids);
    const aliases = plan.columns.map((column, i) => ({ column, value: ref(definition.columns[i]) }));
    return project(visit(definition.plan), aliases);
  };
  return visit(root);
}

function isWholeTable(plan: Plan): boolean {
  if (plan.kind !== 'Project') return plan.kind === 'Scan';
  return plan.computed.every(({ value }) => value.kind === 'ColumnRef') && isWholeTable(plan.input);
}
