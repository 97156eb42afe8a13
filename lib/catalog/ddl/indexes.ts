import type { CreateIndex, Identifier, QualifiedName, RenameIndex, Span } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/index.js';
import { isOrderable } from '../../binder/types/index.js';
import type { DeclaredIndex, ObjectName, Table, TableDeclaration } from '../objects.js';
import { resolveField } from '../resolve.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { existingName, findTableIn, permanentTable, requireDistinct } from './targets.js';

const DERBY_MAX_INDEX_COLUMNS = 16;

export function createIndex(draft: Draft, syntax: CreateIndex): void {
  // Whichever of the two names has a schema gives it to the other.
  const table = permanentTable(draft, 'CREATE INDEX', {
    ...syntax.table,
    schema: syntax.table.schema ?? syntax.name.schema,
  });
  const name = { schema: syntax.name.schema?.name ?? table.schema, name: syntax.name.name.name };
  if (name.schema !== table.schema) throw errors.indexInOtherSchema(name, table, syntax.name.span);
  if (syntax.ifNotExists && findIndex(draft, name)) return;

  const columns = syntax.columns.map((column) => column.name);
  requireDistinct(columns, '42X66');
  const fields = columns.map((column) => resolveField(table, column));
  requireIndexable(table, columns);
  if (draft.dialect === 'derby' && columns.length > DERBY_MAX_INDEX_COLUMNS) {
    throw errors.tooManyIndexColumns(DERBY_MAX_INDEX_COLUMNS, syntax.span);
  }
  const descending = syntax.columns.map((column) => column.descending);
  const index = { name: name.name, unique: syntax.unique, fields, descending };
  // Derby leaves it at a warning, and the name stays free.
  if (draft.dialect === 'derby' && isRedundant(table, index)) return;
  requireUnusedIndexName(draft, name, syntax.name.span);

  const { path, indexes } = draft.put({ ...table, declaredIndexes: [...table.declaredIndexes, index] });
  if (index.unique && draft.hasRows(table)) draft.perform({ kind: 'CheckUnique', path, index: indexes.length - 1 });
}

export function requireIndexable(table: TableDeclaration, columns: readonly Identifier[]): void {
  for (const column of columns) {
    const { type } = table.columns[resolveField(table, column)];
    // The default dialect can sort long and large types, but no dialect indexes them.
    if (!isOrderable(type, 'derby')) throw errors.notIndexable(column, typeName(type));
  }
}

function isRedundant(table: Table, index: DeclaredIndex): boolean {
  const backing = table.constraints
    .filter((constraint) => constraint.kind !== 'Check' && !(constraint.kind === 'Key' && constraint.deferrable))
    .map(({ kind, fields }) => ({
      fields,
      descending: fields.map(() => false),
      unique: kind === 'Key' && fields.every((field) => !table.columns[field].nullable),
    }));
  return [...backing, ...table.declaredIndexes].some(
    ({ fields, descending, unique }) =>
      (unique || !index.unique) &&
      fields.join() === index.fields.join() &&
      descending.join() === index.descending.join(),
  );
}

/** The table that has the index. */
export function findIndex(draft: Draft, { schema, name }: ObjectName): Table | undefined {
  return findTableIn(draft, schema, (table) => table.declaredIndexes.some((index) => index.name === name));
}

function requireUnusedIndexName(draft: Draft, name: ObjectName, span: Span): void {
  if (findIndex(draft, name)) throw errors.nameInUse('an index', name, span);
}

function targetIndex(draft: Draft, action: string, syntax: QualifiedName): Table {
  const name = existingName(draft, action, syntax);
  const table = findIndex(draft, name);
  if (!table) throw errors.indexNotFound(name, syntax.span);
  return table;
}

export function dropIndex(draft: Draft, syntax: QualifiedName): void {
  const table = targetIndex(draft, 'DROP INDEX', syntax);
  // The indexes after it get new numbers.
  const number = table.indexes.findIndex(({ name, constraint }) => !constraint && name === syntax.name.name);
  if (draft.options.isIndexInUse?.(table, number)) throw errors.tableBeingRead('DROP INDEX', table, syntax.span);
  draft.put({ ...table, declaredIndexes: table.declaredIndexes.filter(({ name }) => name !== syntax.name.name) });
}

export function renameIndex(draft: Draft, { index: from, to }: RenameIndex): void {
  const table = targetIndex(draft, 'RENAME INDEX', from);
  draft.requireNoCursor('RENAME INDEX', table, from.span);
  requireUnusedIndexName(draft, { schema: table.schema, name: to.name }, to.span);
  const declaredIndexes = table.declaredIndexes.map((index) =>
    index.name === from.name.name ? { ...index, name: to.name } : index,
  );
  draft.put({ ...table, declaredIndexes });
}
