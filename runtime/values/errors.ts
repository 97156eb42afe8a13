import { SqlError } from '../sql-error.js';

/** The built-in class of an object, even one from another realm: `Date`, `Uint8Array`, `Object`. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A value in a message. It is short, and runs none of the caller's code. */
function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  return Object(value) === value ? `This ${classOf(value)}` : String(value);
}

/** `sqlState` is for text that spells no such value. Anything else is of the wrong type. */
export function invalidValue(value: unknown, type: string, sqlState = '22018'): SqlError {
  return new SqlError(typeof value === 'string' ? sqlState : '22005', `${shown(value)} is not a valid ${type}.`);
}

export function invalidDatetime(value: unknown, type: string): SqlError {
  return invalidValue(value, type, '22007');
}

export function invalidJson(value: unknown): SqlError {
  return invalidValue(value, 'JSON value', '22032');
}

export function jsonTooDeep(limit: number): SqlError {
  return new SqlError('54001', `A JSON value is circular, or nested more than ${limit} deep.`);
}

export function outOfRange(type: string): SqlError {
  return new SqlError('22003', `The value is out of range for ${type}.`);
}

export function unsafeBigint(value: bigint): SqlError {
  return new SqlError('22003', `A number cannot hold the BIGINT ${value}. Turn on exactNumbers to get a bigint.`);
}

export function divisionByZero(): SqlError {
  return new SqlError('22012', 'Division by zero.');
}

export function tooLong(text: string, length: number): SqlError {
  return new SqlError('22001', `${shown(text)} does not fit in a length of ${length}.`);
}

export function nullPart(): SqlError {
  return new SqlError('23502', 'A NOT NULL field or element has no value.');
}

export function nullEscape(): SqlError {
  return new SqlError('22501', 'The ESCAPE character of LIKE is NULL.');
}

export function invalidEscape(escape: string): SqlError {
  return new SqlError('22019', `ESCAPE takes one character, not ${shown(escape)}.`);
}

export function misplacedEscape(pattern: string): SqlError {
  return new SqlError('22025', `In ${shown(pattern)}, the ESCAPE character must come before %, _ or itself.`);
}

export function parameterLabel(key: string | number): string {
  return `Parameter ${typeof key === 'number' ? key + 1 : `:${key}`}`;
}

export function missingParameter(key: string | number): SqlError {
  const container = typeof key === 'number' ? 'an array' : `an object with the key ${key}`;
  return new SqlError('07000', `${parameterLabel(key)} has no value. Pass the parameters as ${container}.`);
}

export function badParameterList(count: number): SqlError {
  return new SqlError('07000', `The parameters must be an array of ${count}, one for each ? marker.`);
}

/** Says where a value came from. Anything but a SqlError is the caller's own, and passes through. */
export function at(place: string, error: unknown): unknown {
  return error instanceof SqlError ? new SqlError(error.sqlState, `${place}: ${error.message}`) : error;
}
