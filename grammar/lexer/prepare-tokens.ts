import type { Dialect } from '../syntax/index.js';
import { foldConstants } from './fold-constants.js';
import { INTERVAL_UNITS, wordSet } from './keywords.js';
import { isWord, type Token } from './token.js';

const AFTER_CURRENT = wordSet('DATE TIME TIMESTAMP SCHEMA SQLID ISOLATION ROW OF');
const BEFORE_FRAME_BOUND = wordSet('ROWS RANGE GROUPS BETWEEN AND');

function textAt(tokens: readonly Token[], index: number): string {
  return index >= 0 && index < tokens.length ? tokens[index].text : '';
}

/** Whether the token at `index` comes directly after a type such as `::INT`, `::VARCHAR(9)` or `::DECIMAL(9, 2)`. */
function followsCastType(tokens: readonly Token[], index: number): boolean {
  const previous = textAt(tokens, index - 1);
  const typeLengths = previous === ')' ? [4, 6] : previous === 'PRECISION' || previous === 'ARRAY' ? [2] : [1];
  return typeLengths.some((length) => textAt(tokens, index - length - 1) === '::');
}

/** Whether the neighbours of a word show it to be a keyword, where reading it as a name would parse too. */
function isKeywordHere(tokens: readonly Token[], index: number, word: string): boolean {
  const previous = textAt(tokens, index - 1);
  const next = textAt(tokens, index + 1);
  switch (word) {
    case 'CURRENT':
      return AFTER_CURRENT.has(next);
    case 'NEXT':
      return next === 'VALUE' && textAt(tokens, index + 2) === 'FOR';
    case 'ARRAY':
      return next === '[' || followsCastType(tokens, index);
    case 'LATERAL':
      return next === 'UNNEST' || (next === '(' && textAt(tokens, index + 2) === '(');
    case 'SAVEPOINT':
      return previous === 'TO' && textAt(tokens, 0) === 'ROLLBACK';
    case 'OUT':
    case 'INOUT':
      return (previous === '(' || previous === ',') && textAt(tokens, 1) === 'PROCEDURE';
    case 'PRECISION':
      return previous === 'DOUBLE' && textAt(tokens, index - 2) === '::';
    case 'UNBOUNDED':
      return (next === 'PRECEDING' || next === 'FOLLOWING') && BEFORE_FRAME_BOUND.has(previous);
    default:
      return previous === '' && textAt(tokens, index - 2) === 'INTERVAL' && INTERVAL_UNITS.has(word);
  }
}

function classifyWord(tokens: readonly Token[], index: number, dialect: Dialect): Token {
  const token = tokens[index];
  if (dialect !== 'derby' && (textAt(tokens, index - 1) === '.' || textAt(tokens, index + 1) === '.')) {
    return token.type === 'name' ? token : { ...token, type: 'name' };
  }
  return token.type === 'name' && isKeywordHere(tokens, index, token.text) ? { ...token, type: 'reserved' } : token;
}

/** Turns the tokens of a statement into the parser's input. Throws for one that is invalid. */
export function prepareTokens(tokens: readonly Token[], dialect: Dialect): Token[] {
  const prepared: Token[] = [];
  for (let index = 0; index < tokens.length;) {
    const token = tokens[index];
    if (token.fault) throw token.fault();
    const folded = token.text === '(' ? foldConstants(tokens, index) : undefined;
    prepared.push(folded ?? (isWord(token) ? classifyWord(tokens, index, dialect) : token));
    index += folded?.inner?.length ?? 1;
  }
  return prepared;
}
