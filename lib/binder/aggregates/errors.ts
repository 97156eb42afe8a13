import { CompileError, type Span } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';

export function distinctNotOrderable(type: SqlType, span: Span): CompileError {
  return new CompileError({
    sqlState: 'X0X67',
    message: `DISTINCT cannot tell values of ${typeName(type)} apart.`,
    span,
  });
}

export function unsupportedInWindow(clause: string, span: Span): CompileError {
  return new CompileError({ sqlState: '0A000', message: `An aggregate with OVER cannot take ${clause}.`, span });
}

export function changingFraction(name: string, span: Span): CompileError {
  return new CompileError({ sqlState: '42Y36', message: `The fraction of ${name} cannot depend on a column.`, span });
}
