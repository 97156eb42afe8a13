// What relies on an object, and so must either stop it from being dropped or be dropped with it.
import type { Span } from '../../../grammar/index.js';
import type { DependencyKind } from '../../binder/dependencies.js';
import { allTables, allViews, tableNamed } from '../lookup.js';
import { displayName, quoteName, sameName } from '../names.js';
import type { Catalog, Constraint, ObjectName, Stored, Table, TableColumn, Trigger, View } from '../objects.js';
import { withRelation } from '../update.js';
import type { Draft } from './draft.js';
import { neededBy, neededByView } from './errors/index.js';

/** An object, or with `column`, one column of a table. */
export type Provider = ObjectName & Readonly<{ kind: DependencyKind; column?: string }>;

/** A change that takes something away. With `cascade`, whatever needs it goes too. */
export type Removal = Readonly<{ action: string; cascade: boolean; span: Span }>;

export type TableTrigger = Readonly<{ table: Table; trigger: Trigger }>;

export function dependsOn({ dependencies }: Stored, provider: Provider): boolean {
  return dependencies.some(
    (dependency) =>
      dependency.kind === provider.kind &&
      sameName(dependency, provider) &&
      (provider.column === undefined || dependency.columns.has(provider.column)),
  );
}

export function tableProvider({ schema, name }: ObjectName, column?: string): Provider {
  return { kind: 'table', schema, name, column };
}

export function allTriggers(catalog: Catalog): TableTrigger[] {
  return allTables(catalog).flatMap((table) => table.triggers.map((trigger) => ({ table, trigger })));
}

/** The triggers of a table, and those of other tables that use it. */
export function triggersAround(catalog: Catalog, target: Table): TableTrigger[] {
  return allTriggers(catalog).filter(
    ({ table, trigger }) => table.id === target.id || dependsOn(trigger, tableProvider(target)),
  );
}

export function removeDependents(draft: Draft, provider: Provider, removal: Removal): void {
  removeDependentViews(draft, provider, removal);
  removeDependentTriggers(draft, provider, removal);
}

export function removeDependentTriggers(draft: Draft, provider: Provider, removal: Removal): void {
  for (const found of allTriggers(draft.catalog)) {
    if (dependsOn(found.trigger, provider)) removeTrigger(draft, found, removal);
  }
}

export function removeDependentViews(draft: Draft, provider: Provider, removal: Removal): void {
  // In Derby, a view needs every column of the tables that it reads.
  const needed = draft.dialect === 'derby' ? { ...provider, column: undefined } : provider;
  for (const view of allViews(draft.catalog)) {
    if (!dependsOn(view, needed)) continue;
    if (!removal.cascade) throw neededByView(removal.action, view, removal.span);
    removeView(draft, view, removal);
  }
}

export function removeView(draft: Draft, view: View, removal: Removal): void {
  if (!draft.catalog.schemas.get(view.schema)?.relations.has(view.name)) return;
  draft.catalog = withRelation(draft.catalog, view, undefined);
  removeDependents(draft, { kind: 'view', schema: view.schema, name: view.name }, removal);
}

export function removeTrigger(draft: Draft, { table, trigger }: TableTrigger, removal: Removal): void {
  if (!removal.cascade) throw neededBy(removal.action, 'trigger', displayName(trigger), removal.span);
  const current = draft.current(table);
  draft.put({ ...current, triggers: current.triggers.filter((other) => !sameName(other, trigger)) });
}

/** Removes a constraint, unless foreign keys refer to it and may not go with it. */
export function removeConstraint(draft: Draft, table: Table, { name }: Constraint, removal: Removal): void {
  for (const { child, foreignKey } of draft.current(table).referrers) {
    if (foreignKey.parentKey !== name) continue;
    if (!removal.cascade) throw neededBy(removal.action, 'foreign key', quoteName(foreignKey.name), removal.span);
    removeConstraint(draft, tableNamed(draft.catalog, child), foreignKey, removal);
  }
  const current = draft.current(table);
  draft.put({ ...current, constraints: current.constraints.filter((other) => other.name !== name) });
}

export function removeDependentDefaults(draft: Draft, provider: Provider, removal: Removal): void {
  const isDependent = (column: TableColumn): boolean => !!column.default && dependsOn(column.default, provider);
  for (const table of allTables(draft.catalog)) {
    const first = table.columns.find(isDependent);
    if (!first) continue;
    if (!removal.cascade) throw neededBy(removal.action, 'default of', quoteName(first.name), removal.span);
    const columns = table.columns.map((column) => (isDependent(column) ? { ...column, default: undefined } : column));
    draft.put({ ...draft.current(table), columns });
  }
}
