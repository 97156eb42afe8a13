import { BOOLEAN, or } from '../../../codegen/ir/build.js';
import type { ColumnRef, Expr } from '../../../codegen/ir/expression.js';
import { orient } from '../analysis/comparisons.js';
import { groupBy } from '../lists.js';

type Membership = Readonly<{ operand: ColumnRef; items: readonly Expr[] }>;

/**
 * Alternative values of one column are a list, which can be hashed, and looked up in an index.
 *
 *   before: a = 1 OR b > 0 OR a IN (2, 3)
 *   after:  a IN (1, 2, 3) OR b > 0
 */
export function equalitiesToList(expr: Expr): Expr {
  if (expr.kind !== 'Or') return expr;
  const tests = expr.operands.map(membership);
  const byColumn = groupBy(
    tests.filter((test) => test !== undefined),
    ({ operand }) => operand.column.id,
  );
  const merged = expr.operands.flatMap((operand, i): Expr[] => {
    const test = tests[i];
    const group = test && byColumn.get(test.operand.column.id);
    if (!group || group.length === 1) return [operand];
    if (group[0] !== test) return [];
    const items = group.flatMap((member) => member.items);
    const nullable = test.operand.nullable || items.some((item) => item.nullable);
    return [{ kind: 'InList', type: BOOLEAN, nullable, operand: test.operand, items }];
  });
  return merged.length === expr.operands.length ? expr : or(merged);
}

function isPlainValue(expr: Expr): boolean {
  return expr.kind === 'Constant' || expr.kind === 'Parameter';
}

function membership(expr: Expr): Membership | undefined {
  if (expr.kind === 'InList') {
    const { operand, items } = expr;
    return operand.kind === 'ColumnRef' && items.every(isPlainValue) ? { operand, items } : undefined;
  }
  const test = orient(expr, (_, other) => isPlainValue(other));
  if (test?.operator !== '=' || test.subject.kind !== 'ColumnRef') return undefined;
  return { operand: test.subject, items: [test.other] };
}
