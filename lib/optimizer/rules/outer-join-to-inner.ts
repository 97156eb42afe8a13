import type { Join, Plan } from '../../../codegen/ir/plan.js';
import { outputColumns } from '../../../codegen/ir/columns.js';

/**
 * An outer join pads unmatched rows with NULLs. If a predicate above it discards the rows in which one side is padded,
 * the join need not make them. `rejected` holds the ids of the columns in which such a predicate discards NULLs.
 *
 *   before: Restrict(b.qty > 0, Join(left, a, b))
 *   after:  Restrict(b.qty > 0, Join(inner, a, b))
 */
export function outerJoinToInner(join: Join, rejected: ReadonlySet<number>): Join {
  if (join.type !== 'left' && join.type !== 'full') return join;
  const isNeverPadded = (side: Plan): boolean => outputColumns(side).some(({ id }) => rejected.has(id));
  const keepsLeft = !isNeverPadded(join.right);
  const keepsRight = join.type === 'full' && !isNeverPadded(join.left);
  if (keepsRight) return keepsLeft ? join : { ...join, type: 'left', left: join.right, right: join.left };
  return { ...join, type: keepsLeft ? 'left' : 'inner' };
}
