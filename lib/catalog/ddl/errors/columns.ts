// Faults in defining and altering columns.
import { type CompileError, fault, type Identifier, type Span } from '../../../../grammar/index.js';
import { quoteName } from '../../names.js';

type ColumnFault = (column: Identifier) => CompileError;

function columnFault(sqlState: string, describe: (column: string) => string): ColumnFault {
  return ({ name, span }) => fault(sqlState, span, describe(quoteName(name)));
}

export function columnRepeated(column: Identifier, sqlState: string): CompileError {
  return fault(sqlState, column.span, `The column ${quoteName(column.name)} is named twice.`);
}

export function tooManyColumns(limit: number, span: Span): CompileError {
  return fault('54011', span, `There can be at most ${limit} columns.`);
}

export function noColumns(span: Span): CompileError {
  return fault('42X01', span, 'A table needs at least one column.');
}

export function typeNotStorable(column: string, span: Span): CompileError {
  return fault('42X71', span, `The query gives ${quoteName(column)} more digits than a column can have: add a CAST.`);
}

export function identityOutOfRange(value: bigint, type: string, span: Span): CompileError {
  return fault('22003', span, `${value} does not fit the identity column's type, ${type}.`);
}

export const columnExists = columnFault('X0Y32', (column) => `The table already has a column ${column}.`);
export const lastColumn = columnFault('X0Y25', (column) => `${column} cannot be dropped: a table needs a column.`);
export const secondIdentity = columnFault(
  '428C1',
  (column) => `${column} would be the table's second identity column.`,
);
export const identityType = columnFault(
  '42Z22',
  (column) => `The identity column ${column} must be a SMALLINT, an INTEGER or a BIGINT.`,
);
export const identityStandsStill = columnFault('42Z21', (column) => `The increment of ${column} cannot be 0.`);
export const identityMadeNullable = columnFault('42Z26', (column) => `The identity column ${column} cannot hold NULL.`);
export const noCounter = columnFault('42837', (column) => `${column} has no counter to alter: it is not an identity.`);
export const notAnIdentity = columnFault(
  '42Z29',
  (column) => `SET GENERATED needs an identity, which ${column} is not.`,
);
export const defaultOfGenerated = columnFault('42XA7', (column) => `${column} is generated, so it has no default.`);
export const defaultNeeded = columnFault(
  '42601',
  (column) => `The new column ${column} is NOT NULL, so it needs a default other than NULL.`,
);
export const typeNeeded = columnFault(
  '42XAB',
  (column) => `The generated column ${column} needs a type to be NOT NULL.`,
);
export const longTypeInTemporaryTable = columnFault(
  '42962',
  (column) => `The type of ${column} is too long for a temporary table.`,
);
export const primaryKeyMadeNullable = columnFault(
  '42Z20',
  (column) => `${column} is part of the primary key, so it cannot hold NULL.`,
);
export const typeChanged = columnFault('42Z15', (column) => `Only the length of ${column} can change, not its type.`);
export const lengthIsFixed = columnFault(
  '42Z16',
  (column) => `The length of ${column} cannot change, as that of a VARCHAR, a CLOB or a BLOB can.`,
);
export const lengthReduced = columnFault('42Z17', (column) => `${column} can be made longer, but not shorter.`);
export const typeOfForeignKey = columnFault(
  '42Z18',
  (column) => `The type of ${column} cannot change while a foreign key includes it.`,
);
export const typeOfReferencedKey = columnFault(
  '42Z19',
  (column) => `The type of ${column} cannot change while a foreign key refers to it.`,
);
export const renameBreaksCheck = columnFault(
  '42Z97',
  (column) => `${column} cannot be renamed while a check constraint uses it.`,
);
export const renameBreaksGenerated = columnFault(
  '42XA8',
  (column) => `${column} cannot be renamed while a generated column uses it.`,
);
