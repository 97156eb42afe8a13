// RFC 4180, and what hand-made files add to it: spaces around fields, and quotes in the middle of them.
// A table is filled by pulling rows, each with its line, which the CSV libraries offer only at a fraction of the speed.
import { countLines } from '../blocks.js';
import { unclosedQuote } from '../errors.js';
import type { RawRow } from '../options.js';

export type CsvRecord = RawRow<string>;

/** `end` is the offset after the record's last line. */
type Parsed = Readonly<{ cells: (string | null)[]; end: number }>;

/** A quote that is open for this long will never close. */
const MAX_RECORD_LENGTH = 2 ** 26;

/** The records that have any content. The last block must end with a line break. */
export function* readRecords(blocks: Iterable<string>, delimiter: string, file: string): Generator<CsvRecord> {
  let text = '';
  let line = 1;
  for (const block of blocks) {
    text += block;
    let start = 0;
    for (;;) {
      const record = parseRecord(text, start, delimiter);
      if (record === 'malformed') throw unclosedQuote(file, line);
      if (!record) break;
      if (record.cells.some((cell) => cell !== null)) yield { line, cells: record.cells };
      line += countLines(text.slice(start, record.end));
      start = record.end;
    }
    text = text.slice(start);
    if (text.length > MAX_RECORD_LENGTH) break;
  }
  if (text !== '') throw unclosedQuote(file, line);
}

/** Undefined if the text ends before the record does. */
function parseRecord(text: string, start: number, delimiter: string): Parsed | 'malformed' | undefined {
  const separator = delimiter.charCodeAt(0);
  const skipSpaces = (from: number): number => {
    let at = from;
    while (text.charCodeAt(at) === 32 && separator !== 32) at++;
    return at;
  };
  const cells: (string | null)[] = [];
  let lineEnd = text.indexOf('\n', start);
  for (let at = start; lineEnd >= 0;) {
    at = skipSpaces(at);
    let end = -1;
    if (text[at] === '"') {
      const close = closingQuote(text, at);
      if (close < 0) return undefined;
      const after = skipSpaces(close + 1);
      if (after === text.length) return undefined;
      if (text[after] === delimiter || text[after] === '\n') {
        cells.push(text.slice(at + 1, close).replaceAll('""', '"') || null);
        end = after;
        if (close > lineEnd) lineEnd = text.indexOf('\n', close);
      } else if (close > lineEnd) return 'malformed';
    }
    if (end < 0) {
      for (end = at; end < lineEnd && text.charCodeAt(end) !== separator;) end++;
      cells.push(text.slice(at, end).trim() || null);
    }
    if (end === lineEnd) return { cells, end: end + 1 };
    at = end + 1;
  }
  return undefined;
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
