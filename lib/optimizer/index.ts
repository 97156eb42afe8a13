import { foldConstant } from '../../codegen/expressions/index.js';
import { outputColumns } from '../../codegen/ir/columns.js';
import type { Expr } from '../../codegen/ir/expression.js';
import type { BoundStatement, Query } from '../../codegen/ir/statement.js';
import { hasSubquery } from '../../codegen/ir/stability.js';
import { isSubquery, mapOperands } from '../../codegen/ir/traverse.js';
import { mapWritePlans, type Write } from '../../codegen/ir/write.js';
import { Ids } from '../ids.js';
import { usesAny } from './analysis/references.js';
import { optimizePlan, optimizeRelation, type Setting } from './optimize-relation.js';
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
  if (options.enabled === false) return statement;
  const setting = { ids: new Ids(statement.nextId), statistics: options.statistics ?? {}, isRepeated: false };
  const { body } = statement;
  const optimized = body.kind === 'Query' ? optimizeQuery(body, setting) : optimizeWrite(body, setting);
  return { ...statement, body: optimized, nextId: setting.ids.count };
}

function optimizeQuery(query: Query, setting: Setting): Query {
  const results = query.columns.map(({ column }) => column);
  if (query.updatable) {
    return {
      ...query,
      plan: optimizePlan({ plan: query.plan, columns: [...results, query.updatable.position] }, setting),
    };
  }
  const { plan, columns } = optimizeRelation({ plan: query.plan, columns: results }, setting);
  return { ...query, plan, columns: query.columns.map((result, i) => ({ ...result, column: columns[i] })) };
}

function optimizeWrite(write: Write, setting: Setting): Write {
  const optimizeSubqueries = (original: Expr): Expr => {
    if (!hasSubquery(original)) return original;
    const expr = mapOperands(original, optimizeSubqueries);
    if (!isSubquery(expr)) return expr;
    const isUsed = (id: number): boolean =>
      expr.kind === 'AnyRow'
        ? usesAny(expr.test, new Set([id]))
        : expr.kind === 'ScalarSubquery' && expr.column.id === id;
    const columns = outputColumns(expr.plan).filter(({ id }) => isUsed(id));
    return { ...expr, plan: optimizePlan({ plan: expr.plan, columns }, { ...setting, isRepeated: true }) };
  };
  return mapWritePlans(write, {
    plan: (relation) => optimizePlan(relation, setting),
    expression: (expr) => optimizeSubqueries(foldConstant(expr)),
  });
}
