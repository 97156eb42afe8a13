import { nestedTooDeeply } from '../errors.js';
import { MAX_DEPTH } from '../limits.js';
import { wordSet } from './keywords.js';
import type { Token } from './token.js';

const OPENING = wordSet('( [ { CASE');
const CLOSING = wordSet(') ] } END');
const SIGNS = wordSet('+ -');
const FACTOR_OPERATORS = wordSet('* / % ||');
const CONNECTORS = wordSet('. :: -> ->>');
const SET_OPERATORS = wordSet('UNION EXCEPT');

/** The operators so far in the chains that are open within one pair of brackets. */
interface Chains {
  terms: number;
  factors: number;
  queries: number;
}

function isOperator(text: string): boolean {
  return SIGNS.has(text) || FACTOR_OPERATORS.has(text) || CONNECTORS.has(text);
}

/** A chain of arithmetic lasts as long as operands and operators alternate. */
function extend(chains: Chains, { text, type }: Token, previous: string): void {
  if (isOperator(previous) || CONNECTORS.has(text) || type === 'constants') return;
  if (FACTOR_OPERATORS.has(text)) return void chains.factors++;
  chains.factors = 0;
  chains.terms = SIGNS.has(text) ? chains.terms + 1 : 0;
  if (SET_OPERATORS.has(text)) chains.queries++;
}

/** Refuses the plain cases of a tree that would be too deep, without the time that it takes to parse them. */
export function checkNesting(tokens: readonly Token[]): void {
  if (tokens.length <= MAX_DEPTH) return;
  const outer: Chains[] = [];
  let chains: Chains = { terms: 0, factors: 0, queries: 0 };
  let prefixes = 0;
  let previous = '';
  for (const token of tokens) {
    const { text } = token;
    if (OPENING.has(text)) {
      outer.push(chains);
      chains = { terms: 0, factors: 0, queries: 0 };
    } else if (CLOSING.has(text)) chains = outer.pop() ?? chains;
    else extend(chains, token, previous);
    prefixes = text === 'NOT' || SIGNS.has(text) ? prefixes + 1 : 0;
    if (outer.length + prefixes > MAX_DEPTH || Math.max(chains.terms, chains.factors, chains.queries) > MAX_DEPTH) {
      throw nestedTooDeeply(token);
    }
    previous = text;
  }
}
