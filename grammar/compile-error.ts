import { type SourceLocation, SqlError } from '../runtime/sql-error.js';
import type { Span } from './syntax/index.js';

/** A fault in SQL text. Whoever holds the text turns `span` into a `location` with `locate`. */
export class CompileError extends SqlError {
  readonly span: Span;

  constructor(sqlState: string, { start, end }: Span, message: string) {
    super(sqlState, message);
    // A token can stand for its span, and has more than an error should hold on to.
    this.span = { start, end };
  }
}

/** What the functions in each phase's `errors` files are written with. */
export function fault(sqlState: string, span: Span, message: string): CompileError {
  return new CompileError(sqlState, span, message);
}

/** The line and column of an offset. A line ends with LF, CRLF or CR, and a byte-order mark takes no column. */
export function locationAt(text: string, offset: number, file: string): SourceLocation {
  let line = 1;
  let lineStart = text.startsWith('\uFEFF') && offset > 0 ? 1 : 0;
  for (const lineBreak of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line += 1;
    lineStart = lineBreak.index + lineBreak[0].length;
  }
  return { file, line, column: offset - lineStart + 1 };
}

/** Gives a `CompileError` its `location` in `text`, unless it has one. Returns whatever it was given. */
export function locate<Thrown>(error: Thrown, text: string, fileName: string): Thrown {
  if (error instanceof CompileError) error.location ??= locationAt(text, error.span.start, fileName);
  return error;
}
