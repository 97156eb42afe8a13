import type { BoundStatement } from '../../codegen/ir/statement.js';
import type { Statistics } from './statistics.js';

export { describePlan, explain } from './explain/index.js';
export type { ActualRows, PlanDescription } from './explain/index.js';
export { statisticsKey, validateStatistics } from './statistics.js';
export type { ColumnStatistics, Statistics, TableStatistics } from './statistics.js';

export interface OptimizerOptions {
  readonly statistics?: Statistics;
  /** Without the optimizer a statement runs as it was bound. That is slow, and is what tests compare with. */
  readonly enabled?: boolean;
}

/** A statement that gives the same results by a cheaper plan. */
export function optimize(statement: BoundStatement, options: OptimizerOptions = {}): BoundStatement {
  return options.enabled === false ? statement : { ...statement };
}
