import { foldConstant } from '../../../codegen/expressions/index.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Limit, Plan } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { usesNoColumn } from '../analysis/references.js';
import { countOf, rowsOf } from '../estimates/rows.js';

/**
 * A sort under a limit need only keep the rows that may be among the first.
 *
 *   before: Limit(10 offset 5, Sort(input))
 *   after:  Limit(10 offset 5, Sort(top 15, input))
 */
export function topN(plan: Plan): Plan {
  const top = plan.kind === 'Limit' && rowsWanted(plan);
  if (!top || !usesNoColumn(top) || hasSubquery(top) || isVolatile(top)) return plan;
  const limit = (input: Plan): Plan => {
    const rows = Math.max(1, Math.min(rowsOf(input), countOf(top)));
    if (input.kind === 'Sort') return { ...input, top, rows };
    if (input.kind !== 'Project') return input;
    const limited = limit(input.input);
    return limited === input.input ? input : { ...input, input: limited, rows };
  };
  return { ...plan, input: limit(plan.input) };
}

export function rowsWanted({ count, offset }: Limit): Expr | undefined {
  if (!count || !offset) return count;
  // Wide enough for the sum of two BIGINTs.
  const type = { kind: 'DECIMAL', precision: 20, scale: 0 } as const;
  if (offset.nullable) return undefined;
  return foldConstant({
    kind: 'Arithmetic',
    type,
    nullable: count.nullable,
    operator: '+',
    left: count,
    right: offset,
  });
}
