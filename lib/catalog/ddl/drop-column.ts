import type { Identifier } from '../../../grammar/index.js';
import { quoteName } from '../names.js';
import type { DeclaredIndex, Table, TableDeclaration } from '../objects.js';
import { resolveField } from '../resolve.js';
import { inputsOfGenerated } from './columns.js';
import { type Removal, removeConstraint, removeDependentViews, removeTrigger, tableProvider } from './dependents.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { rebindTriggers } from './triggers.js';

export function dropColumn(draft: Draft, table: Table, name: Identifier, cascade: boolean): void {
  const field = resolveField(table, name);
  const removal = { action: `Dropping the column ${quoteName(name.name)}`, cascade, span: name.span };
  const computed = table.columns.filter((column) => inputsOfGenerated(draft, table, column).includes(field));
  if (computed.length > 0 && !cascade) {
    throw errors.neededBy(removal.action, 'generated column', quoteName(computed[0].name), name.span);
  }
  if (table.columns.length === computed.length + 1) throw errors.lastColumn(name);
  for (const column of [...computed, name]) removeColumn(draft, table, column.name, removal);
  rebindTriggers(draft, table, removal);
}

function removeColumn(draft: Draft, table: Table, column: string, removal: Removal): void {
  removeDependentViews(draft, tableProvider(table, column), removal);
  const { columns, constraints, declaredIndexes, triggers } = draft.current(table);
  const field = columns.findIndex(({ name }) => name === column);
  for (const constraint of constraints) {
    if (!constraint.fields.includes(field)) continue;
    if (!removal.cascade) throw errors.neededBy(removal.action, 'constraint', quoteName(constraint.name), removal.span);
    removeConstraint(draft, table, constraint, removal);
  }
  const unique = declaredIndexes.find(({ unique, fields }) => unique && fields.length > 1 && fields.includes(field));
  if (unique && !removal.cascade)
    throw errors.neededBy(removal.action, 'unique index', quoteName(unique.name), removal.span);
  for (const trigger of triggers) {
    // As in Derby, a transition table needs every column.
    if (trigger.syntax.referencing.some(({ of }) => of === 'TABLE')) removeTrigger(draft, { table, trigger }, removal);
  }
  draft.put(withoutField(draft.current(table), field));
}

function withoutField(table: Table, dropped: number): TableDeclaration {
  const renumber = <T extends Readonly<{ fields: readonly number[] }>>(holder: T): T => ({
    ...holder,
    fields: holder.fields.filter((field) => field !== dropped).map((field) => (field > dropped ? field - 1 : field)),
  });
  // An index loses the column, unless that would leave it empty or make its uniqueness stricter.
  const shrink = (index: DeclaredIndex): DeclaredIndex[] => {
    if (index.fields.includes(dropped) && (index.unique || index.fields.length === 1)) return [];
    return [renumber({ ...index, descending: index.descending.filter((_, i) => index.fields[i] !== dropped) })];
  };
  return {
    ...table,
    columns: table.columns.toSpliced(dropped, 1),
    constraints: table.constraints.map(renumber),
    declaredIndexes: table.declaredIndexes.flatMap(shrink),
    triggers: table.triggers.map(renumber),
  };
}
