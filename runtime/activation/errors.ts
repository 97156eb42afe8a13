import { SqlError } from '../sql-error.js';
import { at } from '../values/errors.js';
import type { Source, TableReference } from './contract.js';

export function labelOf(table: TableReference): string {
  return table.label ?? table.path.join('.');
}

/** A row as JavaScript would name it. */
export function rowLabel(table: TableReference, row: number): string {
  return `${labelOf(table)}[${row}]`;
}

export function runtimeTooOld(): SqlError {
  return new SqlError('XCL10', 'To run this module, upgrade furlong.');
}

export function noVisitor(): SqlError {
  return new SqlError('XJ081', 'each() takes a function after the parameters.');
}

export function badSource(table: TableReference, entry: unknown): SqlError {
  const problem = entry === undefined ? 'is missing from the sources' : 'must be an array or iterable of rows';
  return new SqlError('42X05', `Table ${labelOf(table)} ${problem}.`);
}

export function notARow(table: TableReference, row: number): SqlError {
  return new SqlError('22005', `${rowLabel(table, row)} must be a row object.`);
}

export function nullInRequiredColumn(): SqlError {
  return new SqlError('23502', 'A NOT NULL column has no value.');
}

export function badCell(table: TableReference, row: number, key: string, error: unknown): unknown {
  return at(`${rowLabel(table, row)}.${key}`, error);
}

export function repeatedKey(
  source: Pick<Source, 'table'>,
  first: number,
  second: number,
  keys: readonly string[],
): never {
  const rows = `${rowLabel(source.table, first)} and ${rowLabel(source.table, second)}`;
  throw new SqlError('23505', `${rows} have the same ${keys.join(', ')}.`);
}

export function closedByError(): SqlError {
  return new SqlError('XCL16', 'The cursor was closed by an error.');
}
