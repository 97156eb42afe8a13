import { conjunctsOf } from '../../../codegen/ir/build.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { Join, Plan, Relation, SharedScan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { isSubquery, mapExpressions, mapInputs, mapOperands } from '../../../codegen/ir/traverse.js';
import { outputColumns } from '../../../codegen/ir/columns.js';
import { hasAtMostOneRow } from '../analysis/single-row.js';
import { addTo } from '../lists.js';
import { bottomUp, restrict } from '../walk.js';

/**
 * Drops the columns and computed values that nothing uses, and the left joins that add neither a column nor a row.
 * Ids are unique, so one set of needed columns serves the whole plan, as long as users are visited before definers.
 */
export function pruneColumns({ plan: root, columns }: Relation): Plan {
  const needed = new Set<number>();
  const readers = new Map<number, SharedScan[]>();
  const keptOfShared = new Map<number, readonly boolean[]>();
  const need = (list: readonly Column[]): void => list.forEach(({ id }) => needed.add(id));
  const isNeeded = ({ column }: { column: Column }): boolean => needed.has(column.id);

  const expression = (original: Expr): Expr => {
    if (original.kind === 'ColumnRef' || original.kind === 'ScalarSubquery') needed.add(original.column.id);
    const expr = mapOperands(original, expression);
    return isSubquery(expr) ? { ...expr, plan: visit(expr.plan) } : expr;
  };
  const descend = (plan: Plan): Plan => mapInputs(mapExpressions(plan, expression), visit);

  const visit = (plan: Plan): Plan => {
    switch (plan.kind) {
      case 'Scan': {
        const position = plan.position && needed.has(plan.position.id) ? plan.position : undefined;
        return descend({ ...plan, columns: plan.columns.filter(isNeeded), position });
      }
      case 'Project': {
        const computed = plan.computed
          .toReversed()
          .flatMap(({ column, value }) => (needed.has(column.id) ? { column, value: expression(value) } : []))
          .reverse();
        return computed.length === 0 ? visit(plan.input) : { ...plan, computed, input: visit(plan.input) };
      }
      case 'Aggregate': {
        const carried = plan.carried?.filter(({ id }) => needed.has(id));
        need((plan.checks ?? []).map(({ position }) => position));
        return descend({ ...plan, aggregates: plan.aggregates.filter(isNeeded), carried });
      }
      case 'Window':
        return plan.calls.some(isNeeded) ? descend({ ...plan, calls: plan.calls.filter(isNeeded) }) : visit(plan.input);
      case 'Join':
      case 'HashJoin': {
        if (plan.kind === 'Join' && addsNothing(plan, needed)) return visit(plan.left);
        const join = mapExpressions(plan, expression);
        const right = visit(plan.right);
        return 'left' in join ? { ...join, right, left: visit(plan.left) } : join;
      }
      case 'UnionAll': {
        const select = (list: readonly Column[]): Column[] => list.filter((_, i) => needed.has(plan.columns[i].id));
        const inputs = plan.inputs.map((input) => ({ ...input, columns: select(input.columns) }));
        for (const input of inputs) need(input.columns);
        return descend({ ...plan, inputs, columns: select(plan.columns) });
      }
      case 'SharedScan':
        addTo(readers, plan.id, plan);
        return plan;
      case 'With': {
        const input = visit(plan.input);
        const scans = readers.get(plan.id) ?? [];
        const kept = plan.definition.columns.map((_, i) => scans.some((scan) => needed.has(scan.columns[i].id)));
        const columns = plan.definition.columns.filter((_, i) => kept[i]);
        keptOfShared.set(plan.id, kept);
        need(columns);
        return { ...plan, input, definition: { plan: visit(plan.definition.plan), columns } };
      }
      case 'Recursion':
        need([...plan.anchor.columns, ...plan.step.columns]);
        return descend(plan);
      default:
        return descend(plan);
    }
  };
  need(columns);
  const pruned = visit(root);
  return keptOfShared.size === 0 ? pruned : bottomUp(pruned, (node) => narrowSharedScan(node, keptOfShared));
}

function narrowSharedScan(plan: Plan, keptOfShared: ReadonlyMap<number, readonly boolean[]>): Plan {
  const kept = plan.kind === 'SharedScan' && keptOfShared.get(plan.id);
  return kept ? { ...plan, columns: plan.columns.filter((_, i) => kept[i]) } : plan;
}

function addsNothing({ type, right, on }: Join, needed: ReadonlySet<number>): boolean {
  if (type !== 'left' || outputColumns(right).some(({ id }) => needed.has(id)) || isVolatile(right)) return false;
  return hasAtMostOneRow(restrict(right, conjunctsOf(on)));
}
