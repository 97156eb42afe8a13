import type { Token } from './token.js';

// Rows of VALUES and IN lists are most of a large statement. As single tokens they cost the parser next to nothing.

/** How many tokens the constant at `index` takes, or 0 if none is there. */
function constantLength(tokens: readonly Token[], index: number): number {
  const token = tokens[index];
  switch (token?.text) {
    case '':
      return token.type === 'number' || token.type === 'string' || token.type === 'parameter' || token.type === 'binary'
        ? 1
        : 0;
    case 'NULL':
    case 'TRUE':
    case 'FALSE':
      return 1;
    case '-':
      return tokens[index + 1]?.type === 'number' ? 2 : 0;
    case 'DATE':
    case 'TIME':
    case 'TIMESTAMP':
      return tokens[index + 1]?.type === 'string' ? 2 : 0;
    default:
      return 0;
  }
}

/** The index of the parenthesis that closes a list of constants opened at `open`, or -1 if there is no such list. */
function endOfList(tokens: readonly Token[], open: number): number {
  if (tokens[open]?.text !== '(') return -1;
  for (let index = open; ;) {
    const length = constantLength(tokens, index + 1);
    if (length === 0) return -1;
    index += length + 1;
    const separator = tokens[index]?.text;
    if (separator !== ',') return separator === ')' ? index : -1;
  }
}

/** The same for a run of such lists. One that anything but a comma follows could be part of an expression. */
function endOfRows(tokens: readonly Token[], open: number): number {
  let last = -1;
  for (let close = endOfList(tokens, open); close >= 0; close = endOfList(tokens, close + 2)) {
    if (close + 1 < tokens.length && tokens[close + 1].text !== ',') break;
    last = close;
  }
  return last;
}

function fold(type: 'constants' | 'constantRows', tokens: readonly Token[], open: number, close: number): Token {
  const { start, value } = tokens[open];
  return {
    type,
    text: '',
    value,
    start,
    end: tokens[close].end,
    inner: tokens.slice(open, close + 1),
    fault: undefined,
  };
}

/** The constants that start at `index` as one token, if they stand where only expressions can. */
export function foldConstants(tokens: readonly Token[], index: number): Token | undefined {
  const previous = tokens[index - 1]?.text;
  if (previous !== 'VALUES' && previous !== ',' && previous !== 'IN') return undefined;
  const rowsEnd = previous === 'VALUES' ? endOfRows(tokens, index) : -1;
  const listEnd = endOfList(tokens, index);
  if (rowsEnd > listEnd) return fold('constantRows', tokens, index, rowsEnd);
  return listEnd < 0 ? undefined : fold('constants', tokens, index, listEnd);
}
