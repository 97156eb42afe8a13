import type { Dialect, ForeignKeyConstraint } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { isInteger, isText, sameType } from '../../../runtime/values/index.js';
import { nameOf } from '../names.js';
import type { ForeignKey, Key, Table } from '../objects.js';
import { resolveName } from '../resolve.js';
import { checkDeleteRules } from './delete-rules.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { permanentRelation, requireDistinct, similarTable } from './targets.js';

type Reference = Pick<ForeignKey, 'fields' | 'parent' | 'parentKey' | 'onDelete' | 'onUpdate'>;

/** Finds the key that `fields` of `table` refer to, and puts them in its order. */
export function bindReference(draft: Draft, table: Table, fields: number[], syntax: ForeignKeyConstraint): Reference {
  const { onDelete, onUpdate, span } = syntax;
  const parent = parentOf(draft, syntax);
  const { key, targets } = referencedKey(draft.dialect, parent, fields.length, syntax);
  const matches = (field: number, i: number): boolean =>
    canRefer(table.columns[field].type, parent.columns[targets[i]].type, draft.dialect);
  if (!fields.every(matches)) {
    throw (syntax.referencedColumns.length > 0 ? errors.noMatchingKey : errors.foreignKeyTypes)(parent, span);
  }
  // Derby looks only at a key whose columns are listed.
  const isDeferrable = key.deferrable && syntax.referencedColumns.length > 0;
  if (draft.dialect === 'derby' && isDeferrable && (onDelete === 'CASCADE' || onDelete === 'SET NULL')) {
    throw errors.actionOnDeferrableKey(onDelete, span);
  }
  const setsNull = onDelete === 'SET NULL' || onUpdate === 'SET NULL';
  if (setsNull && !fields.some((field) => table.columns[field].nullable)) throw errors.nothingToSetNull(span);
  const setsValues = [onDelete, onUpdate].some((rule) => rule.startsWith('SET')) || onUpdate === 'CASCADE';
  if (setsValues && fields.some((field) => table.columns[field].generated)) throw errors.ruleSetsGenerated(span);
  draft.requireNoCursor('A new foreign key', parent, span);
  if (draft.dialect === 'derby') checkDeleteRules(draft.catalog, table, parent, onDelete, span);
  const ordered = key.fields.map((target) => fields[targets.indexOf(target)]);
  return { fields: ordered, parent: nameOf(parent), parentKey: key.name, onDelete, onUpdate };
}

function parentOf(draft: Draft, { referencedTable, referencedColumns }: ForeignKeyConstraint): Table {
  const { span } = referencedTable;
  const name = resolveName(draft.catalog, referencedTable, draft.catalog.currentSchema);
  const parent = permanentRelation(draft, name);
  if (parent?.kind === 'Table') return parent;
  if (parent?.kind !== 'View') throw errors.parentNotFound(name, similarTable(draft, name), span);
  throw (referencedColumns.length > 0 ? errors.noMatchingKey : errors.parentWithoutPrimaryKey)(name, span);
}

/** `targets` are the key's columns in the order in which the foreign key lists them. */
function referencedKey(
  dialect: Dialect,
  parent: Table,
  length: number,
  { referencedColumns, span }: ForeignKeyConstraint,
): Readonly<{ key: Key; targets: readonly number[] }> {
  const keys = parent.constraints.filter((constraint) => constraint.kind === 'Key');
  if (referencedColumns.length === 0) {
    const key = keys.find(({ primary }) => primary);
    if (!key) throw errors.parentWithoutPrimaryKey(parent, span);
    if (key.fields.length !== length) throw errors.foreignKeyLength(length, key.fields.length, span);
    return { key, targets: key.fields };
  }
  requireDistinct(referencedColumns, 'X0Y44');
  const targets = referencedColumns.map((column) => parent.columns.findIndex(({ name }) => name === column.name));
  const matches = ({ fields }: Key): boolean =>
    dialect === 'derby' ? fields.join() === targets.join() : sameFields(fields, targets);
  const key = targets.length === length ? keys.find(matches) : undefined;
  if (!key) throw errors.noMatchingKey(parent, span);
  return { key, targets };
}

export function sameFields(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((field) => b.includes(field));
}

/** Derby wants the very same type. Otherwise it is enough that values are held alike. */
function canRefer(child: SqlType, parent: SqlType, dialect: Dialect): boolean {
  if (sameType(child, parent)) return true;
  if (dialect === 'derby') return false;
  if (child.kind === 'DECIMAL' && parent.kind === 'DECIMAL') return child.scale === parent.scale;
  return (isInteger(child) && isInteger(parent)) || (isText(child) && isText(parent));
}
