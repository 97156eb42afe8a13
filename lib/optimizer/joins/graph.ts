// A region as a graph. A set of members is a bit mask.
import { freeReferences } from '../../../codegen/ir/columns.js';
import type { ColumnRef, Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { conjunctsOf } from '../../../codegen/ir/build.js';
import { equatedColumns, isEquality, splitKeys } from '../analysis/comparisons.js';
import { Equivalences } from '../analysis/equivalences.js';
import { columnIds, usesAny, usesNoColumn } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { evaluationCost, GROUP_ROW, probeCost, readCost, STORE_ROW } from '../estimates/costs.js';
import type { Estimator } from '../estimates/estimator.js';
import { matchingOf, rowsOf, type Matching } from '../estimates/rows.js';
import { selectivityOf } from '../estimates/selectivity.js';
import { addTo } from '../lists.js';
import { filtersImpliedByOr } from '../rules/filters-implied-by-or.js';
import type { Member } from './region.js';

export interface Leaf {
  readonly member: Member;
  readonly bit: bigint;
  /** The members that must be joined first. If there are any, it can only be added alone, as the right side. */
  readonly required: bigint;
  readonly isLateral: boolean;
  /** How it matches under its own `on`, and what a probe for that costs, if it has keys. */
  readonly matching: Matching;
  readonly probeCost?: number;
  /** The cost of the filtering and grouping in it that the keys of a small build side would spare. */
  readonly avoidableCost: number;
}

export type EqualColumn = Readonly<{ bit: bigint; column: ColumnRef; distinct: number }>;

export type Edge = Readonly<
  { mask: bigint } & (
    | { kind: 'equal'; columns: readonly EqualColumn[]; probeCost: number }
    /** With `sides`, an equality of two expressions, which refer to those members. */
    | { kind: 'test'; test: Expr; share: number; sides?: readonly [bigint, bigint] }
    /** Its members are joined on several columns, and `factor` times as many pairs match as independence would give. */
    | { kind: 'composite'; factor: number }
    | { kind: 'dependency' }
  )
>;

export type Graph = Readonly<{ leaves: readonly Leaf[]; edges: readonly Edge[] }>;

export type MaskOf = (node: Expr | Plan) => bigint;

export function maskerOf(owners: ReadonlyMap<number, number>): MaskOf {
  return (node) => {
    let mask = 0n;
    for (const id of freeReferences(node).keys()) {
      const owner = owners.get(id);
      if (owner !== undefined) mask |= 1n << BigInt(owner);
    }
    return mask;
  };
}

export function isOneMember(mask: bigint): boolean {
  return (mask & (mask - 1n)) === 0n;
}

/** The members are planned, and have the filters that concern them alone. */
export function graphOf(
  members: readonly Member[],
  conjuncts: readonly Expr[],
  maskOf: MaskOf,
  estimator: Estimator,
): Graph {
  const leaves = members.map((member, place) => leafOf(member, 1n << BigInt(place), maskOf, estimator));
  const dependents = leaves.filter(({ required }) => required !== 0n);
  const padded = dependents.reduce((mask, { member, bit }) => (member.type === 'inner' ? mask : mask | bit), 0n);
  const equal = new Equivalences<ColumnRef>(({ column }) => column.id);
  const edges: Edge[] = dependents.map(({ bit, required }) => ({ kind: 'dependency', mask: bit | required }));

  let earlier = 0n;
  for (const test of conjuncts) {
    let mask = maskOf(test);
    const pair = equatedColumns(test);
    if (pair && !isOneMember(mask) && (mask & padded) === 0n) equal.equate(...pair);
    else {
      if (isOneMember(mask)) mask |= dependents.find(({ bit }) => bit === mask)?.required ?? 0n;
      const sides = sidesOf(test, maskOf);
      const share = shareOf(test, sides !== undefined, maskOf, estimator);
      edges.push({ kind: 'test', test, share, sides, mask: isSafe(test) ? mask : mask | earlier });
    }
    earlier |= mask;
  }
  const classes = equal.classes().map((columns) => equalEdge(columns, leaves, maskOf, estimator));
  return { leaves, edges: [...classes, ...compositeEdges(classes, estimator), ...edges] };
}

function leafOf(member: Member, bit: bigint, maskOf: MaskOf, estimator: Estimator): Leaf {
  const { plan, type, on } = member;
  const lateral = maskOf(plan);
  const referred = on.reduce((mask, test) => mask | maskOf(test), lateral) & ~bit;
  const { keys, rest } = keysOf(member);
  return {
    member,
    bit,
    required: referred === 0n && type !== 'inner' ? 1n : referred,
    isLateral: lateral !== 0n,
    matching: matchingOf(keys, rest, rowsOf(plan), estimator),
    probeCost: keys.length > 0 ? probeCost(keys.map(({ left }) => left)) : undefined,
    avoidableCost: avoidableCost(plan, estimator),
  };
}

/** Splits a member's own `on`. */
export function keysOf({ plan, on }: Pick<Member, 'plan' | 'on'>, left?: Plan): ReturnType<typeof splitKeys> {
  const own = columnIds(plan);
  const isLeft = (expr: Expr): boolean =>
    !usesAny(expr, own) && (left ? usesAny(expr, columnIds(left)) : !usesNoColumn(expr));
  const isRight = (expr: Expr): boolean =>
    usesAny(expr, own) && !usesAny(expr, left ? columnIds(left) : { has: (id) => !own.has(id) });
  return splitKeys(on, (a, b) => isLeft(a) && isRight(b));
}

function avoidableCost(plan: Plan, estimator: Estimator): number {
  if (plan.kind === 'Project') return avoidableCost(plan.input, estimator);
  if (plan.kind === 'Aggregate' && plan.keys.length > 0) {
    return rowsOf(plan.input) * GROUP_ROW + rowsOf(plan) * STORE_ROW + avoidableCost(plan.input, estimator);
  }
  if (plan.kind !== 'Restrict') return 0;
  const costs = conjunctsOf(plan.predicate).map((test) => readCost(test, estimator) + evaluationCost(test));
  return (
    rowsOf(plan.input) * costs.reduce((least, cost) => Math.min(least, cost)) + avoidableCost(plan.input, estimator)
  );
}

export function sidesOf(test: Expr, maskOf: MaskOf): [bigint, bigint] | undefined {
  if (test.kind !== 'Compare' || !isEquality(test.operator)) return undefined;
  const [left, right] = [maskOf(test.left), maskOf(test.right)];
  return left !== 0n && right !== 0n && (left & right) === 0n ? [left, right] : undefined;
}

function shareOf(test: Expr, isKey: boolean, maskOf: MaskOf, estimator: Estimator): number {
  if (isKey && test.kind === 'Compare') return 1 / estimator.keyDomain([test]);
  // The members have been filtered by what an OR implies.
  const implied = filtersImpliedByOr(test, (part) => (isOneMember(maskOf(part)) ? Number(maskOf(part)) : undefined));
  return Math.min(1, selectivityOf([test], estimator) / Math.max(1e-9, selectivityOf(implied, estimator)));
}

function equalEdge(members: readonly ColumnRef[], leaves: readonly Leaf[], maskOf: MaskOf, estimator: Estimator): Edge {
  const columns = members.map((column) => {
    const bit = maskOf(column);
    const plan = leaves.find((leaf) => leaf.bit === bit)?.member.plan;
    const isOwnFilter = (test: Expr): boolean =>
      freeReferences(test).size === 1 && freeReferences(test).has(column.column.id);
    const filters = plan?.kind === 'Restrict' ? conjunctsOf(plan.predicate).filter(isOwnFilter) : [];
    return { bit, column, distinct: Math.max(1, estimator.distinct(column) * selectivityOf(filters, estimator)) };
  });
  return {
    kind: 'equal',
    mask: columns.reduce((mask, { bit }) => mask | bit, 0n),
    columns: columns.sort((a, b) => a.distinct - b.distinct),
    probeCost: probeCost([members[0]]),
  };
}

function compositeEdges(classes: readonly Edge[], estimator: Estimator): Edge[] {
  type Pair = Readonly<{ place: number; left: EqualColumn; right: EqualColumn }>;
  const pairsByMembers = new Map<bigint, Pair[]>();
  classes.forEach((edge, place) => {
    if (edge.kind !== 'equal' || !classes.some((other) => other !== edge && !isOneMember(other.mask & edge.mask)))
      return;
    const columns = [...new Map(edge.columns.map((column) => [column.bit, column])).values()];
    for (const left of columns) {
      for (const right of columns)
        if (left.bit < right.bit) addTo(pairsByMembers, left.bit | right.bit, { place, left, right });
    }
  });
  const edges = new Map<string, Edge>();
  for (const [mask, pairs] of pairsByMembers) {
    if (pairs.length < 2) continue;
    const name = pairs.map(({ place }) => place).join();
    const independent = pairs.reduce(
      (product, { left, right }) => product * Math.max(left.distinct, right.distinct),
      1,
    );
    const actual = estimator.keyDomain(pairs.map(({ left, right }) => ({ left: left.column, right: right.column })));
    edges.set(name, {
      kind: 'composite',
      mask: mask | (edges.get(name)?.mask ?? 0n),
      factor: Math.max(1, independent / actual),
    });
  }
  return [...edges.values()];
}
