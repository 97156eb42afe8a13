import { CompileError } from '../../grammar/compile-error.js';
import type { SourceLocation, SqlError } from '../../runtime/sql-error.js';
import type { Warning } from '../compile/diagnostics.js';
import { printable, widthOf } from '../files/printable.js';

/** An error or, if it has no SQLSTATE, a warning, with all that is needed to show it. */
export interface Diagnostic {
  readonly message: string;
  readonly sqlState?: string;
  readonly location?: SourceLocation;
  readonly sourceLine?: string;
  /** The number of characters at fault. */
  readonly length: number;
}

/** Of a long line, this much is shown on either side of the fault. */
const CONTEXT = 80;

export function toDiagnostic(fault: SqlError | Warning, lines: readonly string[] | undefined): Diagnostic {
  const { message, location } = fault;
  return {
    message,
    sqlState: 'sqlState' in fault ? fault.sqlState : undefined,
    location,
    sourceLine: location && lines?.[location.line - 1],
    length: fault instanceof CompileError ? fault.span.end - fault.span.start : 1,
  };
}

export function isError({ sqlState }: Diagnostic): boolean {
  return sqlState !== undefined;
}

/**
 * @example
 * reports.sql:2:8: No column is named nme. [42X04]
 *   2 | SELECT nme FROM pets
 *     |        ^^^
 */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { message, sqlState, location } = diagnostic;
  const place = location ? `${location.file}:${location.line}:${location.column}` : 'furlong';
  const headline = sqlState ? `${place}: ${message} [${sqlState}]` : `${place}: warning: ${message}`;
  return [printable(headline), ...markedLine(diagnostic)].join('\n');
}

export function markedLine({ location, sourceLine, length }: Diagnostic): string[] {
  if (!location || sourceLine === undefined) return [];
  const show = (from: number, to: number): string => printable(sourceLine.slice(from, to).replaceAll('\t', '    '));
  const start = location.column - 1;
  const end = start + Math.min(length, CONTEXT);
  const before = (start > CONTEXT ? '…' : '') + show(Math.max(0, start - CONTEXT), start);
  const after = show(end, end + CONTEXT) + (sourceLine.length > end + CONTEXT ? '…' : '');
  const marks = ' '.repeat(widthOf(before)) + '^'.repeat(Math.max(1, widthOf(show(start, end))));
  const number = String(location.line);
  return [`  ${number} | ${before}${show(start, end)}${after}`, `  ${' '.repeat(number.length)} | ${marks}`];
}
