import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { FILE_NAMES } from '../protocol.js';
import { evaluateModule, type Module } from './modules.js';
import { InputError } from './problems.js';

/** Data can be slow to make, and it changes less often than the query. */
let lastData: Readonly<{ text: string; module: Module }> | undefined;

export function loadData(text: string): Module {
  try {
    if (lastData?.text !== text) lastData = { text, module: evaluateModule(text, {}, FILE_NAMES.data) };
    return lastData.module;
  } catch (error) {
    // acorn adds an offset to its errors.
    if (!(error instanceof SyntaxError && 'pos' in error && typeof error.pos === 'number')) throw error;
    const message = error.message.replace(/ \(\d+:\d+\)$/, '.');
    throw new InputError(message, { input: 'data', start: error.pos, end: error.pos + 1 });
  }
}

export function readParameters(text: string): unknown {
  const errors: ParseError[] = [];
  const params: unknown = parse(text, errors, { allowEmptyContent: true, allowTrailingComma: true });
  if (errors.length === 0) return params;
  const [{ error, offset, length }] = errors;
  const fault = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new InputError(`The parameters are not JSON: ${fault}.`, {
    input: 'params',
    start: offset,
    end: offset + length,
  });
}
