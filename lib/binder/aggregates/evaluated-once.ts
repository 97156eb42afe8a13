import { ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Computed } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import type { BindContext } from '../context.js';
import { onlyIf } from '../expressions/nodes.js';

/** AVG is a sum and a count, which must see the same values. So what is volatile is added to `inputs`, and named. */
export function evaluatedOnce(
  args: readonly Expr[],
  condition: Expr | undefined,
  inputs: Computed[],
  { ids }: BindContext,
): Readonly<{ args: readonly Expr[]; filter: Expr | undefined }> {
  if (!args.some(isVolatile) && !(condition && isVolatile(condition))) return { args, filter: condition };
  const named = (value: Expr): Expr => {
    const column = ids.column('input', value.type, value.nullable);
    inputs.push({ column, value });
    return ref(column);
  };
  const filter = condition && named(condition);
  const ifWanted = (value: Expr): Expr => (filter ? onlyIf(filter, value) : value);
  return { args: args.map((value) => (isVolatile(value) ? named(ifWanted(value)) : value)), filter };
}
