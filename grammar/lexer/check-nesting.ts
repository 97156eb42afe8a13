import { nestedTooDeeply } from '../errors.js';
import { MAX_DEPTH } from '../limits.js';
import type { Token } from './token.js';

function isSign(token: Token | undefined): boolean {
  return token?.text === '+' || token?.text === '-';
}

/** Refuses the plain cases of a tree that would be too deep, without the time that it takes to parse them. */
export function checkNesting(tokens: readonly Token[]): void {
  let brackets = 0;
  let prefixes = 0;
  let terms = 0;
  tokens.forEach((token, index) => {
    const { text } = token;
    if (text === '(' || text === '[' || text === '{' || text === 'CASE') brackets += 1;
    else if (text === ')' || text === ']' || text === '}' || text === 'END') brackets -= 1;
    prefixes = text === 'NOT' || isSign(token) ? prefixes + 1 : 0;
    if (isSign(token)) terms = isSign(tokens[index - 2]) ? terms + 1 : 0;
    if (brackets + prefixes > MAX_DEPTH || terms > MAX_DEPTH) throw nestedTooDeeply(token);
  });
}
