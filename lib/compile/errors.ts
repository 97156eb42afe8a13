import { CompileError, type Span } from '../../grammar/index.js';
import { SqlError } from '../../runtime/sql-error.js';

export function badArgument(name: string, expected: string): SqlError {
  return new SqlError('XJ081', `${name} must be ${expected}.`);
}

export function misspeltOption(name: string, hint: string): SqlError {
  return new SqlError('XJ081', `There is no option '${name}'.${hint}`);
}

export function tooComplex(span: Span): CompileError {
  return new CompileError({ sqlState: '54001', message: 'The statement is too complex to compile.', span });
}

export function badExportName(name: string, span: Span): CompileError {
  const message = `'${name}' cannot be the name of a statement: it must be a JavaScript identifier that is not reserved.`;
  return new CompileError({ sqlState: '42602', message, span });
}

export function exportNameTaken(name: string, span: Span): CompileError {
  return new CompileError({ sqlState: '42710', message: `The module already exports '${name}'.`, span });
}

export function nameNeeded(span: Span): CompileError {
  const message = "The file has several statements, so this one needs a name: write '-- name: x' above it.";
  return new CompileError({ sqlState: '42602', message, span });
}

export function needsConnection(what: string, span: Span): CompileError {
  return new CompileError({
    sqlState: '0A000',
    message: `${what} needs a connection, and cannot be precompiled.`,
    span,
  });
}

export function seedWithParameters(span: Span): CompileError {
  const message = "Seed data cannot have parameters. To export the statement, write '-- name: x' above it.";
  return new CompileError({ sqlState: '07000', message, span });
}

export function noPlan(span: Span): CompileError {
  return new CompileError({ sqlState: '0A000', message: 'Only a query or a change to data has a plan.', span });
}

export function nameIgnored(name: string, span: Span): Readonly<{ message: string; span: Span }> {
  return { message: `Nothing is exported as '${name}': only a query or a change to data can be.`, span };
}
