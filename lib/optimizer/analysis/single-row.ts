import { conjunctsOf } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan, Scan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { columnIds, fieldsOf, usesAny } from './references.js';

/** Whether it is certain, whatever the data. */
export function hasAtMostOneRow(plan: Plan): boolean {
  return isSingle(plan, ({ table }) => table.residence === 'stored');
}

/** Whether it has at most one row, unless an array repeats a key. That is good enough to choose a plan by. */
export function expectsOneRow(plan: Plan): boolean {
  return isSingle(plan, () => true);
}

function isSingle(plan: Plan, trusts: (scan: Scan) => boolean): boolean {
  switch (plan.kind) {
    case 'Values':
      return plan.tuples.length <= 1;
    case 'Aggregate':
      return plan.keys.length === 0 || isSingle(plan.input, trusts);
    case 'Limit':
      return (plan.count?.kind === 'Constant' && plan.count.value === 1) || isSingle(plan.input, trusts);
    case 'Restrict':
      if (plan.input.kind !== 'Scan') return isSingle(plan.input, trusts);
      return trusts(plan.input) && fixesKey(plan.input, conjunctsOf(plan.predicate));
    case 'Project':
    case 'Sort':
    case 'Window':
    case 'With':
      return isSingle(plan.input, trusts);
    case 'Join':
    case 'HashJoin':
      if (plan.type === 'semi' || plan.type === 'anti') return isSingle(plan.left, trusts);
      return plan.type !== 'full' && isSingle(plan.right, trusts) && isSingle(plan.left, trusts);
    default:
      return false;
  }
}

function fixesKey(scan: Scan, conjuncts: readonly Expr[]): boolean {
  const own = columnIds(scan);
  const fields = fieldsOf(scan);
  const fixed = new Set<number | undefined>();
  const note = (column: Expr, value: Expr): void => {
    if (column.kind === 'ColumnRef' && !usesAny(value, own)) fixed.add(fields.get(column.column.id));
  };
  for (const conjunct of conjuncts) {
    if (conjunct.kind !== 'Compare' || conjunct.operator !== '=' || isVolatile(conjunct)) continue;
    note(conjunct.left, conjunct.right);
    note(conjunct.right, conjunct.left);
  }
  return scan.table.indexes.some(({ unique, columns }) => unique && columns.every((field) => fixed.has(field)));
}
