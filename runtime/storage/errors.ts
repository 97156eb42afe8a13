import type { TableReference } from '../activation/contract.js';
import { labelOf } from '../activation/errors.js';
import { SqlError } from '../sql-error.js';
import type { CounterDefinition, SequenceDefinition } from './definition.js';

export function staleModule(table: TableReference): SqlError {
  return new SqlError(
    'XCL10',
    `This module was compiled for a table ${labelOf(table)} that the database lacks or defines differently: rebuild it from the same schema.`,
  );
}

export function notStored(table: TableReference): SqlError {
  return new SqlError('42X05', `Table ${labelOf(table)} must come from a Database here: pass db, or db.tables.`);
}

export function readOnlyTable(table: TableReference): SqlError {
  return new SqlError('25502', `Table ${labelOf(table)} has the column layout, which is read-only.`);
}

export function needsDatabase(): SqlError {
  return new SqlError('08003', 'This statement needs a Database: pass db as its sources.');
}

export function duplicateKey(sqlState: string, table: TableReference, index: string, key: string): SqlError {
  return new SqlError(sqlState, `Two rows of ${labelOf(table)} would have ${key}, which ${index} forbids.`);
}

export function noSuchSequence(schema: string, name: string): SqlError {
  return new SqlError('XCL10', `The database has no sequence ${schema}.${name}: rebuild from the same schema.`);
}

export function counterExhausted({ name }: CounterDefinition & Partial<SequenceDefinition>): SqlError {
  return new SqlError('2200H', `${name === undefined ? 'An identity column' : `Sequence ${name}`} has no values left.`);
}

export function noTransaction(action: string): SqlError {
  return new SqlError('25000', `There is no transaction to ${action}.`);
}

export function transactionNotOwned(action: string): SqlError {
  return new SqlError('2D521', `Cannot ${action} a transaction that an enclosing function or statement controls.`);
}

export function notAFunction(): SqlError {
  return new SqlError('XJ081', 'transaction() takes a function.');
}

export function asyncTransaction(): SqlError {
  return new SqlError('25000', 'A transaction cannot wait: its function must not be async or return a promise.');
}

export function savepointOutsideTransaction(): SqlError {
  return new SqlError('XJ010', 'A savepoint needs an open transaction.');
}

export function savepointExists(name: string): SqlError {
  return new SqlError('3B501', `The transaction already has a savepoint ${name}.`);
}

export function noSuchSavepoint(name: string | undefined): SqlError {
  return new SqlError('3B001', `The transaction has no savepoint${name === undefined ? '' : ` ${name}`}.`);
}

export function closedByRollback(): SqlError {
  return new SqlError('XCL16', 'The cursor was closed by a rollback or a restore.');
}

export function cursorNameInUse(name: string): SqlError {
  return new SqlError('X0X60', `A cursor named ${name} is already open.`);
}

export function noSuchCursor(name: string): SqlError {
  return new SqlError('42X30', `No open cursor is named ${name}.`);
}

export function cursorNotUpdatable(name: string): SqlError {
  return new SqlError('42X23', `Cursor ${name} is read-only: its query needs FOR UPDATE.`);
}

export function cursorOnOtherTable(name: string, table: TableReference, updating: boolean): SqlError {
  return new SqlError(updating ? '42X29' : '42X28', `Cursor ${name} does not read table ${labelOf(table)}.`);
}

export function columnNotUpdatable(name: string, column: string): SqlError {
  return new SqlError('42X31', `The FOR UPDATE OF list of cursor ${name} leaves out ${column}.`);
}

export function noCurrentRow(name: string): SqlError {
  return new SqlError('24000', `Cursor ${name} is not on a row.`);
}

export function notTables(): SqlError {
  return new SqlError('XJ081', 'The rows to load must be an object with an entry per table.');
}

export function unknownTable(path: readonly string[]): SqlError {
  return new SqlError('42X05', `There are rows for ${path.join('.')}, but the schema has no such table.`);
}

export function badColumnArray(table: TableReference, key: string, problem: string): SqlError {
  return new SqlError('22005', `Column ${labelOf(table)}.${key} ${problem}.`);
}

export function damagedSnapshot(problem: string): SqlError {
  return new SqlError('XJ001', `The snapshot is damaged: ${problem}.`);
}

export function mismatchedSnapshot(problem: string): SqlError {
  return new SqlError('XCL10', `The snapshot does not fit this database: ${problem}.`);
}

export function notInSnapshotForm(): SqlError {
  return damagedSnapshot('this is not how it spells a value of that type');
}

export function restoreInStatement(): SqlError {
  return new SqlError('X0X95', 'A database cannot be restored while a statement is changing it.');
}
