import type { QualifiedName } from '../../../grammar/index.js';
import {
  dependsOn,
  type Provider,
  type Removal,
  removeConstraint,
  removeDependentDefaults,
  removeDependents,
} from '../ddl/dependents.js';
import type { Draft } from '../ddl/draft.js';
import { neededBy, nothingToChange } from '../ddl/errors/index.js';
import { existingName } from '../ddl/targets.js';
import { allTables } from '../lookup.js';
import { nameOf, quoteName } from '../names.js';
import type { Routine, RoutineKind } from '../objects.js';
import { withRoutine } from '../update.js';
import { findRoutine, routineKindOf } from './lookup.js';

export function dropRoutine(draft: Draft, kind: RoutineKind, syntax: QualifiedName, removal: Removal): void {
  const name = existingName(draft, removal.action, syntax);
  const routine = findRoutine(draft.catalog, kind, name);
  if (!routine) throw nothingToChange(removal.action, name, '', syntax.span);
  removeRoutine(draft, routine, removal);
}

export function removeRoutine(draft: Draft, routine: Routine, removal: Removal): void {
  const kind = routineKindOf(routine.info);
  const provider = { kind, ...nameOf(routine) };
  removeDependents(draft, provider, removal);
  removeDependentDefaults(draft, provider, removal);
  removeDependentRules(draft, provider, removal);
  draft.catalog = withRoutine(draft.catalog, kind, routine, undefined);
}

/** Even CASCADE does not take a generated column, which holds data. */
function removeDependentRules(draft: Draft, provider: Provider, removal: Removal): void {
  const { action, cascade, span } = removal;
  for (const table of allTables(draft.catalog)) {
    const column = table.columns.find(({ generated }) => generated && dependsOn(generated, provider));
    if (column) throw neededBy(action, 'generated column', quoteName(column.name), span);
    for (const constraint of table.constraints) {
      if (constraint.kind !== 'Check' || !dependsOn(constraint.condition, provider)) continue;
      if (!cascade) throw neededBy(action, 'constraint', quoteName(constraint.name), span);
      removeConstraint(draft, table, constraint, removal);
    }
  }
}
