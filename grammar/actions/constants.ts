import { spanOf, type Token } from '../lexer/token.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { permitNull } from './expressions.js';
import * as literals from './literals.js';

// These read the tokens that lexer/fold-constants.ts has folded into one.

function constant(previous: Token, token: Token, cx: Context): S.Expression {
  const span = spanOf(token);
  const prefix = previous.text;
  switch (token.type) {
    case 'number': {
      const number = literals.number(token.value, span, cx);
      return prefix === '-' ? literals.withSign(prefix, number, { start: previous.start, end: span.end }) : number;
    }
    case 'string': {
      const text = literals.string(token, cx);
      const isTyped = prefix === 'DATE' || prefix === 'TIME' || prefix === 'TIMESTAMP';
      return isTyped ? literals.datetime([prefix, text], { start: previous.start, end: span.end }, cx) : text;
    }
    case 'binary':
      return literals.binary([token], span, cx);
    case 'parameter':
      return literals.parameter(token, cx);
    default:
      if (token.text === 'NULL') return literals.nullLiteral(span, cx);
      return { kind: 'BooleanLiteral', value: token.text === 'TRUE', span };
  }
}

/** The items of the list that opens at `open`, and the index of its closing parenthesis. */
function readList(tokens: readonly Token[], open: number, cx: Context): { items: S.Expression[]; close: number } {
  const items: S.Expression[] = [];
  for (let index = open + 2; ; index++) {
    const { text } = tokens[index];
    if (text === ',' || text === ')') items.push(constant(tokens[index - 2], tokens[index - 1], cx));
    if (text === ')') return { items, close: index };
  }
}

export function list([{ inner = [] }]: readonly [Token], _: S.Span, cx: Context): S.Expression[] {
  return readList(inner, 0, cx).items;
}

export function rows([{ inner = [] }]: readonly [Token], _: S.Span, cx: Context): S.ValuesRow[] {
  const result: S.ValuesRow[] = [];
  for (let open = 0; open < inner.length;) {
    const { items, close } = readList(inner, open, cx);
    for (const item of items) permitNull(item, cx);
    result.push({ kind: 'ValuesRow', items, span: { start: inner[open].start, end: inner[close].end } });
    open = close + 2;
  }
  return result;
}
