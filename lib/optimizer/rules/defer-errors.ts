import { and, BOOLEAN, conjunctsOf, isNull, not, or, ref } from '../../../codegen/ir/build.js';
import { outputColumns } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Aggregate, AggregateCall } from '../../../codegen/ir/plan.js';
import { callsOut, hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { expressionsOf, mapExpressions } from '../../../codegen/ir/traverse.js';
import type { Ids } from '../../ids.js';
import { canCopy, copyOf } from '../analysis/copy.js';
import { isNearlySafe } from '../analysis/safety.js';
import { inlinerOf } from '../analysis/substitution.js';
import { project } from '../walk.js';

/** An aggregate that raises no error. `failure` is one of its calls, and is true where the original would have. */
export type Deferred = Readonly<{ aggregate: Aggregate; failure: AggregateCall }>;

/**
 * A copy of an aggregate whose arguments can fail. It leaves out the rows in which they do, and notes that it has, so it
 * may be computed for groups that nobody asks for.
 *
 *   before: Aggregate(SUM(x / y), b)
 *   after:  Aggregate(SUM(x / y) FILTER (WHERE NOT fails), MAX(fails), Project(fails = whether x / y fails, b))
 */
export function deferErrors(original: Aggregate, ids: Ids): Deferred | undefined {
  const isPlain = (expr: Expr): boolean => !hasSubquery(expr) && !isVolatile(expr) && !callsOut(expr);
  if (!original.aggregates.every((call) => typeof call.function === 'string')) return undefined;
  if (!expressionsOf(original).every(isPlain) || !canCopy(original.input) || !isNearlySafe(original.input))
    return undefined;

  const columns = outputColumns(original.input);
  const copy = copyOf({ plan: original.input, columns }, ids);
  const inline = inlinerOf(columns.map((column, i) => ({ column, value: ref(copy.columns[i]) })));
  const translated = mapExpressions(original, (expr) => inline(expr) ?? expr);
  if (translated.kind !== 'Aggregate') return undefined;

  const fails = ids.column('FAILS', BOOLEAN, false);
  const input = project(copy.plan, [{ column: fails, value: failureOf(translated.aggregates) }]);
  const guarded = translated.aggregates.map((call) => ({
    ...call,
    filter: and([not(ref(fails)), ...conjunctsOf(call.filter)]),
  }));
  const column = ids.column('FAILED', BOOLEAN, true);
  const failure: AggregateCall = { column, function: 'MAX', args: [ref(fails)], distinct: false };
  return { aggregate: { ...original, input, aggregates: [...guarded, failure] }, failure };
}

/** Evaluates what the calls would, in a condition that only an error makes true. */
function failureOf(calls: readonly AggregateCall[]): Expr {
  const contradiction = (value: Expr): Expr[] => [isNull(value), not(isNull(value))];
  const tests = calls.flatMap(({ filter, args }) => {
    if (args.length === 0) return filter ? and(contradiction(filter)) : [];
    return and([...conjunctsOf(filter), ...contradiction(args[0])]);
  });
  return { kind: 'Tentative', type: BOOLEAN, nullable: false, operand: or(tests) };
}
