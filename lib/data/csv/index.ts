import type { EncodedText } from '../../files/decode.js';
import { blocksOf } from '../blocks.js';
import { shortRow, totalsRow, wrongWidth } from '../errors.js';
import type { RawTable, ReadOptions } from '../options.js';
import { findLayout } from './layout.js';
import { type CsvRecord, readRecords } from './records.js';

const TOTALS = /^(grand |sub)?(totals?|totale|totaal|sum|summe|summa|gesamt)\s*:?$/i;

export function readCsv(source: EncodedText, options: ReadOptions, declared: readonly string[]): RawTable {
  const { delimiter, names, lastLineAbove } = findLayout(source, options, declared);
  const { name: file } = source;
  const named = names.findLastIndex((name) => name !== '') + 1 || names.length;
  let hasWarned = false;

  function checkWidth(record: CsvRecord): CsvRecord {
    const { line, cells } = record;
    const width = cells.length > names.length ? cells.findLastIndex((cell) => cell !== null) + 1 : cells.length;
    if (width > names.length || (cells.length === 1 && named > 2)) {
      throw wrongWidth(file, { line, text: cells.join(delimiter) }, width, names.length);
    }
    if (cells.length < named && !hasWarned) options.warn(shortRow(file, line, cells.length, named));
    hasWarned ||= cells.length < named;
    return record;
  }

  function* rows(): Generator<CsvRecord> {
    const { skipLast } = options;
    // A row waits here until it is known not to be one of the last.
    const waiting: CsvRecord[] = [];
    let count = 0;
    for (const record of readRecords(blocksOf(source, options.progress), delimiter, file)) {
      if (record.line <= lastLineAbove || waiting.push(record) <= (skipLast ?? 1)) continue;
      count++;
      yield checkWidth(waiting.shift() as CsvRecord);
    }
    if (skipLast !== undefined || waiting.length === 0) return;
    const [last] = waiting;
    const text = last.cells.find((cell) => cell !== null) ?? '';
    if (count > 1 && TOTALS.test(text)) throw totalsRow(file, { line: last.line, text });
    yield checkWidth(last);
  }

  return { names, delimiter, rows };
}
