import { parse, type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { locationAt } from '../../grammar/compile-error.js';
import type { SourceFile } from '../compile/diagnostics.js';
import { badJson } from './errors.js';

export type JsonFault = Readonly<{ offset: number; problem: string }>;

/** Reads a file of settings, in which people leave comments and trailing commas. */
export function parseSettings({ fileName, text }: SourceFile): unknown {
  const fault = findJsonFault(text);
  if (fault) throw badJson(locationAt(text, fault.offset, fileName), fault.problem);
  return parse(text, [], { allowTrailingComma: true });
}

/** Says where JSON goes wrong, which `JSON.parse` does not always do. */
export function findJsonFault(text: string): JsonFault | undefined {
  let fault: JsonFault | undefined;
  const onError = (code: ParseErrorCode, offset: number, length: number): void => {
    const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
    const found = length > 0 ? ` at ${text.slice(offset, offset + Math.min(length, 40))}` : '';
    fault ??= { offset, problem: words.toLowerCase() + found };
  };
  visit(text, { onError }, { allowTrailingComma: true });
  return fault;
}
