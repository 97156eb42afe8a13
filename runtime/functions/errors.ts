import { SqlError } from '../sql-error.js';

export function negativeRoot(value: number): SqlError {
  return new SqlError('22013', `${value} has no square root.`);
}

export function substringOutOfRange(): SqlError {
  return new SqlError('22011', 'The start or the length of the substring is out of range.');
}

export function badSearchStart(start: number): SqlError {
  return new SqlError('22014', `LOCATE cannot start at ${start}. Positions count from 1.`);
}

export function badTrimCharacter(characters: string): SqlError {
  return new SqlError('22020', `TRIM takes exactly one character to remove, not ${characters.length}.`);
}

export function textTooLong(limit: number): SqlError {
  return new SqlError('54006', `The result would be longer than ${limit} characters.`);
}

export function seriesTooLong(limit: number): SqlError {
  return new SqlError('54001', `GENERATE_SERIES can give at most ${limit} values.`);
}

export function badDatetimeArgument(name: string, value: string | number): SqlError {
  return new SqlError('22008', `${name} cannot be made from '${String(value).slice(0, 40)}'.`);
}

export function badArgument(name: string, wanted: string): SqlError {
  return new SqlError('22023', `${name} needs ${wanted}.`);
}
