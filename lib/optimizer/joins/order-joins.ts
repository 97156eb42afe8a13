import { compare } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { HashJoin, Join, Plan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import { asFilteredScan, keyConjunct, probeByIndex } from '../access/index-probe.js';
import { equatedColumns } from '../analysis/comparisons.js';
import { isSafe } from '../analysis/safety.js';
import { estimated, rowsOf } from '../estimates/rows.js';
import { partition } from '../lists.js';
import type { Planner } from '../planner.js';
import { condition, restrict } from '../walk.js';
import { columnsIn, edgesBetween, type Candidate } from './candidates.js';
import { graphOf, isOneMember, keysOf, maskerOf, sidesOf, type Edge } from './graph.js';
import { ownersOf, type Member, type Region } from './region.js';
import { joinInOrder, searchJoinOrder } from './search.js';

/** Chooses the order, the strategies and the build sides of a region that runs once. */
export function orderJoins(region: Region, planner: Planner): Plan {
  const maskOf = maskerOf(ownersOf(region.members));
  const filters = region.members.map((): Expr[] => []);
  const spanning = region.conjuncts.filter((conjunct) => {
    if (!isSafe(conjunct)) return !isVolatile(conjunct) && sidesOf(conjunct, maskOf) !== undefined;
    const mask = maskOf(conjunct);
    const place = mask.toString(2).length - 1;
    if (!isOneMember(mask) || region.members[place].type !== 'inner') return true;
    filters[place].push(conjunct);
    return false;
  });
  const members = region.members.map((member, place) => ({
    ...member,
    plan: planner.plan(restrict(member.plan, filters[place])),
  }));
  const graph = graphOf(members, spanning, maskOf, planner.estimator);
  const builder = new JoinBuilder(planner, region.fixedOrder);
  const joined = builder.build(region.fixedOrder ? joinInOrder(graph) : searchJoinOrder(graph));
  return planner.restrict(
    joined,
    region.conjuncts.filter((conjunct) => !isSafe(conjunct) && !builder.hashed.has(conjunct)),
  );
}

/** A full join's sides keep their places, and the smaller is stored. */
export function planFullJoin(left: Plan, right: Plan, on: readonly Expr[], planner: Planner): Plan {
  const { keys, rest } = keysOf({ plan: right, on }, left);
  const build = rowsOf(left) < rowsOf(right) ? 'left' : 'right';
  const id = planner.ids.next();
  return estimated(
    { kind: 'HashJoin', id, type: 'full', left, right, keys, build, on: condition(rest) },
    planner.estimator,
  );
}

class JoinBuilder {
  /** The conjuncts that became keys. One that can fail and did not is tested after all the joins. */
  readonly hashed = new Set<Expr>();

  constructor(
    private readonly planner: Planner,
    private readonly fixedOrder: boolean,
  ) {}

  build(candidate: Candidate): Plan {
    if (candidate.leaf) return candidate.leaf.member.plan;
    const [left, right] = [this.build(candidate.left), this.build(candidate.right)];
    const tests = edgesBetween(candidate.left, candidate.right).flatMap((edge) =>
      testsOf(edge, candidate.left, candidate.right),
    );
    const { leaf } = candidate.right;
    const member: Member = leaf?.member ?? { plan: right, type: 'inner', on: [] };
    const isInner = member.type === 'inner';
    const on = isInner ? tests : member.on;
    const { keys, rest } = leaf?.isLateral ? { keys: [], rest: on } : this.keysOf(left, right, on);
    if (isInner) for (const test of tests) if (!rest.includes(test)) this.hashed.add(test);

    const common = {
      type: member.type,
      left,
      right,
      on: condition(isInner ? rest.filter(isSafe) : rest),
      rows: candidate.rows,
      ...(this.fixedOrder && { fixedOrder: true }),
      ...(member.strategy && { strategy: member.strategy }),
    };
    let join: Join | HashJoin;
    if (leaf?.isLateral) join = { kind: 'Join', ...common };
    else if (member.strategy === 'nestedLoop')
      join = { kind: 'Join', ...common, right: this.innerLoop(right, keys.map(keyConjunct)) };
    else join = { kind: 'HashJoin', id: this.planner.ids.next(), ...common, keys, build: candidate.build };
    const after = isInner ? [] : tests.filter(isSafe);
    return after.length === 0
      ? join
      : { ...restrict(estimated(join, this.planner.estimator), after), rows: candidate.rows };
  }

  /** A key on an aggregate's result would keep the join's other keys from filtering the rows that it is made of. */
  private keysOf(left: Plan, right: Plan, on: readonly Expr[]): ReturnType<typeof keysOf> {
    const { origins } = this.planner.estimator;
    const isLate = (test: Expr): boolean => equatedColumns(test)?.some((side) => origins.isAggregate(side)) ?? false;
    const [late, early] = partition(on, isLate);
    const { keys, rest } = keysOf({ plan: right, on: early }, left);
    return keys.length === 0 && late.length > 0
      ? keysOf({ plan: right, on }, left)
      : { keys, rest: [...late, ...rest] };
  }

  private innerLoop(plan: Plan, keys: readonly Expr[]): Plan {
    const scan = asFilteredScan(plan);
    const probe = scan && probeByIndex(scan, keys, true, this.planner.estimator);
    return probe?.plan ?? this.planner.restrict(scan ? plan : this.planner.keep(plan), keys);
  }
}

/** The columns of a class on one side are already equal, unless they all come from one member. */
function testsOf(edge: Edge, left: Candidate, right: Candidate): Expr[] {
  if (edge.kind === 'test') return [edge.test];
  if (edge.kind !== 'equal') return [];
  const [lefts, rights] = [left, right].map((side) => {
    const columns = columnsIn(side, edge.columns);
    return (columns.every(({ bit }) => bit === columns[0].bit) ? columns : [columns[0]]).map(({ column }) => column);
  });
  return [
    ...lefts.map((column) => compare('=', column, rights[0])),
    ...rights.slice(1).map((column) => compare('=', lefts[0], column)),
  ];
}
