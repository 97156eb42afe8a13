import { SqlError } from '../../runtime/sql-error.js';
import { quoteName } from '../catalog/index.js';

export function tooManySavepoints(): SqlError {
  return new SqlError('3B002', 'The Derby dialect allows one savepoint at a time: release the other first.');
}

export function reservedSavepointName(name: string): SqlError {
  return new SqlError(
    '42939',
    `A savepoint cannot be named ${quoteName(name)}: names that start with SYS are reserved.`,
  );
}

export function cannotInfer(name: string): SqlError {
  const message = `The rows of ${name} have no properties to infer columns from. Declare it with CREATE TABLE first.`;
  return new SqlError('42X05', message);
}

export function cannotAttach(name: string, reason: string): SqlError {
  return new SqlError('X0Y32', `Rows cannot be attached as ${name}: ${reason}.`);
}

export function moduleNotGiven(path: string): SqlError {
  return new SqlError('42X51', `The option modules has no entry ${JSON.stringify(path)}, which a routine names.`);
}

export function exportNotGiven(path: string, name: string): SqlError {
  return new SqlError(
    '42X50',
    `The entry ${JSON.stringify(path)} of the option modules has no function named ${name}.`,
  );
}

export function ddlInTrigger(): SqlError {
  return new SqlError('X0Y69', 'DDL cannot run inside a trigger.');
}

export function nullSchemaName(): SqlError {
  return new SqlError('42815', 'SET SCHEMA needs a name, but its parameter is NULL.');
}
