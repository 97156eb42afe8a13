import type { Plan } from '../../../codegen/ir/plan.js';

/** How many rows each node of an optimized statement yielded in a run. */
export type ActualRows = ReadonlyMap<Plan, number>;

/** One operator of a plan, for people to read. */
export interface PlanDescription {
  /** `Scan`, `Hash join`, `Aggregate` and so on. */
  readonly operator: string;
  /** What it works on, in SQL's notation. */
  readonly detail: string;
  /** What it is to its parent, where that has several children: `build`, `probe`, `subquery 1`. */
  readonly role?: string;
  /** For one execution of the operator. */
  readonly estimatedRows?: number;
  /** For all its executions together. */
  readonly actualRows?: number;
  readonly children: readonly PlanDescription[];
}
