import type nearley from 'nearley';
import type { Token } from '../lexer/token.js';
import type { GrammarSymbol, TokenClass } from './rule.js';

/** The rules to predict for each nonterminal, in the form of nearley's `Grammar.byName`. */
export type PredictionTable = Record<string, nearley.Rule[]>;

function findNullable(rules: readonly nearley.Rule[]): Set<GrammarSymbol> {
  const nullable = new Set<GrammarSymbol>();
  for (let size = -1; size !== nullable.size;) {
    size = nullable.size;
    for (const rule of rules) if (rule.symbols.every((symbol) => nullable.has(symbol))) nullable.add(rule.name);
  }
  return nullable;
}

function addTo<Key>(groups: Map<Key, nearley.Rule[]>, key: Key, rule: nearley.Rule): void {
  const group = groups.get(key);
  if (group) group.push(rule);
  else groups.set(key, [rule]);
}

/**
 * An Earley parser predicts every rule of a nonterminal that it wants, and most of them die at the next token.
 * These tables hold only the rules that can start with a given token or be empty, which saves most of the work.
 */
export class Predictions {
  readonly nullable: ReadonlySet<GrammarSymbol>;
  readonly #emptyRules: readonly nearley.Rule[];
  readonly #byFirstLiteral = new Map<string, nearley.Rule[]>();
  readonly #byFirstClass = new Map<TokenClass, nearley.Rule[]>();
  readonly #byFirstNonterminal = new Map<string, nearley.Rule[]>();
  readonly #keywords: Set<string>;
  /** By a token's type and keyword. Filled on demand, since a process meets few of them. */
  readonly #tables = new Map<string, Map<string, PredictionTable>>();
  readonly atEnd: PredictionTable;

  constructor(rules: readonly nearley.Rule[], classifiedWords: readonly string[]) {
    this.nullable = findNullable(rules);
    this.#emptyRules = rules.filter((rule) => rule.symbols.every((symbol) => this.nullable.has(symbol)));
    this.#keywords = new Set(classifiedWords);
    for (const rule of rules) this.#index(rule);
    this.atEnd = this.#buildTable([]);
  }

  /** The token's text if the grammar tells it apart from others of its type, or else ''. */
  keywordOf({ text }: Token): string {
    return this.#keywords.has(text) ? text : '';
  }

  before(token: Token): PredictionTable {
    let tables = this.#tables.get(token.type);
    if (!tables) this.#tables.set(token.type, (tables = new Map()));
    const keyword = this.keywordOf(token);
    let table = tables.get(keyword);
    if (!table) {
      const byClass = [...this.#byFirstClass].flatMap(([tokenClass, rules]) => (tokenClass.test(token) ? rules : []));
      table = this.#buildTable([...byClass, ...(this.#byFirstLiteral.get(keyword) ?? [])]);
      tables.set(keyword, table);
    }
    return table;
  }

  #index(rule: nearley.Rule): void {
    let canBeFirst = true;
    for (const symbol of rule.symbols as GrammarSymbol[]) {
      if (typeof symbol !== 'string' && 'literal' in symbol) this.#keywords.add(symbol.literal);
      if (!canBeFirst) continue;
      if (typeof symbol === 'string') addTo(this.#byFirstNonterminal, symbol, rule);
      else if ('literal' in symbol) addTo(this.#byFirstLiteral, symbol.literal, rule);
      else addTo(this.#byFirstClass, symbol, rule);
      canBeFirst = this.nullable.has(symbol);
    }
  }

  #buildTable(startingRules: readonly nearley.Rule[]): PredictionTable {
    // A Set's iterator also visits what is added on the way.
    const viable = new Set(startingRules);
    for (const rule of viable) for (const parent of this.#byFirstNonterminal.get(rule.name) ?? []) viable.add(parent);
    for (const rule of this.#emptyRules) viable.add(rule);
    const table: PredictionTable = Object.create(null);
    for (const rule of viable) (table[rule.name] ??= []).push(rule);
    return table;
  }
}
