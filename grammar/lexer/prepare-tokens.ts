import { nestedTooDeeply } from '../errors.js';
import { MAX_DEPTH } from '../limits.js';
import type { Dialect } from '../syntax/index.js';
import { INTERVAL_UNITS, wordSet } from './keywords.js';
import { isWord, type Token } from './token.js';

const OPENERS = wordSet('( [ {');
const CLOSERS = wordSet(') ] }');
const PREFIX_OPERATORS = wordSet('NOT + -');
const AFTER_CURRENT = wordSet('DATE TIME TIMESTAMP SCHEMA SQLID ISOLATION ROW OF');

/** Whether the neighbours of a word show it to be a keyword, where reading it as a name would parse too. */
function isKeywordHere(tokens: readonly Token[], index: number, word: string): boolean {
  const next = tokens[index + 1]?.text ?? '';
  switch (word) {
    case 'CURRENT':
      return AFTER_CURRENT.has(next);
    case 'NEXT':
      return next === 'VALUE' && tokens[index + 2]?.text === 'FOR';
    case 'ARRAY':
      return next === '[';
    case 'SAVEPOINT':
      return tokens[index - 1]?.text === 'TO' && tokens[0]?.text === 'ROLLBACK';
    case 'OUT':
    case 'INOUT':
      return (
        tokens[1]?.text === 'PROCEDURE' && tokens[0]?.text === 'CREATE' && /^[(,]$/.test(tokens[index - 1]?.text ?? '')
      );
    case 'LATERAL':
      return next === 'UNNEST';
    case 'PRECISION':
      return tokens[index - 1]?.text === 'DOUBLE' && tokens[index - 2]?.text === '::';
    case 'UNBOUNDED':
      return (
        (next === 'PRECEDING' || next === 'FOLLOWING') &&
        /^(ROWS|RANGE|GROUPS|BETWEEN|AND)$/.test(tokens[index - 1]?.text ?? '')
      );
    default:
      return tokens[index - 2]?.text === 'INTERVAL' && tokens[index - 1]?.text === '' && INTERVAL_UNITS.has(word);
  }
}

function classifyWord(tokens: readonly Token[], index: number, token: Token, dialect: Dialect): Token {
  if (dialect !== 'derby' && (tokens[index - 1]?.text === '.' || tokens[index + 1]?.text === '.')) {
    return token.type === 'name' ? token : { ...token, type: 'name' };
  }
  return token.type === 'name' && isKeywordHere(tokens, index, token.text) ? { ...token, type: 'reserved' } : token;
}

/** How many tokens the constant at `index` takes, or 0 if none is there. */
function constantLength(tokens: readonly Token[], index: number): number {
  const token = tokens[index];
  switch (token?.text) {
    case '':
      return token.type === 'number' || token.type === 'string' || token.type === 'parameter' ? 1 : 0;
    case 'NULL':
    case 'TRUE':
    case 'FALSE':
      return 1;
    case '-':
      return tokens[index + 1]?.type === 'number' ? 2 : 0;
    default:
      return 0;
  }
}

/** The index of the parenthesis that closes a list of constants opened at `open`, or -1 if it is not such a list. */
function endOfConstants(tokens: readonly Token[], open: number): number {
  for (let index = open; ;) {
    const length = constantLength(tokens, index + 1);
    if (length === 0) return -1;
    index += length + 1;
    const separator = tokens[index]?.text;
    if (separator !== ',') return separator === ')' ? index : -1;
  }
}

/** Rows of VALUES and IN lists are most of a large statement, and as single tokens they cost the parser little. */
function foldConstants(tokens: readonly Token[], index: number, open: Token): Token | undefined {
  const previous = tokens[index - 1]?.text;
  if (previous !== 'VALUES' && previous !== ',' && previous !== 'IN') return undefined;
  const closeIndex = endOfConstants(tokens, index);
  const close = closeIndex < 0 ? undefined : tokens[closeIndex];
  return close && { ...open, type: 'constants', text: '', end: close.end, inner: tokens.slice(index + 1, closeIndex) };
}

/** Turns the tokens of a statement into the parser's input, and refuses what it need not try. */
export function prepareTokens(tokens: readonly Token[], dialect: Dialect): Token[] {
  const prepared: Token[] = [];
  let depth = 0;
  let prefixes = 0;
  for (let index = 0, token = tokens[0]; token; token = tokens[++index]) {
    if (token.fault) throw token.fault();
    const folded = token.text === '(' ? foldConstants(tokens, index, token) : undefined;
    if (folded?.inner) {
      prepared.push(folded);
      index += folded.inner.length + 1;
      continue;
    }
    if (OPENERS.has(token.text)) depth += 1;
    else if (CLOSERS.has(token.text)) depth -= 1;
    prefixes = PREFIX_OPERATORS.has(token.text) ? prefixes + 1 : 0;
    if (depth + prefixes > MAX_DEPTH) throw nestedTooDeeply(token);
    prepared.push(isWord(token) ? classifyWord(tokens, index, token, dialect) : token);
  }
  return prepared;
}
