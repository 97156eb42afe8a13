import { compare, conjunctsOf, constant, ref } from '../../../codegen/ir/build.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { JoinKey, Plan } from '../../../codegen/ir/plan.js';
import { hasSubquery } from '../../../codegen/ir/stability.js';
import { isExact, isText, rangeOf, type SqlType } from '../../../runtime/values/index.js';
import { INTEGER, isHeldLike, TEXT } from '../../binder/types/index.js';
import type { Ids } from '../../ids.js';
import { fingerprint } from '../analysis/fingerprint.js';
import { isSafe } from '../analysis/safety.js';
import type { Context } from '../context.js';
import { rowsOf } from '../estimates/rows.js';
import { keysOf } from '../joins/graph.js';
import { condition } from '../walk.js';

const MOST_ALTERNATIVES = 8;
const FEWEST_ROWS = 20;

type Alternative = Readonly<{ test: Expr; key: JoinKey }>;

/** One side of the join, with a row for each alternative unless they all have the same key there. */
type Side = Readonly<{ plan: Plan; key: Expr; number?: Expr }>;

/**
 * A join on one equality or another would compare every pair. Instead a row is entered once for each alternative, under
 * that alternative's key, and a pair counts only for the first alternative that it satisfies.
 *
 *   before: HashJoin(no keys, a, b, on a.k = b.x OR a.k = b.y)
 *   after:  HashJoin(a.k = key, a, Join(b, Values(n, key: (0, b.x), (1, b.y))), on n = the first that holds)
 */
export function hashAlternatives(plan: Plan, { ids }: Context): Plan {
  if (plan.kind !== 'HashJoin' || plan.keys.length > 0 || plan.type === 'full') return plan;
  if (Math.min(rowsOf(plan.left), rowsOf(plan.right)) < FEWEST_ROWS) return plan;
  const conjuncts = conjunctsOf(plan.on);
  for (const conjunct of conjuncts) {
    const alternatives = alternativesOf(conjunct, plan.left, plan.right);
    if (!alternatives) continue;
    const [left, right] = (['left', 'right'] as const).map((side) =>
      sideOf(
        plan[side],
        alternatives.map(({ key }) => key[side]),
        ids,
      ),
    );
    const number = right.number ?? left.number;
    // Any other join would yield a repeated left row more than once.
    if (!number || (left.number && plan.type !== 'inner')) continue;
    const keys: JoinKey[] = [{ left: left.key, right: right.key, nullsMatch: false }];
    if (left.number && right.number) keys.push({ left: left.number, right: right.number, nullsMatch: false });
    const isFirst = compare('=', number, firstThatHolds(alternatives));
    const on = condition(conjuncts.map((other) => (other === conjunct ? isFirst : other)));
    return { ...plan, left: left.plan, right: right.plan, keys, on };
  }
  return plan;
}

function alternativesOf(expr: Expr, left: Plan, right: Plan): Alternative[] | undefined {
  const tests =
    expr.kind === 'InList'
      ? expr.items.map((item) => compare('=', expr.operand, item))
      : expr.kind === 'Or'
        ? expr.operands
        : [];
  if (tests.length === 0 || tests.length > MOST_ALTERNATIVES || !isSafe(expr) || hasSubquery(expr)) return undefined;
  const alternatives = tests.flatMap((test) => {
    const key = keysOf({ plan: right, on: conjunctsOf(test) }, left).keys.find(({ nullsMatch }) => !nullsMatch);
    return key ? [{ test, key }] : [];
  });
  const isLikeFirst = ({ key }: Alternative): boolean => isHeldLike(key.left.type, alternatives[0].key.left.type);
  return alternatives.length === tests.length && alternatives.every(isLikeFirst) ? alternatives : undefined;
}

function widestOf(types: readonly SqlType[]): SqlType {
  if (isText(types[0])) return TEXT;
  return types.reduce((a, b) => (isExact(a) && isExact(b) && rangeOf(b)[1] > rangeOf(a)[1] ? b : a));
}

function sideOf(plan: Plan, keys: readonly Expr[], ids: Ids): Side {
  if (new Set(keys.map(fingerprint)).size === 1) return { plan, key: keys[0] };
  const columns: Column[] = [
    ids.column('ALTERNATIVE', INTEGER, false),
    ids.columnFor('KEY', {
      type: widestOf(keys.map(({ type }) => type)),
      nullable: keys.some(({ nullable }) => nullable),
    }),
  ];
  const tuples = keys.map((key, number) => [constant(number, INTEGER), key]);
  const right: Plan = { kind: 'Values', columns, tuples, rows: keys.length };
  return {
    plan: { kind: 'Join', type: 'inner', left: plan, right, rows: rowsOf(plan) * keys.length },
    key: ref(columns[1]),
    number: ref(columns[0]),
  };
}

function firstThatHolds(alternatives: readonly Alternative[]): Expr {
  const branches = alternatives.map(({ test }, number) => ({ when: test, then: constant(number, INTEGER) }));
  return { kind: 'Case', type: INTEGER, nullable: false, branches, otherwise: constant(-1, INTEGER) };
}
