import { and, BOOLEAN, conjunctsOf, constant, FALSE, isNull, or, ref, TRUE } from '../../../codegen/ir/build.js';
import { outputColumns } from '../../../codegen/ir/columns.js';
import type { AnyRow, Expr } from '../../../codegen/ir/expression.js';
import type { Plan, With } from '../../../codegen/ir/plan.js';
import { hasSubquery } from '../../../codegen/ir/stability.js';
import { mapExpressions, mapOperands } from '../../../codegen/ir/traverse.js';
import type { Ids } from '../../ids.js';
import { orient } from '../analysis/comparisons.js';
import { columnIds, usesAny, usesOnly } from '../analysis/references.js';
import { isNearlySafe } from '../analysis/safety.js';
import { GROWTH_ALLOWANCE, inlinerOf, sizeOf } from '../analysis/substitution.js';
import { restrict } from '../walk.js';

type Shared = Pick<With, 'id' | 'name' | 'definition'>;

/**
 * `(a, b) IN (rows)` is true if a row is equal, which a hash table tells. Failing that, it is unknown only if a NULL
 * takes part, so a pair without one need be compared only with the rows that have one.
 *
 *   before: Restrict(NOT ANY (rows: a = x AND b = y), t)
 *   after:  With(w = rows, Restrict(NOT CASE WHEN w has a = x AND b = y THEN TRUE WHEN w may have it THEN NULL ..., t))
 */
export function hashRowMembership(original: Plan, ids: Ids): Plan {
  const shared: Shared[] = [];
  const visit = (node: Expr): Expr => {
    if (!hasSubquery(node)) return node;
    const expr = mapOperands(node, visit);
    return (expr.kind === 'AnyRow' && splitMembership(expr, shared, ids)) || expr;
  };
  const plan = mapExpressions(original, visit);
  return shared.reduce<Plan>((input, rows) => ({ kind: 'With', ...rows, input }), plan);
}

/** Adds the subquery's rows to `shared`. They are those of a Lookup without keys, so they are not correlated. */
function splitMembership({ plan, test }: AnyRow, shared: Shared[], ids: Ids): Expr | undefined {
  if (plan.kind !== 'Lookup' || plan.keys.length > 0 || !isNearlySafe(plan) || !isNearlySafe(test)) return undefined;
  if (hasSubquery(test) || sizeOf(test) > GROWTH_ALLOWANCE) return undefined;
  const own = columnIds(plan);
  const parts = conjunctsOf(test);
  const pairs = parts.flatMap((part) => orient(part, (a, b) => !usesAny(a, own) && usesOnly(b, own)) ?? []);
  if (pairs.length < parts.length || pairs.some(({ operator }) => operator !== '=')) return undefined;

  const [id, name] = [ids.next(), 'CANDIDATES'];
  const columns = outputColumns(plan);
  shared.push({ id, name, definition: { plan: plan.input, columns } });
  const exists = (condition: Expr): Expr => {
    const copies = columns.map((column) => ids.copy(column));
    const inline = inlinerOf(columns.map((column, i) => ({ column, value: ref(copies[i], true) })));
    const rows = restrict({ kind: 'SharedScan', id, name, columns: copies }, [inline(condition) ?? condition]);
    return { kind: 'Exists', type: BOOLEAN, nullable: false, plan: rows };
  };
  const [outerHasNull, rowHasNull] = (['subject', 'other'] as const).map((side) =>
    or(pairs.flatMap((pair) => (pair[side].nullable ? isNull(pair[side]) : []))),
  );
  const mayMatch: Expr = { kind: 'Coalesce', type: BOOLEAN, nullable: false, operands: [test, TRUE] };
  const isUnknown = or([
    ...(outerHasNull === FALSE ? [] : [and([outerHasNull, exists(mayMatch)])]),
    ...(rowHasNull === FALSE ? [] : [exists(and([rowHasNull, mayMatch]))]),
  ]);
  const branches = [
    { when: exists(test), then: TRUE },
    { when: isUnknown, then: constant(null, BOOLEAN) },
  ];
  return { kind: 'Case', type: BOOLEAN, nullable: true, branches, otherwise: FALSE };
}
