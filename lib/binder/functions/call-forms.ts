import type { Site } from './definition.js';
import { argumentCount, misplacedClause } from './errors.js';

export function checkArity(arity: readonly [number, number], { name, call, dialect, span }: Site): void {
  if (call.args.length >= arity[0] && call.args.length <= arity[1]) return;
  // Derby looks a function up by its name and its number of arguments.
  const isLookedUp = dialect === 'derby' && name !== 'COALESCE' && name !== 'VALUE';
  throw argumentCount(isLookedUp ? '42Y03' : '42605', name, arity, span);
}

/** Refuses what only an aggregate may have. */
export function checkPlainCall({ name, call, span }: Site, isWindow = false): void {
  if (call.star) throw misplacedClause(name, '*', span);
  if (call.distinct) throw misplacedClause(name, 'DISTINCT', span);
  if (call.orderBy.length > 0) throw misplacedClause(name, 'ORDER BY', span);
  if (call.withinGroup.length > 0) throw misplacedClause(name, 'WITHIN GROUP', span);
  if (call.filter) throw misplacedClause(name, 'FILTER', span);
  if (call.over && !isWindow) throw misplacedClause(name, 'OVER', span);
}
