import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { Computed, Plan, Relation } from '../../../codegen/ir/plan.js';
import { callsOut, hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import {
  changed,
  isSubquery,
  mapExpressions,
  mapInputs,
  mapList,
  mapOperands,
  operandsOf,
} from '../../../codegen/ir/traverse.js';
import { usesAny } from './references.js';

/** How many nodes all rewrites together may add to an expression. A fixed allowance keeps the generated code linear in size. */
export const GROWTH_ALLOWANCE = 64;

const knownSizes = new WeakMap<Expr, number>();
const knownGrowths = new WeakMap<Expr, number>();

export function sizeOf(expr: Expr): number {
  if (expr.kind === 'Constant' || expr.kind === 'ColumnRef') return 1;
  let size = knownSizes.get(expr);
  if (size === undefined) knownSizes.set(expr, (size = operandsOf(expr).reduce((sum, part) => sum + sizeOf(part), 1)));
  return size;
}

/** Rewrites an expression in terms of a node's input, or gives undefined if that would repeat too much. */
export type Inliner = (expr: Expr) => Expr | undefined;

/** Replaces computed columns by their values. A value may refer to the ones before it. */
export function inlinerOf(computed: readonly Computed[]): Inliner {
  const values = new Map<number, Expr | undefined>();
  const inline: Inliner = (expr) => {
    if (!usesAny(expr, values)) return expr;
    let growth = knownGrowths.get(expr) ?? 0;
    const visit = (node: Expr): Expr => {
      if (node.kind !== 'ColumnRef') {
        if (isSubquery(node) && usesAny(node.plan, values)) growth = Infinity;
        return mapOperands(node, visit);
      }
      const value = values.has(node.column.id) ? values.get(node.column.id) : node;
      growth += value ? sizeOf(value) - 1 : Infinity;
      return value ?? node;
    };
    const inlined = visit(expr);
    if (growth > GROWTH_ALLOWANCE) return undefined;
    if (growth > 0 && expr.kind !== 'ColumnRef') knownGrowths.set(inlined, growth);
    return inlined;
  };
  for (const { column, value } of computed) {
    values.set(column.id, hasSubquery(value) || isVolatile(value) || callsOut(value) ? undefined : inline(value));
  }
  return inline;
}

/** Makes everything in a plan that uses one of the columns with these ids use its replacement instead. */
export function replaceColumns(relation: Relation, replacements: ReadonlyMap<number, Column>): Relation {
  if (replacements.size === 0) return relation;
  const column = (old: Column): Column => {
    const next = replacements.get(old.id);
    if (!next) return old;
    const last = column(next);
    return old.nullable && !last.nullable ? { ...last, nullable: true } : last;
  };
  const columns = (old: Relation): Relation => changed(old, { columns: mapList(old.columns, column) });
  const expression = (old: Expr): Expr => {
    if (old.kind === 'ColumnRef') return changed(old, { column: column(old.column) });
    const expr = mapOperands(old, expression);
    if (expr.kind === 'ScalarSubquery') return changed(expr, { plan: node(expr.plan), column: column(expr.column) });
    return isSubquery(expr) ? changed(expr, { plan: node(expr.plan) }) : expr;
  };
  const node = (old: Plan): Plan => {
    const plan = mapExpressions(mapInputs(old, node), expression);
    if (plan.kind === 'UnionAll') return changed(plan, { inputs: mapList(plan.inputs, columns) });
    if (plan.kind === 'With') return changed(plan, { definition: columns(plan.definition) });
    if (plan.kind === 'Recursion') return changed(plan, { anchor: columns(plan.anchor), step: columns(plan.step) });
    return plan;
  };
  return columns({ plan: node(relation.plan), columns: relation.columns });
}
