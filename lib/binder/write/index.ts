import type { Write } from '../../../codegen/ir/write.js';
import type { DmlStatement, SetConstraints } from '../../../grammar/index.js';
import type { Scope } from '../scope.js';
import { Changes } from './changes.js';
import { bindConstraintModes } from './constraint-modes.js';
import { bindModification } from './modification.js';

export { defaultOf } from './assignments.js';
export { bindCheck, bindDefault, bindGenerated, type RowExpression } from './column-definitions.js';
export { bindTableDefinition } from './rules.js';
export { bindTriggerDefinition } from './trigger-definition.js';

/** Binds a statement that changes data, with every constraint, referential action and trigger that it can reach. */
export function bindWrite(syntax: DmlStatement | SetConstraints, scope: Scope): Write {
  const definitions = scope.context.catalog.schemas;
  if (syntax.kind === 'SetConstraints') {
    const modification = bindConstraintModes(syntax, scope.context);
    return { kind: 'Write', definitions, modification, changes: [], triggers: [], columns: [] };
  }
  const changes = new Changes(scope.context, syntax.span);
  const { modification, results } = bindModification(syntax, scope, changes);
  return { kind: 'Write', definitions, modification, ...changes.finish(), columns: results };
}
