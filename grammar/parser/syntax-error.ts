import type { CompileError } from '../compile-error.js';
import { excerpt, missingValue, syntaxError } from '../errors.js';
import type { Token } from '../lexer/token.js';
import type { Dialect } from '../syntax/index.js';
import type { ParserState } from './earley.js';
import { expectationsOf } from './expectations.js';
import { hintAt } from './hints.js';

const SHOWN_EXPECTATIONS = 5;

function listExpected(expected: readonly string[]): string {
  const shown = expected.slice(0, SHOWN_EXPECTATIONS);
  if (shown.length < expected.length) return `${shown.join(', ')} or the like`;
  const last = shown.pop() ?? 'the end of the statement';
  return shown.length > 0 ? `${shown.join(', ')} or ${last}` : last;
}

function describeToken(token: Token | undefined): string {
  if (!token) return 'the end of the statement';
  if (token.type === 'properties') return '--DERBY-PROPERTIES';
  return token.type === 'punctuation' || token.inner ? `'${token.value}'` : excerpt(token.value);
}

/** Whether the token at `index` stands where a row of VALUES, or an item of such a row after a comma, should start. */
function startsValue(tokens: readonly Token[], index: number, wanted: ReadonlySet<string>): boolean {
  if (wanted.has('valuesRow')) return true;
  if (tokens[index - 1]?.text !== ',' || !wanted.has('expression')) return false;
  for (let at = index - 1, depth = 0; at > 0; at--) {
    const text = tokens[at]?.text;
    if (text === ')') depth += 1;
    else if (text === '(') depth -= 1;
    else if (depth < 0 && text !== ',' && tokens[at]?.type !== 'constants') return depth === -1 && text === 'VALUES';
  }
  return tokens[0]?.text === 'VALUES';
}

/** The error for a parse that could not take the token at `index`, or that ended early. */
export function describeFailure(
  tokens: readonly Token[],
  index: number,
  states: readonly ParserState[],
  dialect: Dialect,
): CompileError {
  const [token, previous] = [tokens[index], tokens[index - 1]];
  const span = token ?? { start: previous?.end ?? 0, end: previous?.end ?? 0 };
  const { expected, wanted } = expectationsOf(states);
  const found = describeToken(token);
  if (dialect === 'derby' && startsValue(tokens, index, wanted)) return missingValue(found, span);
  const hint = hintAt(token, previous, expected);
  return syntaxError(`expected ${listExpected(expected)}, but found ${found}${hint ? `. ${hint}` : ''}`, span);
}
