import type { ConstraintInfo, ConstraintModes } from '../../../codegen/ir/write.js';
import type { SetConstraints } from '../../../grammar/index.js';
import { allTables, resolveName, sameName } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { constraintRepeated, noSuchConstraint, notDeferrable } from './errors.js';

export function bindConstraintModes(syntax: SetConstraints, { catalog, schema }: BindContext): ConstraintModes {
  const all = allTables(catalog).flatMap((table) => table.constraints);
  const constraints = new Set<ConstraintInfo>();
  for (const written of syntax.constraints) {
    const name = resolveName(catalog, written, schema);
    const constraint = all.find((candidate) => sameName(candidate, name));
    if (!constraint) throw noSuchConstraint(name, written.span);
    if (constraints.has(constraint)) throw constraintRepeated(name, written.span);
    constraints.add(constraint);
  }
  const fixed = [...constraints].find(({ deferrable }) => !deferrable);
  if (fixed) throw notDeferrable(fixed, syntax.span);
  return { kind: 'ConstraintModes', constraints: [...constraints], deferred: syntax.deferred };
}
