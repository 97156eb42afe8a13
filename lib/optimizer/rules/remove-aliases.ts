import type { Column } from '../../../codegen/ir/expression.js';
import type { Computed, Plan, Project, Relation } from '../../../codegen/ir/plan.js';
import { columnIds } from '../analysis/references.js';
import { replaceColumns } from '../analysis/substitution.js';
import { bottomUp, project } from '../walk.js';

/**
 * A projection that only renames a column of its input is not needed, as plans refer to columns by id. A value from an
 * enclosing query is not such a column: an outer join would pad the copy but not the original.
 *
 *   before: Restrict(b > 0, Project(b = a, input))
 *   after:  Restrict(a > 0, input)
 */
export function removeAliases({ plan, columns }: Relation): Relation {
  const originals = new Map<number, Column>();
  const stripped = bottomUp(plan, (node) => (node.kind === 'Project' ? withoutAliases(node, originals) : node));
  return replaceColumns({ plan: stripped, columns }, originals);
}

function withoutAliases({ input, computed }: Project, originals: Map<number, Column>): Plan {
  const kept = new Map<number, Computed>();
  for (const item of computed) {
    const { column, value } = item;
    const source = value.kind === 'ColumnRef' ? (originals.get(value.column.id) ?? value.column) : undefined;
    if (source && (kept.has(source.id) || columnIds(input).has(source.id))) {
      originals.set(column.id, { ...source, nullable: source.nullable || value.nullable });
    } else kept.set(column.id, item);
  }
  return project(input, [...kept.values()]);
}
