import { locate, locationAt, type Span } from '../../grammar/index.js';
import { type SourceLocation, SqlError } from '../../runtime/sql-error.js';
import { withinStack } from './statement.js';

export type SourceFile = Readonly<{ fileName: string; text: string }>;

/**
 * Something that compiles, but is probably not what was meant.
 *
 * @example
 * for (const { location, message } of compile('SELECT 1 + 1').warnings) console.warn(location.line, message);
 */
export type Warning = Readonly<{ message: string; location: SourceLocation }>;

/** Collects the faults of a build, so that one failing statement does not hide the next. */
export class Diagnostics {
  readonly errors: SqlError[] = [];
  readonly warnings: Warning[] = [];

  /** Runs the work for the statement at `span`. If that fails, the error is kept and the result is undefined. */
  attempt<Result>({ fileName, text }: SourceFile, span: Span, work: () => Result): Result | undefined {
    try {
      return withinStack(span, work);
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      locate(error, text, fileName).location ??= locationAt(text, span.start, fileName);
      this.errors.push(error);
      return undefined;
    }
  }

  warn({ fileName, text }: SourceFile, { message, span }: Readonly<{ message: string; span: Span }>): void {
    this.warnings.push({ message, location: locationAt(text, span.start, fileName) });
  }
}
