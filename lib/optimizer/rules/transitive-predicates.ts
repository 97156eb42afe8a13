import type { ColumnRef, Expr } from '../../../codegen/ir/expression.js';
import { hasSubquery } from '../../../codegen/ir/stability.js';
import { equatedColumns, orient } from '../analysis/comparisons.js';
import { Equivalences } from '../analysis/equivalences.js';
import { withoutRepeats } from '../analysis/fingerprint.js';
import { usesAny, type IdSet } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';
import { GROWTH_ALLOWANCE, sizeOf } from '../analysis/substitution.js';

const MOST_COPIED_PER_CLASS = 4;

/**
 * What is compared with a column is compared with every column that equals it. Gives the new conjuncts; `own` holds the
 * columns of the rows that they test.
 *
 *   given: a.k = b.k AND a.k > 5
 *   gives: b.k > 5
 */
export function transitivePredicates(conjuncts: readonly Expr[], own: IdSet): Expr[] {
  const equal = new Equivalences<ColumnRef>(({ column }) => column.id);
  for (const conjunct of conjuncts) {
    const pair = equatedColumns(conjunct);
    if (pair?.every(({ column }) => own.has(column.id))) equal.equate(...pair);
  }
  const copied = new Map<readonly ColumnRef[], number>();
  const derived: Expr[] = [];
  for (const conjunct of conjuncts) {
    const test = testOfColumn(conjunct, own);
    const peers = test ? equal.equalTo(test.id) : [];
    if (!test || peers.length === 0 || !isCheapToCopy(conjunct)) continue;
    const copies = copied.get(peers) ?? 0;
    if (copies === MOST_COPIED_PER_CLASS) continue;
    copied.set(peers, copies + 1);
    for (const peer of peers) if (peer.column.id !== test.id) derived.push(test.applyTo(peer));
  }
  return withoutRepeats(derived, conjuncts);
}

function isCheapToCopy(conjunct: Expr): boolean {
  return sizeOf(conjunct) <= GROWTH_ALLOWANCE && !hasSubquery(conjunct) && isSafe(conjunct);
}

function testOfColumn(expr: Expr, own: IdSet): Readonly<{ id: number; applyTo(column: ColumnRef): Expr }> | undefined {
  if (expr.kind === 'InList' || expr.kind === 'InArray') {
    const values = expr.kind === 'InList' ? expr.items : [expr.array];
    if (expr.operand.kind !== 'ColumnRef' || values.some((value) => usesAny(value, own))) return undefined;
    return { id: expr.operand.column.id, applyTo: (operand) => ({ ...expr, nullable: true, operand }) };
  }
  const test = orient(expr, (subject, other) => usesAny(subject, own) && !usesAny(other, own));
  if (expr.kind !== 'Compare' || test?.subject.kind !== 'ColumnRef') return undefined;
  const { operator, other: right } = test;
  if (operator === '<>' || operator === 'same') return undefined;
  return { id: test.subject.column.id, applyTo: (left) => ({ ...expr, nullable: true, left, operator, right }) };
}
