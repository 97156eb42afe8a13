import { unreachable } from '../../runtime/unreachable.js';
import type { Column, Expr } from './expression.js';
import type { Plan } from './plan.js';
import { childrenOf, expressionsOf, inputsOf, isExpr } from './traverse.js';

// Nodes are immutable, so these facts about them never go stale.
const knownOutputs = new WeakMap<Plan, readonly Column[]>();
const knownReferences = new WeakMap<Plan | Expr, ReadonlyMap<number, Column>>();
const knownIds = new WeakMap<ReadonlyMap<number, Column>, ReadonlySet<number>>();
const NONE: ReadonlyMap<number, Column> = new Map();

/** The columns that the plan's parent can refer to. */
export function outputColumns(plan: Plan): readonly Column[] {
  let columns = knownOutputs.get(plan);
  if (!columns) knownOutputs.set(plan, (columns = [...passedColumns(plan), ...definedColumns(plan)]));
  return columns;
}

function passedColumns(plan: Plan): readonly Column[] {
  if (plan.kind === 'Aggregate') return plan.carried ?? [];
  if (plan.kind === 'Join' || plan.kind === 'HashJoin') {
    const left = outputColumns(plan.left);
    return plan.type === 'semi' || plan.type === 'anti' ? left : [...left, ...outputColumns(plan.right)];
  }
  return 'input' in plan ? outputColumns(plan.input) : [];
}

/** The columns that the node itself introduces. */
function definedColumns(plan: Plan): readonly Column[] {
  const columnsOf = (items: readonly { column: Column }[]): Column[] => items.map(({ column }) => column);
  switch (plan.kind) {
    case 'Scan':
      return plan.position ? [...columnsOf(plan.columns), plan.position] : columnsOf(plan.columns);
    case 'Values':
    case 'UnionAll':
    case 'SharedScan':
    case 'Recursion':
    case 'RoutineScan':
      return plan.columns;
    case 'Project':
      return columnsOf(plan.computed);
    case 'Aggregate':
      return columnsOf([...plan.keys, ...plan.aggregates]);
    case 'Window':
      return columnsOf(plan.calls);
    case 'Unnest':
      return plan.ordinality ? [plan.element, plan.ordinality] : [plan.element];
    case 'Restrict':
    case 'Join':
    case 'HashJoin':
    case 'Lookup':
    case 'Sort':
    case 'Limit':
    case 'With':
      return [];
    default:
      return unreachable(plan);
  }
}

/** The columns that a tree uses but does not define, by id. */
export function freeReferences(node: Plan | Expr): ReadonlyMap<number, Column> {
  if (node.kind === 'Constant' || node.kind === 'Parameter') return NONE;
  let free = knownReferences.get(node);
  if (!free) knownReferences.set(node, (free = findFree(node)));
  return free;
}

/** The ids of the columns that a tree uses but does not define. */
export function freeColumns(node: Plan | Expr): ReadonlySet<number> {
  const references = freeReferences(node);
  let ids = knownIds.get(references);
  if (!ids) knownIds.set(references, (ids = new Set(references.keys())));
  return ids;
}

function findFree(node: Plan | Expr): ReadonlyMap<number, Column> {
  const named = namedColumns(node);
  const parts = childrenOf(node)
    .map(freeReferences)
    .filter((part) => part.size > 0);
  if (named.length === 0 && parts.length === 0) return NONE;
  const bound = boundColumns(node);
  if (named.length === 0 && parts.length === 1 && bound.length === 0) return parts[0];
  const free = new Map(named.map((column) => [column.id, column]));
  for (const part of parts) for (const [id, column] of part) free.set(id, column);
  for (const columns of bound) for (const { id } of columns) free.delete(id);
  return free.size === 0 ? NONE : free;
}

/** The columns that a node uses other than through an expression. */
function namedColumns(node: Plan | Expr): readonly Column[] {
  switch (node.kind) {
    case 'ColumnRef':
    case 'ScalarSubquery':
      return [node.column];
    case 'Aggregate':
      return [...(node.carried ?? []), ...(node.checks ?? []).map(({ position }) => position)];
    case 'UnionAll':
      return node.inputs.flatMap(({ columns }) => columns);
    case 'With':
      return node.definition.columns;
    case 'Recursion':
      return [...node.anchor.columns, ...node.step.columns];
    default:
      return [];
  }
}

function boundColumns(node: Plan | Expr): (readonly Column[])[] {
  if (!isExpr(node)) return [definedColumns(node), ...inputsOf(node).map(outputColumns)];
  if (node.kind === 'Let') return [[node.column]];
  return 'plan' in node ? [outputColumns(node.plan)] : [];
}

/** The columns that the node's own expressions and fields use. */
export function usedColumns(plan: Plan): Column[] {
  return [...namedColumns(plan), ...expressionsOf(plan).flatMap((expr) => [...freeReferences(expr).values()])];
}
