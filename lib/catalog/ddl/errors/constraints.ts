// Faults in defining and dropping constraints and indexes.
import { type CompileError, fault, type Identifier, type QualifiedName, type Span } from '../../../../grammar/index.js';
import { displayName, quoteName } from '../../names.js';
import type { ObjectName, TableDeclaration } from '../../objects.js';

export function constraintRepeated(name: string, span: Span): CompileError {
  return fault('42X91', span, `Two constraints of the table are named ${quoteName(name)}.`);
}

export function constraintInOtherSchema(name: ObjectName, span: Span): CompileError {
  return fault('42X85', span, `The constraint ${displayName(name)} must be in the schema of its table.`);
}

export function constraintNotFound(table: TableDeclaration, name: QualifiedName | undefined, span: Span): CompileError {
  const what = name ? `constraint ${quoteName(name.name.name)}` : 'primary key';
  return fault('42X86', span, `The table ${table.label} has no ${what}.`);
}

export function wrongConstraintType(name: string, type: string, span: Span): CompileError {
  return fault('42Z9E', span, `${quoteName(name)} is not a ${type} constraint.`);
}

export function secondPrimaryKey(table: TableDeclaration, isNewTable: boolean, span: Span): CompileError {
  return fault(isNewTable ? '42X90' : 'X0Y58', span, `The table ${table.label} can have only one primary key.`);
}

export function sameKeyTwice(other: string, span: Span): CompileError {
  return fault('42Z93', span, `The constraint ${quoteName(other)} already makes these columns unique.`);
}

export function nullablePrimaryKey({ name, span }: Identifier): CompileError {
  return fault('42831', span, `Make ${quoteName(name)} NOT NULL before adding it to a primary key.`);
}

export function notIndexable({ name, span }: Identifier, type: string): CompileError {
  return fault('X0X67', span, `${quoteName(name)} is of type ${type}, which cannot be part of a key or an index.`);
}

export function tooManyIndexColumns(limit: number, span: Span): CompileError {
  return fault('54008', span, `An index can have at most ${limit} columns.`);
}

export function parentNotFound(name: ObjectName, hint: string, span: Span): CompileError {
  return fault('X0Y46', span, `A foreign key refers to ${displayName(name)}, but no table has that name.${hint}`);
}

export function parentWithoutPrimaryKey(name: ObjectName, span: Span): CompileError {
  return fault('X0Y41', span, `${displayName(name)} has no primary key, so name the unique columns to refer to.`);
}

export function foreignKeyLength(own: number, parent: number, span: Span): CompileError {
  return fault('X0Y43', span, `The foreign key has ${own} columns, but the primary key it refers to has ${parent}.`);
}

export function foreignKeyTypes(parent: ObjectName, span: Span): CompileError {
  return fault(
    'X0Y42',
    span,
    `The foreign key's types differ from those of the primary key of ${displayName(parent)}.`,
  );
}

export function noMatchingKey(parent: ObjectName, span: Span): CompileError {
  const message = `${displayName(parent)} has no primary key or unique constraint with these columns and types.`;
  return fault('X0Y44', span, message);
}

export function nothingToSetNull(span: Span): CompileError {
  return fault('42834', span, 'SET NULL needs a column of the foreign key that can hold NULL.');
}

export function ruleSetsGenerated(span: Span): CompileError {
  return fault('42XA6', span, 'A foreign key on a generated column cannot have a rule that sets the column.');
}

export function conflictingDeleteRules(reason: string, span: Span): CompileError {
  return fault('42915', span, `The ON DELETE rule of this foreign key conflicts with others: ${reason}.`);
}

/** What is raised, when DDL runs, if a row that is already in the table breaks a new rule. */
export type RowFault = Readonly<{ sqlState: string; message: string }>;

export function existingNull(table: TableDeclaration, column: string): RowFault {
  return { sqlState: 'X0Y80', message: `${quoteName(column)} cannot be NOT NULL: a row of ${table.label} has a NULL.` };
}

export function existingRowFailsCheck(table: TableDeclaration, name: string, deferred: boolean): RowFault {
  return {
    sqlState: deferred ? '23514' : 'X0Y59',
    message: `A row of ${table.label} fails the new check ${quoteName(name)}.`,
  };
}

export function existingOrphan(table: TableDeclaration, name: string, deferred: boolean): RowFault {
  return {
    sqlState: deferred ? '23516' : 'X0Y45',
    message: `A row of ${table.label} has no parent for the foreign key ${quoteName(name)}.`,
  };
}

export function actionOnDeferrableKey(rule: string, span: Span): CompileError {
  return fault('X0Y47', span, `In the Derby dialect, ON DELETE ${rule} cannot refer to a deferrable key.`);
}
