import { wordSet } from '../lexer/keywords.js';
import { grammar, type ParserState, predictions } from './earley.js';
import type { GrammarSymbol } from './rule.js';

export interface Expectations {
  /** Descriptions of what could come next, the likeliest first. */
  readonly expected: readonly string[];
  /** The nonterminals that could start here. */
  readonly wanted: ReadonlySet<string>;
}

const EXPRESSION_LEVELS = wordSet('expression conjunction negation predicate sum product unary postfix nestable');

/** Nonterminals that a message names as a whole, in place of the many tokens that can start them. */
const SUMMARIES: ReadonlyMap<string, string> = new Map([
  ...[...EXPRESSION_LEVELS].map((name) => [name, 'an expression'] as const),
  ['dataType', 'a type'],
  ['tableReference', 'a table'],
  ['tablePrimary', 'a table'],
  ['rowCount', 'a row count'],
]);

/** What is most often missing, in that order. */
const LIKELY = [
  ...["')'", "']'", 'THEN', 'END', 'ON', "','", 'FROM', 'WHERE', 'JOIN', 'GROUP', 'ORDER'],
  ...['an expression', 'a name', 'SELECT', 'VALUES', 'INSERT', 'UPDATE', 'DELETE', 'CREATE', 'TABLE', 'VIEW', 'INDEX'],
];
/** What can follow almost anything, and so says little. */
const UNLIKELY = ['an operator', 'ARRAY', "'('", "'.'", "'['", "'{'"];

function rank(description: string): number {
  const likely = LIKELY.indexOf(description);
  return likely >= 0 ? likely : LIKELY.length + 1 + UNLIKELY.indexOf(description);
}

export function expectationsOf(states: readonly ParserState[]): Expectations {
  const expected = new Set<string>();
  const wanted = new Set<string>();

  function visit(symbols: readonly GrammarSymbol[], dot: number): void {
    const symbol = symbols.at(dot);
    if (symbol === undefined) return;
    if (typeof symbol !== 'string') {
      expected.add('test' in symbol ? symbol.description : symbol.literal.replace(/^\W+$/, "'$&'"));
      return;
    }
    if (!wanted.has(symbol)) {
      wanted.add(symbol);
      const summary = SUMMARIES.get(symbol);
      if (summary) expected.add(summary);
      else for (const rule of grammar.byName[symbol]) visit(rule.symbols, 0);
    }
    if (predictions.nullable.has(symbol)) visit(symbols, dot + 1);
  }

  // Predictions were narrowed to suit the token that failed, so they are made afresh from the rules under way.
  const started = states.filter(({ dot }) => dot > 0);
  for (const { rule, dot } of started) {
    const followsOperand = dot === 1 && rule.symbols.length > 1 && EXPRESSION_LEVELS.has(rule.symbols[0]);
    if (followsOperand && EXPRESSION_LEVELS.has(rule.name)) expected.add('an operator');
    else visit(rule.symbols, dot);
  }
  if (started.length === 0) visit(['statement'], 0);
  expected.delete('--DERBY-PROPERTIES');
  return { expected: [...expected].sort((a, b) => rank(a) - rank(b)), wanted };
}
