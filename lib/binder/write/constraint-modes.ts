import type { ConstraintInfo, ConstraintModes } from '../../../codegen/ir/write.js';
import type { SetConstraints } from '../../../grammar/index.js';
import { allTables, resolveName, sameName } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { constraintRepeated, noDeferrableConstraint } from './errors.js';

export function bindConstraintModes(syntax: SetConstraints, { catalog, schema }: BindContext): ConstraintModes {
  const deferrable = allTables(catalog).flatMap((table) => table.constraints.filter((one) => one.deferrable));
  const constraints = new Set<ConstraintInfo>();
  for (const written of syntax.constraints) {
    const name = resolveName(catalog, written, schema);
    const constraint = deferrable.find((candidate) => sameName(candidate, name));
    if (!constraint) throw noDeferrableConstraint(name, written.span);
    if (constraints.has(constraint)) throw constraintRepeated(name, written.span);
    constraints.add(constraint);
  }
  return { kind: 'ConstraintModes', constraints: [...constraints], deferred: syntax.deferred };
}
