import { CompileError, type Identifier, type Span, type Transition } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/index.js';
import type { Field, SqlType } from '../../../runtime/values/types.js';
import { displayName, type ObjectName, quoteName, type Table } from '../../catalog/index.js';
import { didYouMean } from '../suggest.js';

function fault(sqlState: string, message: string, span: Span): CompileError {
  return new CompileError({ sqlState, message, span });
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

// Targets

export function targetIsView(view: ObjectName, verb: string, span: Span): CompileError {
  const sqlState = verb === 'MERGE' ? '42XAK' : verb === 'TRUNCATE' ? '42Y62' : '42Y24';
  return fault(sqlState, `${displayName(view)} is a view, and ${verb} needs a table.`, span);
}

export function targetIsReadOnly(table: Table, span: Span): CompileError {
  const message = `${table.label} has the column layout, so it is read-only. Fill it through createDatabase.`;
  return fault('42Y25', message, span);
}

export function targetIsAttached(table: Table, span: Span): CompileError {
  const message = `${table.label} reads attached rows, which are never changed. Copy them into a table first.`;
  return fault('42Y25', message, span);
}

export function noTableToTruncate(name: ObjectName, span: Span): CompileError {
  return fault('42Y55', `No table is named ${displayName(name)}.`, span);
}

export function noTableUnderCursor(name: ObjectName, verb: string, cursor: Identifier, span: Span): CompileError {
  const message = `No table is named ${displayName(name)}, so cursor ${quoteName(cursor.name)} cannot be reading it.`;
  return fault(verb === 'DELETE' ? '42X28' : '42X29', message, span);
}

export function truncatesParent(table: Table, foreignKey: ObjectName, span: Span): CompileError {
  const message = `${table.label} cannot be truncated while foreign key ${displayName(foreignKey)} refers to it.`;
  return fault('XCL48', `${message} Use DELETE.`, span);
}

export function truncatesTemporary(table: Table, span: Span): CompileError {
  return fault('42995', `In Derby's dialect, a temporary table such as ${table.label} cannot be truncated.`, span);
}

export function truncatesTriggered(table: Table, trigger: ObjectName, span: Span): CompileError {
  return fault('XCL49', `Truncating ${table.label} would bypass trigger ${displayName(trigger)}. Use DELETE.`, span);
}

// Columns and values

export function noSuchColumn(table: Pick<Table, 'label' | 'columns'>, { name, span }: Identifier): CompileError {
  const names = table.columns.map((column) => column.name);
  return fault('42X14', `${table.label} has no column named ${quoteName(name)}.${didYouMean(name, names)}`, span);
}

export function wrongQualifier(table: Table, { name, span }: Identifier): CompileError {
  return fault('42X55', `Only columns of ${table.label} can be assigned here, and ${quoteName(name)} is not it.`, span);
}

export function columnRepeated({ key }: Field, list: 'INSERT' | 'SET' | 'UPDATE OF', span: Span): CompileError {
  const sqlState = { INSERT: '42X13', SET: '42X16', 'UPDATE OF': '42Y40' }[list];
  return fault(sqlState, `Column ${key} appears twice in the ${list} list.`, span);
}

export function wrongValueCount(values: number, columns: number, span: Span): CompileError {
  return fault('42802', `INSERT has ${counted(values, 'value')} for ${counted(columns, 'column')}.`, span);
}

export function unevenRow(values: number, expected: number, span: Span): CompileError {
  return fault('42X59', `This row has ${counted(values, 'value')}, but the first has ${expected}.`, span);
}

export function rowsDisagree(first: SqlType, second: SqlType, span: Span): CompileError {
  return fault('42X61', `One column of VALUES cannot hold both ${typeName(first)} and ${typeName(second)}.`, span);
}

export function identityAssigned({ key }: Field, span: Span): CompileError {
  return fault('42Z23', `${key} is GENERATED ALWAYS AS IDENTITY, so it takes only DEFAULT.`, span);
}

export function generatedAssigned({ key }: Field, span: Span): CompileError {
  return fault('42XA3', `${key} is a generated column, so it takes only DEFAULT.`, span);
}

// MERGE and ON CONFLICT

export function mergeSourceNotTable(span: Span): CompileError {
  return fault('42XAL', "In Derby's dialect, the source of MERGE must be a table or a table function.", span);
}

export function mergeSynonym(span: Span): CompileError {
  return fault('42XAP', "In Derby's dialect, MERGE cannot name a synonym.", span);
}

export function mergeColumnList(span: Span): CompileError {
  return fault('42XAQ', 'MERGE cannot rename the columns of this table.', span);
}

export function mergeNamesClash(span: Span): CompileError {
  return fault('42XAM', 'The source and the target of MERGE need different names. Give one an alias.', span);
}

export function mergeSubquery(span: Span): CompileError {
  return fault('42XAO', "In Derby's dialect, the WHEN clauses of MERGE cannot hold subqueries.", span);
}

export function noConflictKey(table: Table, span: Span): CompileError {
  const message = `ON CONFLICT must name a primary key, unique constraint or unique index of ${table.label}`;
  return fault('42X94', `${message} that is not deferrable.`, span);
}

// Constraints and column definitions

export function noSuchConstraint(name: ObjectName, span: Span): CompileError {
  return fault('42X94', `No constraint is named ${displayName(name)}.`, span);
}

export function notDeferrable(name: ObjectName, span: Span): CompileError {
  return fault('X0Y91', `Constraint ${displayName(name)} was not declared DEFERRABLE.`, span);
}

export function constraintRepeated(name: ObjectName, span: Span): CompileError {
  return fault('42734', `Constraint ${displayName(name)} is named twice.`, span);
}

export function checkOfOtherColumn(column: Identifier, span: Span): CompileError {
  const message = `A CHECK in the definition of ${column.spelling} can use only that column. Make it a table constraint.`;
  return fault('42621', message, span);
}

export function badDefault({ key, type }: Field, span: Span): CompileError {
  return fault('42894', `This default does not suit ${key}, which is ${typeName(type)}.`, span);
}

export function badGeneratedType(from: SqlType, to: SqlType, span: Span): CompileError {
  return fault('42XA0', `The expression is ${typeName(from)}, which a column of ${typeName(to)} cannot hold.`, span);
}

export function generatedFromGenerated(column: string, span: Span): CompileError {
  return fault('42XA4', `A generated column cannot use ${quoteName(column)}, which is generated too.`, span);
}

// Triggers

export function badTransition({ age, of, span }: Transition, trigger: string): CompileError {
  return fault('42Y92', `${trigger} has no ${age} ${of}.`, span);
}

export function transitionRepeated({ age, of, span }: Transition): CompileError {
  return fault('42Y93', `REFERENCING names the ${age} ${of} twice.`, span);
}

export function beforeTriggerWrites(span: Span): CompileError {
  return fault('42Z9D', 'A BEFORE trigger cannot change data.', span);
}

export function beforeTriggerReadsGenerated({ key }: Field, span: Span): CompileError {
  return fault('42XAA', `A BEFORE trigger cannot read the new value of ${key}, which is generated.`, span);
}

export function triggerHasParameters(span: Span): CompileError {
  return fault('42Y27', 'A trigger cannot have parameters.', span);
}

export function triggerUsesCursor({ name, span }: Identifier): CompileError {
  return fault('42X30', `A trigger cannot reach cursor ${quoteName(name)}.`, span);
}

export function triggerUsesTemporaryTable(table: ObjectName, span: Span): CompileError {
  return fault('XCL51', `A trigger cannot use ${displayName(table)}, which is in the SESSION schema.`, span);
}

export function badTriggerAction(span: Span): CompileError {
  return fault(
    '0A000',
    "A trigger's action must be a query, INSERT, UPDATE, DELETE or MERGE, without RETURNING.",
    span,
  );
}
