import type { Token } from '../lexer/token.js';
import type { Span } from '../syntax/index.js';
import type { Context } from './context.js';

/** A class of tokens. `test` may look only at a token's `type`, and at its `text` where that is a keyword. */
export interface TokenClass {
  readonly description: string;
  readonly test: (token: Token) => boolean;
}

export type Terminal = TokenClass | Readonly<{ literal: string }>;

/** A string names a nonterminal. */
export type GrammarSymbol = string | Terminal;

/** Builds a rule's value from those of its symbols, leaving out the quoted ones. */
export type Action<Values, Result> = (values: Values, span: Span, context: Context) => Result;

export interface Rule {
  readonly name: string;
  readonly symbols: readonly GrammarSymbol[];
  readonly action: Action<unknown[], unknown>;
  /** For each symbol, whether the action is given its value. */
  readonly hasValue: readonly boolean[];
}

/** The generated rules call this with the types of their symbols, which is what makes the cast safe. */
export function rule<Values extends unknown[], Result>(
  name: string,
  symbols: readonly GrammarSymbol[],
  action: Action<Values, Result>,
): Rule {
  const hasValue = symbols.map((symbol) => typeof symbol === 'string' || 'test' in symbol);
  return { name, symbols, action: action as Action<unknown[], unknown>, hasValue };
}

export function only<Value>(values: readonly [Value]): Value {
  return values[0];
}

/** Actions run once, on the finished parse, so a list can grow in place. */
export function append<Item>([list, item]: readonly [Item[], Item]): Item[] {
  list.push(item);
  return list;
}

export function prepend<Item>([item, list]: readonly [Item, Item[]]): Item[] {
  list.unshift(item);
  return list;
}
