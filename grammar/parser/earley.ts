import nearley from 'nearley';
import { tooAmbiguous } from '../errors.js';
import type { Token } from '../lexer/token.js';
import { MAX_PARSER_STATES } from '../limits.js';
import { rules } from '../rules.generated.js';
import { Derivation } from './evaluate.js';
import { Predictions } from './predictions.js';
import { only, type Rule } from './rule.js';
import { CLASSIFIED_WORDS } from './terminals.js';

/** A rule that has matched up to `dot`, starting at the token `reference`. */
export interface ParserState {
  readonly rule: nearley.Rule;
  readonly dot: number;
  readonly reference: number;
}

/** Every way to read the tokens, or else the index of the token that fits none and the states before it. */
export type Recognition =
  Readonly<{ derivations: readonly Derivation[] }> | Readonly<{ failedAt: number; states: readonly ParserState[] }>;

const MAX_SHAPES = 100;
const MAX_SHAPE_LENGTH = 500;

function toNearleyRule(rule: Rule): nearley.Rule {
  const passesThrough =
    Object.is(rule.action, only) && rule.symbols.length === 1 && typeof rule.symbols[0] === 'string';
  const postprocess = passesThrough ? only : (children: (Derivation | Token)[]) => new Derivation(rule, children);
  return new nearley.Rule(rule.name, [...rule.symbols], postprocess as nearley.Postprocessor);
}

export const grammar = new nearley.Grammar(rules.map(toNearleyRule));
export const predictions = new Predictions(grammar.rules, CLASSIFIED_WORDS);

/** Stands in for nearley's lexer, and as it hands over a token, narrows the grammar to suit the one after. */
class TokenFeed {
  readonly grammar: nearley.Grammar = Object.create(grammar);
  parser: StatementParser | undefined;
  #position = 0;

  constructor(readonly tokens: readonly Token[]) {
    this.grammar.start = 'statement';
    this.#lookAhead();
  }

  next(): Token | undefined {
    const token = this.tokens[this.#position++];
    if (token && this.parser && this.parser.states.length > MAX_PARSER_STATES) throw tooAmbiguous(token);
    this.#lookAhead();
    return token;
  }

  #lookAhead(): void {
    const token = this.tokens[this.#position];
    this.grammar.byName = token ? predictions.before(token) : predictions.atEnd;
  }

  reset(): void {}
  save(): void {}
}

class StatementParser extends nearley.Parser {
  declare readonly table: readonly Readonly<{ states: readonly ParserState[] }>[];
  failed = false;

  get states(): readonly ParserState[] {
    return this.table[this.current]?.states ?? [];
  }

  /** nearley's own report is long and slow to build. */
  reportError(): string {
    this.failed = true;
    return '';
  }

  reportLexerError(error: unknown): never {
    throw error;
  }
}

export function recognize(tokens: readonly Token[]): Recognition {
  const feed = new TokenFeed(tokens);
  const parser = new StatementParser(feed.grammar, { lexer: feed as unknown as nearley.Lexer });
  feed.parser = parser;
  try {
    const derivations: Derivation[] = parser.feed('').results;
    if (derivations.length > 0) return { derivations };
  } catch (error) {
    if (!parser.failed) throw error;
  }
  return { failedAt: parser.current, states: parser.states };
}

/** The statements of a script often differ only in names and values, as its INSERTs do, and are then recognized once. */
export class ShapeCache {
  readonly #byShape = new Map<string, Recognition>();

  recognize(tokens: readonly Token[]): Recognition {
    if (tokens.length > MAX_SHAPE_LENGTH) return recognize(tokens);
    const shape = tokens.map((token) => token.type + predictions.keywordOf(token)).join(' ');
    const recognition = this.#byShape.get(shape) ?? recognize(tokens);
    if (this.#byShape.size >= MAX_SHAPES) this.#byShape.clear();
    this.#byShape.set(shape, recognition);
    return recognition;
  }
}
