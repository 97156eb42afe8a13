import { labelOf } from '../activation/errors.js';
import { SqlError } from '../sql-error.js';
import { describeKey } from '../storage/describe-key.js';
import type { Table } from '../storage/table.js';
import type { Constraint, ForeignKey, Row } from './contract.js';

export function nullNotAllowed({ definition }: Table, field: number): SqlError {
  return new SqlError('23502', `${labelOf(definition)}.${definition.columns[field].key} cannot be NULL.`);
}

export function checkFailed({ definition }: Table, { name }: Constraint, sqlState = '23513'): SqlError {
  return new SqlError(sqlState, `A row of ${labelOf(definition)} fails check constraint ${name}.`);
}

export function missingParent(child: Table, { name, parent }: ForeignKey, row: Row, sqlState = '23503'): SqlError {
  const key = describeKey(child.definition, parent.matches, row);
  return new SqlError(sqlState, `Foreign key ${name}: ${key} matches no row of ${labelOf(parent.table)}.`);
}

export function stillReferenced(parent: Table, { name, child }: ForeignKey, row: Row): SqlError {
  const key = describeKey(parent.definition, child.matches, row);
  return new SqlError('23503', `Foreign key ${name}: a row of ${labelOf(child.table)} still refers to ${key}.`);
}

export function wrongGeneratedValue({ definition }: Table, field: number): SqlError {
  return new SqlError(
    '42XA3',
    `${definition.columns[field].key} is generated, and its expression gives another value.`,
  );
}

export function changedTwice({ definition }: Table): SqlError {
  return new SqlError('21000', `The statement would change one row of ${labelOf(definition)} twice.`);
}

export function triggersTooDeep({ definition }: Table, limit: number): SqlError {
  return new SqlError('54038', `Triggers nest more than ${limit} deep at ${labelOf(definition)}.`);
}

export function beingRead({ definition }: Table): SqlError {
  return new SqlError('X0X95', `${labelOf(definition)} cannot be truncated while a cursor is reading it.`);
}
