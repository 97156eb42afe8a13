// Stored syntax is never rewritten, so whatever names the table or the column stops it from being renamed.
import type { RenameColumn, RenameTable } from '../../../grammar/index.js';
import { findNodes } from '../../binder/syntax-search.js';
import { tableNamed } from '../lookup.js';
import { quoteName, sameName, unusedKey } from '../names.js';
import type { Constraint, ObjectName, Table } from '../objects.js';
import { placeTable } from '../paths.js';
import { resolveField } from '../resolve.js';
import { withoutTable } from '../update.js';
import { identityName, inputsOfGenerated, withColumn } from './columns.js';
import { type Removal, removeDependentViews, removeTrigger, tableProvider, triggersAround } from './dependents.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { permanentTable, requireUnusedName } from './targets.js';

function requireUnused(draft: Draft, table: Table, column: string | undefined, removal: Removal): void {
  removeDependentViews(draft, tableProvider(table, column), removal);
  for (const trigger of triggersAround(draft.catalog, table)) removeTrigger(draft, trigger, removal);
  draft.requireNoCursor(removal.action, table, removal.span);
}

export function renameTable(draft: Draft, { table: from, to, span }: RenameTable): void {
  const removal = { action: 'RENAME TABLE', cascade: false, span };
  const table = permanentTable(draft, removal.action, from);
  if (to.schema && to.schema.name !== table.schema) throw errors.renamedAcrossSchemas(to.span);
  const name = { schema: table.schema, name: to.name.name };
  requireUnusedName(draft, name, to);
  const namesTable = (tree: object): boolean =>
    findNodes(tree, 'ColumnReference').some(({ parts }) => parts.at(-2)?.name === table.name);
  const check = table.constraints.find(
    (constraint) => constraint.kind === 'Check' && (draft.dialect === 'derby' || namesTable(constraint)),
  );
  if (check) throw errors.neededBy(removal.action, 'constraint', quoteName(check.name), span);
  const generated = table.columns.find(({ generated }) => generated && namesTable(generated));
  if (generated) throw errors.neededBy(removal.action, 'generated column', quoteName(generated.name), span);
  requireUnused(draft, table, undefined, removal);
  moveTable(draft, table, name, to.name.spelling);
}

function moveTable(draft: Draft, table: Table, name: ObjectName, spelling: string): void {
  const repoint = (constraint: Constraint): Constraint =>
    constraint.kind === 'ForeignKey' && sameName(constraint.parent, table)
      ? { ...constraint, parent: name }
      : constraint;
  const renamed = { ...table, ...name, ...placeTable(withoutTable(draft.catalog, table), name, spelling) };
  const columns = table.columns.map((column) =>
    column.identity ? { ...column, identity: { ...column.identity, ...identityName(renamed) } } : column,
  );
  draft.put({ ...renamed, columns, constraints: table.constraints.map(repoint), referrers: [] });
  for (const { child } of table.referrers) {
    if (sameName(child, table)) continue;
    const dependent = tableNamed(draft.catalog, child);
    draft.put({ ...dependent, constraints: dependent.constraints.map(repoint) });
  }
  draft.catalog = withoutTable(draft.catalog, draft.current(table));
}

export function renameColumn(draft: Draft, { table: tableName, column: from, to, span }: RenameColumn): void {
  const table = permanentTable(draft, 'RENAME COLUMN', tableName);
  const field = resolveField(table, from);
  if (table.columns.some(({ name }) => name === to.name)) throw errors.columnExists(to);
  if (table.columns.some((column) => inputsOfGenerated(draft, table, column).includes(field))) {
    throw errors.renameBreaksGenerated(from);
  }
  if (table.constraints.some(({ kind, fields }) => kind === 'Check' && fields.includes(field))) {
    throw errors.renameBreaksCheck(from);
  }
  requireUnused(draft, table, from.name, { action: 'RENAME COLUMN', cascade: false, span });
  const otherKeys = new Set(table.columns.toSpliced(field, 1).map(({ key }) => key));
  draft.put(withColumn(table, field, { name: to.name, key: unusedKey(to.spelling, otherKeys) }));
}
