import { type SourceLocation, SqlError } from '../../runtime/sql-error.js';
import type { Warning } from '../compile/diagnostics.js';
import { errorAt } from '../files/errors.js';

/** A value, and where it is. */
export type Sighting = Readonly<{ line: number; text: string }>;

const BAD_FILE = '22000';

export function lineOf(file: string, line: number): SourceLocation {
  return { file, line, column: 1 };
}

function quoted(text: string): string {
  return `'${text.length > 60 ? `${text.slice(0, 60)}…` : text}'`;
}

export function noRows(file: string): SqlError {
  return new SqlError(BAD_FILE, `${file} has no data, so its columns are unknown.`);
}

export function unclosedQuote(file: string, line: number): SqlError {
  return errorAt(lineOf(file, line), BAD_FILE, 'A quote opens on this line, and no field ends with one to close it.');
}

export function wrongWidth(file: string, { line, text }: Sighting, found: number, expected: number): SqlError {
  const advice =
    found > expected
      ? 'Put quotes around values that hold the separator, or use --delimiter or --skip.'
      : 'If it is a note below the table, leave it out with --skip-last.';
  const message = `The table has ${expected} columns, but the row ${quoted(text)} has ${found}. ${advice}`;
  return errorAt(lineOf(file, line), BAD_FILE, message);
}

export function totalsRow(file: string, { line, text }: Sighting): SqlError {
  const message = `The last row starts with ${quoted(text)}, and may be a sum of the others. Leave it out with --skip-last 1, or keep it with --skip-last 0.`;
  return errorAt(lineOf(file, line), BAD_FILE, message);
}

export function notAnObject(file: string, line: number, found: string): SqlError {
  return errorAt(
    lineOf(file, line),
    BAD_FILE,
    `Each row of a JSON file must be an object, but here is ${quoted(found)}.`,
  );
}

export function tooDeep(file: string, line: number, limit: number): SqlError {
  return errorAt(lineOf(file, line), '54001', `The JSON is nested more than ${limit} levels deep.`);
}

export function undeclarable(file: string, { sqlState, message }: SqlError): SqlError {
  return new SqlError(sqlState, `No table can be made for ${file}. ${message}`);
}

export function ambiguousDate(
  file: string,
  column: string,
  { line, text }: Sighting,
  orders: readonly string[],
): SqlError {
  const options = orders.map((order) => `--date-order ${order}`).join(' or ');
  const message = `${quoted(text)} in column ${column} could be more than one date. Say which with ${options}.`;
  return errorAt(lineOf(file, line), '22007', message);
}

export function ambiguousNumber(file: string, column: string, { line, text }: Sighting): SqlError {
  const message = `${quoted(text)} in column ${column} could have thousands or decimals. Name the decimal mark with --decimal . or --decimal ,`;
  return errorAt(lineOf(file, line), '22018', message);
}

export function unreadableValue(text: string, what: string, advice: string): SqlError {
  return new SqlError('22018', `${quoted(text)} is not ${what}. ${advice}`.trimEnd());
}

export function inColumn(file: string, line: number, column: string, { sqlState, message }: SqlError): SqlError {
  return errorAt(lineOf(file, line), sqlState, `Column ${column}: ${message}`);
}

export function missingColumn(file: string, column: string, names: readonly string[]): SqlError {
  const message = `${file} has no column ${column}, which is NOT NULL. Its columns are ${names.join(', ')}.`;
  return new SqlError('42X14', message);
}

export function noColumnMatches(file: string, names: readonly string[]): SqlError {
  const message = `None of the columns of ${file} is in the table: ${names.join(', ')}. If that row is data, use --no-header.`;
  return new SqlError('42X14', message);
}

export function repeatedColumn(file: string, column: string): SqlError {
  return new SqlError('42X13', `${file} has more than one column that could be ${column}. Rename one.`);
}

export function notATable(name: string): SqlError {
  return new SqlError('42Y62', `A file cannot be loaded into ${name}, which is not a table.`);
}

export function titleSkipped(file: string, line: number): Warning {
  const message = `The column names were taken from this line, and the lines above it were left out. Use --skip ${line - 1} to confirm that, or another number to change it.`;
  return { message, location: lineOf(file, line) };
}

export function unitsSkipped(file: string, line: number, headerLine: number): Warning {
  const message = `This row was left out, since it seems to hold the columns' units. To keep it, use --skip ${headerLine - 1}.`;
  return { message, location: lineOf(file, line) };
}

export function headerLooksLikeData(file: string, { line, text }: Sighting): Warning {
  const message = `${quoted(text)} was taken as the name of a column. If this row is data, use --no-header.`;
  return { message, location: lineOf(file, line) };
}

export function shortRow(file: string, line: number, found: number, expected: number): Warning {
  const message = `This row has only ${found} of the ${expected} columns. The rest are NULL, here and in any later such row.`;
  return { message, location: lineOf(file, line) };
}

export function readAsText(file: string, column: string, { line, text }: Sighting, kind: string): Warning {
  const message = `Column ${column} was read as text, because ${quoted(text)} does not fit with its ${kind}. If that means no value, use --null ${quoted(text)}.`;
  return { message, location: lineOf(file, line) };
}

export function columnsLeftEmpty(file: string, columns: readonly string[]): Warning {
  return { message: `The file has no column for ${columns.join(', ')}.`, location: lineOf(file, 1) };
}

export function rowsTakenFrom(file: string, key: string): Warning {
  const message = `The rows were taken from the property ${quoted(key)}. To read the whole object as one row, use --input-format jsonl.`;
  return { message, location: lineOf(file, 1) };
}
