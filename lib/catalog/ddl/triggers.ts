import { CompileError, type CreateTrigger, type QualifiedName } from '../../../grammar/index.js';
import { bindTriggerDefinition } from '../../binder/write/index.js';
import { TEMPORARY_SCHEMA } from '../empty.js';
import { sameName } from '../names.js';
import type { ObjectName, Table, Trigger } from '../objects.js';
import { allTriggers, type Removal, removeTrigger, type TableTrigger, triggersAround } from './dependents.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { existingName, newName, targetTable } from './targets.js';

export function findTrigger({ catalog }: Draft, name: ObjectName): TableTrigger | undefined {
  return allTriggers(catalog).find(({ trigger }) => sameName(trigger, name));
}

export function createTrigger(draft: Draft, syntax: CreateTrigger): void {
  const name = newName(draft, 'CREATE TRIGGER', syntax.name);
  const namesake = findTrigger(draft, name);
  if (namesake && syntax.ifNotExists) return;
  const table = targetTable(draft, 'CREATE TRIGGER', syntax.table);
  if (table.schema === TEMPORARY_SCHEMA) throw errors.usesSessionSchema('A trigger', syntax.table.span);
  const trigger = bindStoredTrigger(draft, table, { ...name, syntax, defaultSchema: draft.catalog.currentSchema });
  if (namesake) throw errors.nameInUse('a trigger', name, syntax.name.span);
  draft.requireNoCursor('CREATE TRIGGER', table, syntax.span);
  draft.put({ ...table, triggers: [...table.triggers, trigger] });
}

function bindStoredTrigger(draft: Draft, table: Table, trigger: Omit<Trigger, 'fields' | 'dependencies'>): Trigger {
  const context = draft.context(trigger.defaultSchema);
  const fields = bindTriggerDefinition(trigger.syntax, table, context);
  return { ...trigger, fields, dependencies: context.dependencies.list() };
}

export function dropTrigger(draft: Draft, syntax: QualifiedName, removal: Removal): void {
  const name = existingName(draft, removal.action, syntax);
  const found = findTrigger(draft, name);
  if (!found) throw errors.triggerNotFound(name, syntax.span);
  removeTrigger(draft, found, { ...removal, cascade: true });
}

/** Binds again each trigger that an altered table bears on. One that no longer binds depends on what was removed. */
export function rebindTriggers(draft: Draft, altered: Table, removal: Removal): void {
  for (const found of triggersAround(draft.catalog, altered)) {
    const table = draft.current(found.table);
    try {
      const rebound = bindStoredTrigger(draft, table, found.trigger);
      draft.put({
        ...table,
        triggers: table.triggers.map((trigger) => (sameName(trigger, rebound) ? rebound : trigger)),
      });
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      removeTrigger(draft, found, removal);
    }
  }
}
