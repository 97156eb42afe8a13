// Every `map` here returns the node that it was given if nothing changed.
import { unreachable } from '../../runtime/unreachable.js';
import type { Expr, Subquery } from './expression.js';
import type { AccessPath, AggregateCall, FrameBound, JoinKey, Plan, WindowCall } from './plan.js';

type Mapper<T> = (item: T) => T;

export function mapList<T>(items: readonly T[], map: Mapper<T>): readonly T[] {
  let copy: T[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const mapped = map(items[i]);
    if (mapped !== items[i]) (copy ??= [...items])[i] = mapped;
  }
  return copy ?? items;
}

/** The node with some fields replaced. */
export function changed<T extends object>(node: T, fields: Partial<T>): T {
  for (const key in fields) if (fields[key] !== node[key]) return { ...node, ...fields };
  return node;
}

export function isSubquery(expr: Expr): expr is Subquery {
  return expr.kind === 'ScalarSubquery' || expr.kind === 'Exists' || expr.kind === 'AnyRow';
}

/** Maps the direct operands. A subquery's plan is not one of them, but the test of an AnyRow is. */
export function mapOperands(expr: Expr, map: Mapper<Expr>): Expr {
  switch (expr.kind) {
    case 'Constant':
    case 'ColumnRef':
    case 'Parameter':
    case 'NextValue':
    case 'ScalarSubquery':
    case 'Exists':
      return expr;
    case 'Cast':
    case 'Negate':
    case 'Not':
    case 'Tentative':
    case 'IsNull':
    case 'FieldRef':
    case 'XmlCall':
      return changed(expr, { operand: map(expr.operand) });
    case 'Arithmetic':
    case 'Compare':
      return changed(expr, { left: map(expr.left), right: map(expr.right) });
    case 'And':
    case 'Or':
    case 'Coalesce':
      return changed(expr, { operands: mapList(expr.operands, map) });
    case 'InList':
      return changed(expr, { operand: map(expr.operand), items: mapList(expr.items, map) });
    case 'InArray':
      return changed(expr, { operand: map(expr.operand), array: map(expr.array) });
    case 'Like':
      return changed(expr, {
        operand: map(expr.operand),
        pattern: map(expr.pattern),
        escape: expr.escape && map(expr.escape),
      });
    case 'Case': {
      const branches = mapList(expr.branches, (branch) =>
        changed(branch, { when: map(branch.when), then: map(branch.then) }),
      );
      return changed(expr, { branches, otherwise: map(expr.otherwise) });
    }
    case 'Let':
      return changed(expr, { value: map(expr.value), body: map(expr.body) });
    case 'Call':
    case 'RoutineCall':
      return changed(expr, { args: mapList(expr.args, map) });
    case 'Construct':
      return changed(expr, { elements: mapList(expr.elements, map) });
    case 'AnyRow':
      return changed(expr, { test: map(expr.test) });
    case 'InJoinKeys':
      return changed(expr, { keys: mapList(expr.keys, map) });
    default:
      return unreachable(expr);
  }
}

export function mapInputs(plan: Plan, map: Mapper<Plan>): Plan {
  const mapRelation = <T extends { plan: Plan }>(relation: T): T =>
    changed(relation, { plan: map(relation.plan) } as Partial<T>);
  switch (plan.kind) {
    case 'Scan':
    case 'Values':
    case 'SharedScan':
    case 'Unnest':
    case 'RoutineScan':
      return plan;
    case 'Restrict':
    case 'Project':
    case 'Lookup':
    case 'Aggregate':
    case 'Window':
    case 'Sort':
    case 'Limit':
      return changed(plan, { input: map(plan.input) });
    case 'Join':
    case 'HashJoin':
      return changed(plan, { left: map(plan.left), right: map(plan.right) });
    case 'UnionAll':
      return changed(plan, { inputs: mapList(plan.inputs, mapRelation) });
    case 'With':
      return changed(plan, { definition: mapRelation(plan.definition), input: map(plan.input) });
    case 'Recursion':
      return changed(plan, { anchor: mapRelation(plan.anchor), step: mapRelation(plan.step) });
    default:
      return unreachable(plan);
  }
}

/** Maps the expressions that the node itself holds. */
export function mapExpressions(plan: Plan, map: Mapper<Expr>): Plan {
  switch (plan.kind) {
    case 'UnionAll':
    case 'With':
    case 'SharedScan':
    case 'Recursion':
      return plan;
    case 'Scan':
      return changed(plan, { access: plan.access && mapAccess(plan.access, map) });
    case 'Values':
      return changed(plan, { tuples: mapList(plan.tuples, (tuple) => mapList(tuple, map)) });
    case 'Restrict':
      return changed(plan, { predicate: map(plan.predicate) });
    case 'Project':
      return changed(plan, { computed: mapValues(plan.computed, map) });
    case 'Join':
      return changed(plan, { on: plan.on && map(plan.on) });
    case 'HashJoin':
      return changed(plan, { keys: mapKeys(plan.keys, map), on: plan.on && map(plan.on) });
    case 'Lookup':
      return changed(plan, { keys: mapKeys(plan.keys, map) });
    case 'Aggregate':
      return changed(plan, {
        keys: mapValues(plan.keys, map),
        aggregates: mapList(plan.aggregates, (call) => mapAggregateCall(call, map)),
      });
    case 'Window':
      return changed(plan, {
        partitionBy: mapList(plan.partitionBy, map),
        orderBy: mapValues(plan.orderBy, map),
        calls: mapList(plan.calls, (call) => mapWindowCall(call, map)),
      });
    case 'Sort':
      return changed(plan, { keys: mapValues(plan.keys, map), top: plan.top && map(plan.top) });
    case 'Limit':
      return changed(plan, { offset: plan.offset && map(plan.offset), count: plan.count && map(plan.count) });
    case 'Unnest':
      return changed(plan, { array: map(plan.array) });
    case 'RoutineScan':
      return changed(plan, { args: mapList(plan.args, map) });
    default:
      return unreachable(plan);
  }
}

function mapValue<T extends { value: Expr }>(item: T, map: Mapper<Expr>): T {
  return changed(item, { value: map(item.value) } as Partial<T>);
}

function mapValues<T extends { value: Expr }>(items: readonly T[], map: Mapper<Expr>): readonly T[] {
  return mapList(items, (item) => mapValue(item, map));
}

function mapKeys(keys: readonly JoinKey[], map: Mapper<Expr>): readonly JoinKey[] {
  return mapList(keys, (key) => changed(key, { left: map(key.left), right: map(key.right) }));
}

function mapAccess(access: AccessPath, map: Mapper<Expr>): AccessPath {
  if (access.kind === 'joinKeys') return access;
  const prefix = mapList(access.prefix, map);
  if (access.kind === 'equal') return changed(access, { prefix });
  if (access.kind === 'list') return changed(access, { prefix, list: map(access.list) });
  const { lower, upper } = access;
  return changed(access, { prefix, lower: lower && mapValue(lower, map), upper: upper && mapValue(upper, map) });
}

function mapAggregateCall(call: AggregateCall, map: Mapper<Expr>): AggregateCall {
  const { args, filter, orderBy } = call;
  return changed(call, {
    args: mapList(args, map),
    filter: filter && map(filter),
    orderBy: orderBy && mapValues(orderBy, map),
  });
}

function mapWindowCall(call: WindowCall, map: Mapper<Expr>): WindowCall {
  const mapBound = (bound: FrameBound): FrameBound => {
    if (bound.kind === 'offset') return changed(bound, { offset: map(bound.offset) });
    return bound.kind === 'value' ? changed(bound, { limit: map(bound.limit) }) : bound;
  };
  const { args, filter, frame } = call;
  return changed(call, {
    args: mapList(args, map),
    filter: filter && map(filter),
    frame: changed(frame, { start: mapBound(frame.start), end: mapBound(frame.end) }),
  });
}

function partsOf<Whole, Part>(whole: Whole, mapParts: (whole: Whole, map: Mapper<Part>) => Whole): Part[] {
  const parts: Part[] = [];
  mapParts(whole, (part) => {
    parts.push(part);
    return part;
  });
  return parts;
}

export function operandsOf(expr: Expr): Expr[] {
  return partsOf(expr, mapOperands);
}

export function inputsOf(plan: Plan): Plan[] {
  return partsOf(plan, mapInputs);
}

export function expressionsOf(plan: Plan): Expr[] {
  return partsOf(plan, mapExpressions);
}

export function isExpr(node: Plan | Expr): node is Expr {
  return 'nullable' in node;
}

/** Everything directly under a node, a subquery's plan included. */
export function childrenOf(node: Plan | Expr): (Plan | Expr)[] {
  if (!isExpr(node)) return [...inputsOf(node), ...expressionsOf(node)];
  return isSubquery(node) ? [node.plan, ...operandsOf(node)] : operandsOf(node);
}

/** Makes a test of whether any node of a tree passes `test`. Nodes are immutable, so each is looked at once. */
export function anywhere(test: (node: Plan | Expr) => boolean): (tree: Plan | Expr) => boolean {
  const known = new WeakMap<Plan | Expr, boolean>();
  return function search(node) {
    if (node.kind === 'Constant' || node.kind === 'ColumnRef') return test(node);
    let found = known.get(node);
    if (found === undefined) known.set(node, (found = test(node) || childrenOf(node).some(search)));
    return found;
  };
}
