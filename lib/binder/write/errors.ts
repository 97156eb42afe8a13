import { type CompileError, fault, type Identifier, type Span, type Transition } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/index.js';
import type { Field, SqlType } from '../../../runtime/values/types.js';
import { displayName, type ObjectName, quoteName, type Table } from '../../catalog/index.js';
import { counted } from '../../wording.js';

// Targets

export function targetIsView(view: ObjectName, verb: string, span: Span): CompileError {
  const sqlState = verb === 'MERGE' ? '42XAK' : verb === 'TRUNCATE' ? '42Y62' : '42Y24';
  return fault(sqlState, span, `${displayName(view)} is a view, and ${verb} needs a table.`);
}

export function targetIsReadOnly(table: Table, span: Span): CompileError {
  const message = `${table.label} has the column layout, so it is read-only. Fill it through createDatabase.`;
  return fault('42Y25', span, message);
}

export function targetIsAttached(table: Table, span: Span): CompileError {
  const message = `${table.label} reads attached rows, which are never changed. Copy them into a table first.`;
  return fault('42Y25', span, message);
}

export function noTableToTruncate(name: ObjectName, span: Span): CompileError {
  return fault('42Y55', span, `No table is named ${displayName(name)}.`);
}

export function noTableUnderCursor(name: ObjectName, verb: string, cursor: Identifier, span: Span): CompileError {
  const message = `No table is named ${displayName(name)}, so cursor ${quoteName(cursor.name)} cannot be reading it.`;
  return fault(verb === 'DELETE' ? '42X28' : '42X29', span, message);
}

export function truncatesParent(table: Table, foreignKey: ObjectName, span: Span): CompileError {
  const message = `${table.label} cannot be truncated while foreign key ${displayName(foreignKey)} refers to it.`;
  return fault('XCL48', span, `${message} Use DELETE.`);
}

export function truncatesTemporary(table: Table, span: Span): CompileError {
  return fault('42995', span, `In the Derby dialect, a temporary table such as ${table.label} cannot be truncated.`);
}

export function truncatesTriggered(table: Table, trigger: ObjectName, span: Span): CompileError {
  return fault('XCL49', span, `Truncating ${table.label} would bypass trigger ${displayName(trigger)}. Use DELETE.`);
}

// Columns and values

export function wrongQualifier(table: Table, { name, span }: Identifier): CompileError {
  return fault('42X55', span, `Only columns of ${table.label} can be assigned here, and ${quoteName(name)} is not it.`);
}

export function columnRepeated({ key }: Field, list: 'INSERT' | 'SET' | 'UPDATE OF', span: Span): CompileError {
  const sqlState = { INSERT: '42X13', SET: '42X16', 'UPDATE OF': '42Y40' }[list];
  return fault(sqlState, span, `Column ${key} appears twice in the ${list} list.`);
}

export function wrongValueCount(values: number, columns: number, span: Span): CompileError {
  return fault('42802', span, `INSERT has ${counted(values, 'value')} for ${counted(columns, 'column')}.`);
}

export function identityAssigned({ key }: Field, span: Span): CompileError {
  return fault('42Z23', span, `${key} is GENERATED ALWAYS AS IDENTITY, so it takes only DEFAULT.`);
}

export function generatedAssigned({ key }: Field, span: Span): CompileError {
  return fault('42XA3', span, `${key} is a generated column, so it takes only DEFAULT.`);
}

// MERGE and ON CONFLICT

export function mergeSourceNotTable(span: Span): CompileError {
  return fault('42XAL', span, 'In the Derby dialect, the source of MERGE must be a table or a table function.');
}

export function mergeSynonym(span: Span): CompileError {
  return fault('42XAP', span, 'In the Derby dialect, MERGE cannot name a synonym.');
}

export function mergeColumnList(span: Span): CompileError {
  return fault('42XAQ', span, 'MERGE cannot rename the columns of this table.');
}

export function mergeNamesClash(span: Span): CompileError {
  return fault('42XAM', span, 'The source and the target of MERGE need different names. Give one an alias.');
}

export function mergeSubquery(span: Span): CompileError {
  return fault('42XAO', span, 'In the Derby dialect, the WHEN clauses of MERGE cannot hold subqueries.');
}

export function noConflictKey(table: Table, span: Span): CompileError {
  const message = `ON CONFLICT must name a primary key, unique constraint or unique index of ${table.label}`;
  return fault('42X94', span, `${message} that is not deferrable.`);
}

// Constraints and column definitions

export function noSuchConstraint(name: ObjectName, span: Span): CompileError {
  return fault('42X94', span, `No constraint is named ${displayName(name)}.`);
}

export function notDeferrable(name: ObjectName, span: Span): CompileError {
  return fault('X0Y91', span, `Constraint ${displayName(name)} was not declared DEFERRABLE.`);
}

export function constraintRepeated(name: ObjectName, span: Span): CompileError {
  return fault('42734', span, `Constraint ${displayName(name)} is named twice.`);
}

export function checkOfOtherColumn(column: Identifier, span: Span): CompileError {
  const message = `A CHECK in the definition of ${column.spelling} can use only that column. Make it a table constraint.`;
  return fault('42621', span, message);
}

export function badDefault({ key, type }: Field, span: Span): CompileError {
  return fault('42894', span, `This default does not suit ${key}, which is ${typeName(type)}.`);
}

export function badGeneratedType(from: SqlType, to: SqlType, span: Span): CompileError {
  return fault('42XA0', span, `The expression is ${typeName(from)}, which a column of ${typeName(to)} cannot hold.`);
}

export function generatedFromGenerated(column: string, span: Span): CompileError {
  return fault('42XA4', span, `A generated column cannot use ${quoteName(column)}, which is generated too.`);
}

// Triggers

export function badTransition({ age, of, span }: Transition, trigger: string): CompileError {
  return fault('42Y92', span, `${trigger} has no ${age} ${of}.`);
}

export function transitionRepeated({ age, of, span }: Transition): CompileError {
  return fault('42Y93', span, `REFERENCING names the ${age} ${of} twice.`);
}

export function beforeTriggerWrites(span: Span): CompileError {
  return fault('42Z9D', span, 'A BEFORE trigger cannot change data.');
}

export function beforeTriggerReadsGenerated({ key }: Field, span: Span): CompileError {
  return fault('42XAA', span, `A BEFORE trigger cannot read the new value of ${key}, which is generated.`);
}

export function triggerHasParameters(span: Span): CompileError {
  return fault('42Y27', span, 'A trigger cannot have parameters.');
}

export function triggerUsesCursor({ name, span }: Identifier): CompileError {
  return fault('42X30', span, `A trigger cannot reach cursor ${quoteName(name)}.`);
}

export function triggerUsesTemporaryTable(table: ObjectName, span: Span): CompileError {
  return fault('XCL51', span, `A trigger cannot use ${displayName(table)}, which is in the SESSION schema.`);
}

export function badTriggerAction(span: Span): CompileError {
  return fault(
    '0A000',
    span,
    "A trigger's action must be a query, INSERT, UPDATE, DELETE or MERGE, without RETURNING.",
  );
}
