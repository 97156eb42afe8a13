// How a row of the table of aggregates is written.
import type { Expr, RuntimeName } from '../../../codegen/ir/expression.js';
import type { Accumulated, AggregateCall } from '../../../codegen/ir/plan.js';
import type { SqlType, Value } from '../../../runtime/values/types.js';
import type { Site, Slot } from '../functions/definition.js';

/** Asks for one value of each group or window frame. Unless it is a COUNT, it is NULL where no row counts. */
export type Collect = (aggregate: AggregateCall['function'], args: readonly Expr[], type: SqlType) => Expr;

export interface Aggregate {
  readonly slots: readonly Slot[];
  /** Writes the result with the values that it collects. */
  readonly apply: (args: readonly Expr[], collect: Collect, site: Site) => Expr;
  /** `inside`: ORDER BY among the arguments matters. `within`: the last argument is written in WITHIN GROUP. */
  readonly order?: 'inside' | 'within';
}

export type Aggregates = Readonly<Record<string, Aggregate>>;

export function accumulated(
  implementation: RuntimeName,
  options: readonly Value[] = [],
  skipsNull = true,
): Accumulated {
  return { implementation, options, skipsNull };
}

/** Gathers the values, NULLs included, into an ARRAY. */
export const INTO_ARRAY = accumulated('arrayAggregate', [], false);
