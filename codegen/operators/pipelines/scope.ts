import type { Block } from '../../builder/index.js';
import { freeReferences } from '../../ir/columns.js';
import type { Column, Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import { childrenOf } from '../../ir/traverse.js';
import type { Demand } from './demand.js';

/** Generates the code for one row, whose columns are bound in the block. Nothing may be emitted after it in a loop. */
export type Consumer = (row: Block) => void;

/** One run of a plan. A subquery, the right side of a nested loop and a recursive step each have their own. */
export interface Scope extends Demand {
  /** Runs before the plan's first row: it fills hash tables, groups and sorted lists, each in a function of its own. */
  readonly setup: Block;
  readonly parent: Scope | undefined;
}

export const SCOPE = Symbol('scope');

export function scopeOf(block: Block): Scope {
  return block.recall(SCOPE) as Scope;
}

export function neededColumns(plan: Plan, block: Block): readonly Column[] {
  return scopeOf(block).needs.get(plan) ?? [];
}

/** Offers something that is generated in `setup` when first asked for, since users may be reached before the owner. */
export function offer<T>(setup: Block, key: string, make: () => T): void {
  let made: T | undefined;
  setup.keep(key, () => (made ??= make()));
}

export function obtain<T>(block: Block, key: string): T {
  const get = block.recall<() => T>(key);
  if (!get) throw new Error(`The ${key} is not in scope.`);
  return get();
}

/** The set-up block of the outermost scope that has all that the node depends on, if there is one. */
export function invariantSetup(node: Plan | Expr, block: Block): Block | undefined {
  const columns = [...freeReferences(node).values()];
  const keys = offersUsed(node).filter((key) => block.recall(key) !== undefined);
  let found: Block | undefined;
  for (let scope = block.recall<Scope>(SCOPE); scope; scope = scope.parent) {
    const { setup } = scope;
    if (!columns.every((column) => setup.has(column)) || !keys.every((key) => setup.recall(key) !== undefined)) break;
    found = setup;
  }
  return found;
}

function offersUsed(node: Plan | Expr): string[] {
  if (node.kind === 'SharedScan') return [`relation ${node.id}`];
  if (node.kind === 'InJoinKeys') return [`join ${node.join}`];
  if (node.kind === 'Scan' && node.access?.kind === 'joinKeys') return [`join ${node.access.join}`];
  return childrenOf(node).flatMap(offersUsed);
}

/** Reads the outer columns that a node uses now, rather than each time around its loops. */
export function readOuterColumns(node: Plan | Expr, block: Block): void {
  for (const column of freeReferences(node).values()) block.column(column);
}
