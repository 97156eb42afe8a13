import type { ScriptPiece } from '../../../grammar/index.js';
import { wordSet } from '../../../grammar/lexer/keywords.js';
import { clausesOf, isLiteral, type Tokens } from './clauses.js';

/** What a parameter stands for: the value at a `position` of a row, or else a literal within an expression. */
export type Item = Readonly<{ tokens: Tokens; position?: number }>;

export interface LiteralInsert {
  readonly piece: ScriptPiece;
  /** The statement with one row, of parameters. */
  readonly template: string;
  /** The items that the parameters stand for. */
  readonly rows: readonly (readonly Item[])[];
}

const VARIABLE_WORDS = /^(DEFAULT|SELECT|NEXT|CURRENT(_\w+)?)$/;
const COMPARISONS = wordSet('= <> != < <= > >=');
const AFTER_OPERAND = wordSet(') , AND OR');

/** A function without arguments, such as NOW(), is not taken for a constant either. */
function isVariable(item: Tokens): boolean {
  return item.some(({ text }, i) =>
    text === ')' ? item[i - 1]?.text === '(' : text !== '' && VARIABLE_WORDS.test(text),
  );
}

/** Recognizes an INSERT whose literals can be parameters, such as `INSERT INTO t (a, b) VALUES (1, 'x'), ...`. */
export function asLiteralInsert(piece: ScriptPiece): LiteralInsert | undefined {
  const clauses = clausesOf(piece.tokens);
  if (!clauses || clauses.rows.some((row) => row.some((item) => item.length === 0))) return undefined;
  const { head, rows: written, tail } = clauses;
  const isSelect = head[head.length - 1].text === 'SELECT';
  const isConstant = isSelect ? isLiteral : (item: Tokens): boolean => !isVariable(item);
  // Every row of one statement must see the same clock and the same tables.
  const [first] = written;
  const isDefault = (item: Tokens): boolean => item.length === 1 && item[0].text === 'DEFAULT';
  const isAlike = (row: readonly Tokens[]): boolean =>
    row.length === first.length && row.every((item, i) => (isDefault(first[i]) ? isDefault : isConstant)(item));
  if (written.length > 1 && (tail.length > 0 || !written.every(isAlike))) return undefined;

  const items: Item[] = [];
  const markers = first.map((tokens, position) => {
    if (!isConstant(tokens)) return withMarkers(piece, tokens, items);
    items.push({ tokens, position });
    return '?';
  });
  const row = isSelect ? markers.join(', ') : `(${markers.join(', ')})`;
  const start = piece.sql.slice(0, head[head.length - 1].end - piece.span.start);
  return {
    piece,
    template: tail.length === 0 ? `${start} ${row}` : `${start} ${row} ${withMarkers(piece, tail, items)}`,
    rows: written.map((values) =>
      items.map((item) =>
        item.position === undefined ? item : { tokens: values[item.position], position: item.position },
      ),
    ),
  };
}

/** The text of some tokens, with markers for the literals that are added to `items`. */
function withMarkers({ sql, span }: ScriptPiece, tokens: Tokens, items: Item[]): string {
  let text = '';
  let from = tokens[0].start;
  tokens.forEach((token, index) => {
    const marker = markerAt(tokens, index);
    if (marker === undefined) return;
    items.push({ tokens: [token] });
    text += sql.slice(from - span.start, token.start - span.start) + marker;
    from = token.end;
  });
  return text + sql.slice(from - span.start, tokens[tokens.length - 1].end - span.start);
}

/** A literal that is compared or added means what a parameter would. Elsewhere it may decide a type. */
function markerAt(tokens: Tokens, index: number): string | undefined {
  const { type, value } = tokens[index];
  if (index < 2 || (index + 1 < tokens.length && !AFTER_OPERAND.has(tokens[index + 1].text))) return undefined;
  const [left, operator] = [tokens[index - 2].text, tokens[index - 1].text];
  if (type === 'string') return COMPARISONS.has(operator) ? '?' : undefined;
  const isOperand =
    COMPARISONS.has(operator) || ((operator === '+' || operator === '-') && left !== ',' && left !== '(');
  return type === 'number' && isOperand && /^\d{1,9}$/.test(value) ? ' CAST(? AS INTEGER)' : undefined;
}
