import type { ScriptPiece } from '../../../grammar/index.js';
import type { Token } from '../../../grammar/lexer/token.js';

/** One value of a row, and its place in the row. */
export type Item = Readonly<{ tokens: readonly Token[]; position: number }>;

export interface LiteralInsert {
  readonly piece: ScriptPiece;
  /** The statement with one row, of parameters. */
  readonly template: string;
  /** The items that the parameters stand for. */
  readonly rows: readonly (readonly Item[])[];
}

/** An item with one of these words is not a constant, and stays in the template as it is written. */
const VARIABLE_WORDS = /^(DEFAULT|SELECT|NEXT|CURRENT(_\w+)?)$/;

function isVariable({ text }: Token): boolean {
  return text !== '' && VARIABLE_WORDS.test(text);
}

/** Recognizes `INSERT INTO table [(columns)] VALUES (constants), ...` by its tokens alone. */
export function asLiteralInsert(piece: ScriptPiece): LiteralInsert | undefined {
  const { tokens, sql, span } = piece;
  const keyword = tokens[0].text === 'INSERT' ? tokens.findIndex(({ text }) => text === 'VALUES') : -1;
  if (keyword < 0 || tokens.slice(0, keyword).some(isVariable) || tokens.some(({ type }) => type === 'parameter')) {
    return undefined;
  }
  const written = splitRows(tokens, keyword + 1);
  if (!written) return undefined;
  const textOf = (first: Token, last: Token): string => sql.slice(first.start - span.start, last.end - span.start);
  const markerOf = (item: readonly Token[]): string =>
    item.some(isVariable) ? textOf(item[0], item[item.length - 1]) : '?';
  const markers = written[0].map(markerOf);
  const isAlike = (row: readonly Token[][]): boolean =>
    row.length === markers.length && row.every((item, i) => markerOf(item) === markers[i]);
  // Every row of one statement must see the same clock and the same tables.
  if (!written.every(isAlike) || (written.length > 1 && markers.some((marker) => !/^(\?|DEFAULT)$/i.test(marker)))) {
    return undefined;
  }
  const positions = [...markers.keys()].filter((position) => markers[position] === '?');
  return {
    piece,
    template: `${textOf(tokens[0], tokens[keyword])} (${markers.join(', ')})`,
    rows: written.map((row) => positions.map((position) => ({ tokens: row[position], position }))),
  };
}

/** The tokens of each item of each row, if the statement has nothing but rows from `start` on. */
function splitRows(tokens: readonly Token[], start: number): Token[][][] | undefined {
  const rows: Token[][][] = [];
  for (let at = start; tokens[at]?.text === '('; at += 2) {
    const row: Token[][] = [];
    let from = at + 1;
    for (let depth = 1; depth > 0;) {
      const text = tokens.at(++at)?.text;
      if (text === undefined) return undefined;
      if (text === '(' || text === '[') depth++;
      else if (text === ')' || text === ']') depth--;
      if (depth > 1 || (depth === 1 && text !== ',')) continue;
      row.push(tokens.slice(from, at));
      from = at + 1;
    }
    if (tokens[at].text !== ')') return undefined;
    rows.push(row);
    if (at === tokens.length - 1) return rows;
    if (tokens[at + 1].text !== ',') return undefined;
  }
  return undefined;
}
