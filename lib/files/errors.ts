import { getSystemErrorMap } from 'node:util';
import { type SourceLocation, SqlError } from '../../runtime/sql-error.js';

/** An error at a place in some file. */
export function errorAt(location: SourceLocation, sqlState: string, message: string): SqlError {
  return Object.assign(new SqlError(sqlState, message), { location });
}

function reasonOf(cause: unknown): string {
  const { errno = 0, code, message } = cause as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a folder';
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function cannotRead(name: string, cause: unknown): SqlError {
  return new SqlError('58030', `Cannot read ${name}: ${reasonOf(cause)}.`, { cause });
}

export function cannotWrite(name: string, cause: unknown): SqlError {
  return new SqlError('58030', `Cannot write ${name}: ${reasonOf(cause)}.`, { cause });
}

export function cannotWatch(name: string, cause: unknown): SqlError {
  return new SqlError('58030', `Cannot watch ${name}: ${reasonOf(cause)}.`, { cause });
}

export function unknownEncoding(label: string): SqlError {
  return new SqlError('XJ081', `There is no encoding '${label}'. Try utf-8, utf-16le, windows-1252 or shift_jis.`);
}

export function notText(name: string, what: string): SqlError {
  return new SqlError('22021', `${name} is ${what}.`);
}

export function badBytes(location: SourceLocation, word: string, encoding: string): SqlError {
  const message = `'${word}' is not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or name its encoding with --encoding.`;
  return errorAt(location, '22021', message);
}

export function unknownCodePage(location: SourceLocation, word: string): SqlError {
  const message = `The file is not UTF-8, and Windows-1252 would give '${word}'. Name its encoding with --encoding, such as windows-1251, gbk or shift_jis.`;
  return errorAt(location, '22021', message);
}

export function encodingGuessed(word: string): string {
  return `The file is not UTF-8, so it was read as Windows-1252, which gives '${word}'. Use --encoding to confirm that, or to name another encoding.`;
}

export function badJson(location: SourceLocation, problem: string): SqlError {
  return errorAt(location, '22032', `This is not valid JSON: ${problem}.`);
}
