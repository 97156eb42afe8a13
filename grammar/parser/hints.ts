import { distance } from 'fastest-levenshtein';
import { wordSet, wordType } from '../lexer/keywords.js';
import type { Token } from '../lexer/token.js';

/** By the token before the fault and the one at it: habits from other dialects, and common slips. */
const HINTS: ReadonlyMap<string, string> = new Map([
  ['= =', 'Equality is written ='],
  ['TOP ', 'Limit the rows with FETCH FIRST n ROWS ONLY at the end'],
  ['DISTINCT ON', 'In place of DISTINCT ON, keep the rows whose ROW_NUMBER() is 1'],
  ['CREATE OR', 'In place of OR REPLACE, drop the object first'],
  [', FROM', 'The last comma is one too many'],
  [', WHERE', 'The last comma is one too many'],
  [', )', 'The last comma is one too many'],
]);

/** Reserved words that nobody means as a name. */
const STRUCTURAL_WORDS = wordSet('AND ANY AS BETWEEN DISTINCT HAVING IN IS JOIN NOT ON OR SELECT THEN UNION WHERE');

/** A misspelt keyword is often read as an alias, so that the parser stops only at the token after it. */
const CLAUSE_KEYWORDS = [...wordSet('FROM WHERE GROUP HAVING ORDER LIMIT JOIN UNION VALUES')];

function isMisspelling(word: string, keyword: string): boolean {
  if (!/^[A-Z]{4,}$/.test(keyword) || Math.abs(word.length - keyword.length) > 1) return false;
  const edits = distance(word, keyword);
  return edits === 1 || (edits === 2 && [...word].sort().join() === [...keyword].sort().join());
}

function spellingHint(token: Token | undefined, keywords: readonly string[]): string | undefined {
  if (token?.type !== 'name') return undefined;
  const meant = keywords.find((keyword) => isMisspelling(token.text, keyword));
  return meant && `Perhaps ${token.value} should be ${meant}`;
}

function reservedWordHint(token: Token | undefined, expected: readonly string[]): string | undefined {
  if (token?.type !== 'reserved' || STRUCTURAL_WORDS.has(token.text)) return undefined;
  const isAlwaysReserved = wordType(token.text, 'furlong') === 'reserved';
  const named = isAlwaysReserved ? /^an? (name|expression|table)$/ : /^an? (name|expression|table|alias)$/;
  if (!expected.some((text) => named.test(text))) return undefined;
  const where = isAlwaysReserved ? '' : ' in the Derby dialect';
  return `${token.text} is reserved${where}: as a name it needs double quotes`;
}

/** A sentence on the likely cause of a syntax error at `token`, if one suggests itself. */
export function hintAt(
  token: Token | undefined,
  previous: Token | undefined,
  expected: readonly string[],
): string | undefined {
  return (
    HINTS.get(`${previous?.text} ${token?.text}`) ??
    spellingHint(token, expected) ??
    spellingHint(previous, CLAUSE_KEYWORDS) ??
    reservedWordHint(token, expected)
  );
}
