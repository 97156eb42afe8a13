import { type CompileError, fault, type Span } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';

export function distinctNotOrderable(type: SqlType, span: Span): CompileError {
  return fault('X0X67', span, `DISTINCT cannot tell values of ${typeName(type)} apart.`);
}

export function unsupportedInWindow(clause: string, span: Span): CompileError {
  return fault('0A000', span, `An aggregate with OVER cannot take ${clause}.`);
}

export function changingFraction(name: string, span: Span): CompileError {
  return fault('42Y36', span, `The fraction of ${name} cannot depend on a column.`);
}
