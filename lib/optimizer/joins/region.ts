import { conjunctsOf } from '../../../codegen/ir/build.js';
import { outputColumns } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Join, JoinType, Plan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { rejectedNulls } from '../analysis/nulls.js';
import { columnIds, usesAny } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { outerJoinToInner } from '../rules/outer-join-to-inner.js';
import { condition, restrict } from '../walk.js';

/** One input of a Region. Unless its type is inner, it is the right side of a join of that type, under `on`. */
export type Member = Readonly<{
  plan: Plan;
  type: Exclude<JoinType, 'full'>;
  on: readonly Expr[];
  strategy?: Join['strategy'];
}>;

/**
 * Joins that may be done in any order in which each member comes after those that its plan and its `on` refer to. The
 * conjuncts apply to the result. One that can fail must be tested after all those before it.
 */
export type Region = Readonly<{ members: readonly Member[]; conjuncts: readonly Expr[]; fixedOrder: boolean }>;

/** The region at the top of a plan whose rows must pass the conjuncts `above`. */
export function regionOf(root: Plan, above: readonly Expr[] = []): Region {
  const members: Member[] = [];
  const conjuncts: Expr[] = [];
  const rejected = new Set(above.flatMap(rejectedNulls));
  let fixedOrder = false;

  const reject = (predicate: Expr | undefined): void => {
    if (predicate) for (const id of rejectedNulls(predicate)) rejected.add(id);
  };
  const append = (predicate: Expr | undefined): void => {
    for (const conjunct of conjunctsOf(predicate)) conjuncts.push(conjunct);
  };
  const add = (plan: Plan, strategy?: Join['strategy']): void => {
    members.push({ plan, type: 'inner', on: [], strategy: strategy ?? strategyOf(plan) });
  };
  const visit = (plan: Plan, isRoot: boolean): void => {
    if (plan.kind === 'Join') return visitJoin(outerJoinToInner(plan, rejected), isRoot);
    const dissolves =
      plan.kind === 'Restrict' &&
      (isRoot || (plan.input.kind === 'Join' ? !isVolatile(plan.predicate) : isSafe(plan.predicate)));
    if (!dissolves) return add(plan);
    reject(plan.predicate);
    visit(plan.input, false);
    append(plan.predicate);
  };
  const visitJoin = (join: Join, isRoot: boolean): void => {
    const { type, left, right, on, strategy } = join;
    const isPinned = dependsOnLeftFilters(join);
    if (type === 'full' || (!isRoot && callsPerRow(join)) || (isPinned && members.length > 0)) return add(join);
    fixedOrder ||= join.fixedOrder ?? false;
    if (type === 'inner' || type === 'semi') reject(on);
    if (isPinned) add(left);
    else visit(left, false);
    if (type !== 'inner')
      members.push({ plan: right, type, on: conjunctsOf(on), strategy: strategy ?? strategyOf(right) });
    else if (strategy || isPinned || (join.fixedOrder && right.kind === 'Join')) add(right, strategy);
    else visit(right, false);
    if (type === 'inner') append(on);
  };

  visit(root, true);
  return { members, conjuncts: [...conjuncts, ...above], fixedOrder };
}

function strategyOf(plan: Plan): Join['strategy'] {
  if (plan.kind === 'Restrict' || plan.kind === 'Project') return strategyOf(plan.input);
  return plan.kind === 'Scan' ? plan.overrides?.joinStrategy : undefined;
}

/** Whether the number of calls of something volatile follows the number of the join's left rows. */
function callsPerRow(join: Join): boolean {
  return (join.on !== undefined && isVolatile(join.on)) || (isVolatile(join.right) && isLateral(join));
}

function isLateral({ left, right }: Join): boolean {
  return usesAny(right, { has: (id) => columnIds(left).has(id) });
}

/** Whether the join evaluates something that can fail, and so must see no row that its left side would have dropped. */
function dependsOnLeftFilters(join: Join): boolean {
  if (join.type !== 'inner' && join.on && !isSafe(join.on)) return true;
  return isLateral(join) && !isSafe(join.right);
}

/** The place in `members` of the one that yields each column. */
export function ownersOf(members: readonly Member[]): Map<number, number> {
  const owners = new Map<number, number>();
  members.forEach(({ plan }, place) => {
    for (const { id } of outputColumns(plan)) owners.set(id, place);
  });
  return owners;
}

/** Joins the members in their order, under the conjuncts. */
export function planOf({ members, conjuncts, fixedOrder }: Region): Plan {
  let plan = members[0].plan;
  for (const { plan: right, type, on, strategy } of members.slice(1)) {
    plan = { kind: 'Join', type, left: plan, right, on: condition(on), fixedOrder, strategy };
  }
  return restrict(plan, conjuncts);
}
