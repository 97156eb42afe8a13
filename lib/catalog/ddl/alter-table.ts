import type { AlterAction, AlterTable, ColumnDefinition, QualifiedName } from '../../../grammar/index.js';
import { unreachable } from '../../../runtime/unreachable.js';
import { findRelation } from '../lookup.js';
import { qualify, sameName } from '../names.js';
import type { Constraint, Table } from '../objects.js';
import { resolveName } from '../resolve.js';
import { alterColumn } from './alter-column.js';
import { withColumn, withNewColumns } from './columns.js';
import { addConstraints, makeNotNull } from './constraints.js';
import { removeConstraint } from './dependents.js';
import type { Draft } from './draft.js';
import { dropColumn } from './drop-column.js';
import * as errors from './errors/index.js';
import { fillColumn } from './existing-rows.js';
import { permanentTable } from './targets.js';

type DropConstraint = Extract<AlterAction, { kind: 'DropConstraint' }>;

export function alterTable(draft: Draft, { table: name, ifExists, action, span }: AlterTable): void {
  if (ifExists && !findRelation(draft.catalog, qualify(name, draft.catalog.currentSchema))) return;
  const table = permanentTable(draft, 'ALTER TABLE', name);
  applyAction(draft, table, action);
  draft.requireNoCursor('ALTER TABLE', table, span);
}

function applyAction(draft: Draft, table: Table, action: AlterAction): void {
  const hasColumn = (column: string): boolean => table.columns.some(({ name }) => name === column);
  switch (action.kind) {
    case 'AddColumn':
      if (!hasColumn(action.column.name.name)) return addColumn(draft, table, action.column);
      if (action.ifNotExists) return;
      throw errors.columnExists(action.column.name);
    case 'AddConstraint':
      return addConstraints(draft, table, [action.constraint]);
    case 'DropColumn':
      if (action.ifExists && !hasColumn(action.column.name)) return;
      return dropColumn(draft, table, action.column, action.cascade);
    case 'DropConstraint':
      return dropConstraint(draft, table, action);
    case 'AlterColumn':
      return alterColumn(draft, table, action.column, action.change);
    case 'EnforceConstraint':
      // Every constraint is enforced.
      if (findConstraint(draft, table, action.name)) return;
      throw errors.constraintNotFound(table, action.name, action.span);
    case 'SetLockSize':
      return;
    default:
      return unreachable(action);
  }
}

function addColumn(draft: Draft, table: Table, definition: ColumnDefinition): void {
  const { span, constraints } = definition;
  const field = table.columns.length;
  const wider = withNewColumns(draft, table, [definition]);
  const column = wider.columns[field];
  const hasValue = column.default ?? column.identity ?? column.generated;
  const notNull = !column.nullable;
  if (notNull && !hasValue && draft.dialect === 'derby') throw errors.defaultNeeded(definition.name);

  // The column holds NULLs until it is filled.
  const unfilled = draft.put(withColumn(wider, field, { nullable: true }));
  if (hasValue && draft.hasRows(table)) fillColumn(draft, unfilled, column.name, span);
  if (notNull) makeNotNull(draft, draft.current(table), field, span);
  addConstraints(draft, draft.current(table), constraints);
}

function typeOf(constraint: Constraint): DropConstraint['type'] {
  if (constraint.kind === 'Key') return constraint.primary ? 'PRIMARY KEY' : 'UNIQUE';
  return constraint.kind === 'Check' ? 'CHECK' : 'FOREIGN KEY';
}

/** Without a name, the primary key. */
function findConstraint(draft: Draft, table: Table, written: QualifiedName | undefined): Constraint | undefined {
  const name = written && resolveName(draft.catalog, written, table.schema);
  return table.constraints.find((constraint) =>
    name ? sameName(constraint, name) : typeOf(constraint) === 'PRIMARY KEY',
  );
}

function dropConstraint(draft: Draft, table: Table, { type, name, ifExists, span }: DropConstraint): void {
  const constraint = findConstraint(draft, table, name);
  if (!constraint) {
    if (ifExists) return;
    throw errors.constraintNotFound(table, name, span);
  }
  if (type && typeOf(constraint) !== type) throw errors.wrongConstraintType(constraint.name, type, span);
  removeConstraint(draft, table, constraint, { action: 'DROP CONSTRAINT', cascade: false, span });
}
