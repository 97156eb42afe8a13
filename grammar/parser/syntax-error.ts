import { distance } from 'fastest-levenshtein';
import type { CompileError } from '../compile-error.js';
import { excerpt, missingValue, syntaxError } from '../errors.js';
import { wordSet, wordType } from '../lexer/keywords.js';
import { isWord, type Token } from '../lexer/token.js';
import type { Dialect } from '../syntax/index.js';
import { grammar, type ParserState, predictions } from './earley.js';
import type { GrammarSymbol } from './rule.js';

const SHOWN_EXPECTATIONS = 6;
const EXPRESSION = 'an expression';
const OPERATOR = 'an operator';

/** Nonterminals that a message names as a whole, in place of the many tokens that can start them. */
const SUMMARIES: ReadonlyMap<string, string> = new Map([
  ...['expression', 'conjunction', 'negation', 'sum', 'product', 'unary', 'primary'].map(
    (name) => [name, EXPRESSION] as const,
  ),
  ['predicateTail', OPERATOR],
  ['dataType', 'a type'],
  ['simpleType', 'a type'],
  ['tableReference', 'a table'],
  ['tablePrimary', 'a table'],
  ['query', 'a query'],
  ['bareQuery', 'a query'],
]);
const OPERATORS = wordSet('+ - * / % || :: -> ->> [ . AND OR');

function describeLiteral(literal: string): string {
  return /^\w/.test(literal) ? literal : `'${literal}'`;
}

/** What could come next, innermost construct first, and the nonterminals that it would start. */
function expectations(states: readonly ParserState[]): { expected: string[]; wanted: Set<string> } {
  const expected = new Set<string>();
  const wanted = new Set<string>();

  function visit(symbols: readonly GrammarSymbol[], dot: number, continuesOperand: boolean): void {
    const symbol = symbols[dot];
    if (symbol === undefined) return;
    if (typeof symbol !== 'string') {
      if ('test' in symbol) expected.add(symbol.description);
      else expected.add(continuesOperand && OPERATORS.has(symbol.literal) ? OPERATOR : describeLiteral(symbol.literal));
      return;
    }
    if (!wanted.has(symbol)) {
      wanted.add(symbol);
      const summary = SUMMARIES.get(symbol);
      if (summary) expected.add(summary);
      else for (const rule of grammar.byName[symbol] ?? []) visit(rule.symbols, 0, continuesOperand);
    }
    if (predictions.nullable.has(symbol)) visit(symbols, dot + 1, continuesOperand);
  }

  const started = states.filter(({ dot }) => dot > 0);
  for (const { rule, dot } of started) visit(rule.symbols, dot, rule.symbols[0] === rule.name);
  if (started.length === 0) visit(['statement'], 0, false);
  for (const minor of ['--DERBY-PROPERTIES', "'{'", '(']) if (expected.size > 1) expected.delete(minor);
  return { expected: [...expected], wanted };
}

/** Closing marks come first, since they are what is most often missing. */
function listExpected(expected: readonly string[]): string {
  const rank = (text: string): number => (/^('[),\]]'|END|THEN|FROM|ON)$/.test(text) ? 0 : 1);
  const shown = expected.toSorted((a, b) => rank(a) - rank(b)).slice(0, SHOWN_EXPECTATIONS);
  if (shown.length < expected.length) return `${shown.join(', ')} or the like`;
  const last = shown.pop() ?? 'the end of the statement';
  return shown.length > 0 ? `${shown.join(', ')} or ${last}` : last;
}

function isMisspelling(word: string, keyword: string): boolean {
  if (keyword.length < 4 || Math.abs(word.length - keyword.length) > 1) return false;
  const edits = distance(word, keyword);
  return edits === 1 || (edits === 2 && [...word].sort().join() === [...keyword].sort().join());
}

/** A misspelt keyword is often read as an alias, so that the parser stops only at the token after it. */
const CLAUSE_KEYWORDS = ['FROM', 'WHERE', 'GROUP', 'HAVING', 'ORDER', 'LIMIT', 'JOIN', 'UNION', 'VALUES'];

function hint(token: Token | undefined, previous: Token | undefined, expected: readonly string[]): string {
  if (token?.type === 'reserved' && expected.some((text) => /^an? (name|expression|table)$/.test(text))) {
    const where = wordType(token.text, 'furlong') === 'reserved' ? '' : ' in the Derby dialect';
    return `. ${token.text} is reserved${where}: as a name it needs double quotes`;
  }
  const suspects = [
    { word: token, keywords: expected },
    { word: previous, keywords: CLAUSE_KEYWORDS },
  ];
  for (const { word, keywords } of suspects) {
    const meant = word?.type === 'name' && keywords.find((keyword) => isMisspelling(word.text, keyword));
    if (meant) return `. Perhaps ${word.value} should be ${meant}`;
  }
  return '';
}

function describeToken(token: Token | undefined): string {
  if (!token) return 'the end of the statement';
  if (token.type === 'properties') return '--DERBY-PROPERTIES';
  return isWord(token) || token.text === '' ? excerpt(token.value) : `'${token.value}'`;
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
  const { expected, wanted } = expectations(states);
  const found = describeToken(token);
  if (dialect === 'derby' && startsValue(tokens, index, wanted)) return missingValue(found, span);
  return syntaxError(`expected ${listExpected(expected)}, but found ${found}${hint(token, previous, expected)}`, span);
}
