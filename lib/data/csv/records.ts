// Feeds csv-parse a few lines at a time, so that a table can pull its rows and each knows its line.
import { CsvError, parse } from 'csv-parse/sync';
import { countLines } from '../blocks.js';
import { unclosedQuote } from '../errors.js';
import type { RawRow } from '../options.js';

export type CsvRecord = RawRow<string>;

const BATCH_LENGTH = 2 ** 14;
/** A quote that is open for this long will never close. */
const MAX_RECORD_LENGTH = 2 ** 26;

/** The records that have any content. The last block must end with a line break. */
export function* readRecords(blocks: Iterable<string>, delimiter: string, file: string): Generator<CsvRecord> {
  let [text, line, openUpTo] = ['', 1, 0];
  for (const block of blocks) {
    text += block;
    if (text.length > MAX_RECORD_LENGTH) break;
    // A field that is open is not parsed again until a quote may have closed it.
    if (openUpTo > 0 && !text.includes('"', openUpTo)) continue;
    for (;;) {
      const whole = text.lastIndexOf('\n') + 1;
      const batch = text.slice(0, text.indexOf('\n', Math.max(BATCH_LENGTH, 2 * openUpTo)) + 1 || whole);
      let end = 0;
      for (const fields of leadingRecords(batch, delimiter)) {
        const [start, lines] = [end, fields.reduce((count, field) => count + countLines(field), 1)];
        for (let i = 0; i < lines; i++) end = batch.indexOf('\n', end) + 1;
        if (lines > 1 && hasStrayQuote(fields, batch.slice(start, end))) throw unclosedQuote(file, line);
        if (fields.some(Boolean)) yield { line, cells: fields.map((field) => field || null) };
        line += lines;
      }
      openUpTo = end === 0 ? batch.length : 0;
      if (openUpTo === whole) break;
      text = text.slice(end);
    }
  }
  if (text !== '') throw unclosedQuote(file, line);
}

/** The records of whole lines, up to one that does not end within them. */
function leadingRecords(lines: string, delimiter: string, trim = true): string[][] {
  // Splitting is several times as fast as parsing.
  if (!lines.includes('"'))
    return lines
      .split('\n')
      .slice(0, -1)
      .map((line) => trimmed(line.split(delimiter)));
  // Hand-made files have spaces around their fields, and quotes in the middle of them.
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, trim };
  try {
    return parse(lines, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const sound = Number(error.records);
    if (sound > 0) return parse(lines, { ...options, to: sound });
    if (error.code === 'CSV_QUOTE_NOT_CLOSED' || !trim) return [];
    // When it trims, the parser refuses a field such as: "Big" Joe
    return leadingRecords(lines.slice(0, lines.indexOf('\n') + 1), delimiter, false).map(trimmed);
  }
}

function trimmed(fields: readonly string[]): string[] {
  return fields.map((field) => field.trim());
}

/** Whether a field of several lines was not properly quoted, and so has swallowed the rows after a lone quote. */
function hasStrayQuote(fields: readonly string[], written: string): boolean {
  return fields.some((field) => field.includes('\n') && !written.includes(`"${field.replaceAll('"', '""')}"`));
}
