import { type CompileError, fault, type Span } from '../../grammar/index.js';
import { SqlError } from '../../runtime/sql-error.js';

export function badArgument(name: string, expected: string): SqlError {
  return new SqlError('XJ081', `${name} must be ${expected}.`);
}

export function misspeltOption(name: string, hint: string): SqlError {
  return new SqlError('XJ081', `There is no option '${name}'.${hint}`);
}

export function tooComplex(span: Span): CompileError {
  return fault('54001', span, 'The statement is too complex to compile.');
}

export function badExportName(name: string, span: Span): CompileError {
  const message = `'${name}' cannot be the name of a statement: it must be a JavaScript identifier that is not reserved.`;
  return fault('42602', span, message);
}

export function exportNameTaken(name: string, span: Span): CompileError {
  return fault('42710', span, `The module already exports '${name}'.`);
}

export function nameNeeded(span: Span): CompileError {
  const message = "The file has several statements, so this one needs a name: write '-- name: x' above it.";
  return fault('42602', span, message);
}

export function needsConnection(what: string, span: Span): CompileError {
  return fault('0A000', span, `${what} needs a connection, and cannot be precompiled.`);
}

export function seedWithParameters(span: Span): CompileError {
  const message = "Seed data cannot have parameters. To export the statement, write '-- name: x' above it.";
  return fault('07000', span, message);
}

export function noPlan(span: Span): CompileError {
  return fault('0A000', span, 'Only a query or a change to data has a plan.');
}

export function nameIgnored(name: string, span: Span): Readonly<{ message: string; span: Span }> {
  return { message: `Nothing is exported as '${name}': only a query or a change to data can be.`, span };
}
