// Finds a CSV file's separator and header from its first rows.
import { SqlError } from '../../../runtime/sql-error.js';
import type { EncodedText } from '../../files/decode.js';
import { blocksOf, countLines } from '../blocks.js';
import { readMoment } from '../cells/dates.js';
import { readNumeral } from '../cells/numbers.js';
import { headerLooksLikeData, titleSkipped, unitsSkipped } from '../errors.js';
import { looseName, type ReadOptions } from '../options.js';
import { type CsvRecord, readRecords } from './records.js';

/** The data is whatever follows the line `lastLineAbove`. */
export type Layout = Readonly<{ delimiter: string; names: readonly string[]; lastLineAbove: number }>;

const DELIMITERS = ['\t', ';', ',', '|'];
const UNIT = /^(?:-|\[[^\d"[{\]][^\]]*\]|\(\D.*\))$/;
const SAMPLE_SIZE = 100;

/** `declared` are the names of the table's columns, if it has been declared. */
export function findLayout(source: EncodedText, options: ReadOptions, declared: readonly string[]): Layout {
  const [start] = blocksOf(source);
  const forExcel = /^"?sep=(.)"?\n/i.exec(start)?.[1];
  const skip = options.skip ?? (forExcel ? 1 : 0);
  const sampleWith = (delimiter: string): CsvRecord[] => sampleOf(source, delimiter, skip);
  const delimiter =
    options.delimiter ?? forExcel ?? likeliestDelimiter(sampleWith, options.inputFormat === 'tsv' ? '\t' : ',');
  const sample = sampleWith(delimiter);
  if (sample.length === 0) return { delimiter, names: [], lastLineAbove: skip };
  if (options.header === false) {
    return { delimiter, names: sample[0].cells.map((_, i) => declared[i] ?? ''), lastLineAbove: skip };
  }

  const header = options.skip === undefined ? (namedHeader(sample, declared) ?? likeliestHeader(sample)) : sample[0];
  const { line, cells } = header;
  const names = cells.map((cell) => cell?.trim().replace(/\s+/g, ' ') ?? '');
  if (header !== sample[0]) options.warn(titleSkipped(source.name, line));
  // Years and dates do head columns, but not the first one.
  const value = names.find((name, i) => isValue(name) && (i === 0 || /^-?\d+[.,]\d+$/.test(name)));
  if (value && options.skip === undefined) options.warn(headerLooksLikeData(source.name, { line, text: value }));
  const next = options.skip === undefined && names.length > 1 ? sample.at(sample.indexOf(header) + 1) : undefined;
  const units = next?.cells.every((cell) => cell === null || UNIT.test(cell)) ? next : undefined;
  if (units) options.warn(unitsSkipped(source.name, units.line, line));
  return { delimiter, names, lastLineAbove: (units ?? header).line };
}

function sampleOf(source: EncodedText, delimiter: string, skip: number): CsvRecord[] {
  const sample: CsvRecord[] = [];
  try {
    for (const record of readRecords(blocksOf(source), delimiter, source.name)) {
      if (record.line > skip && sample.push(record) === SAMPLE_SIZE) break;
    }
  } catch (error) {
    // With the wrong separator quotes need not match. With the right one, reading the rows reports them.
    if (!(error instanceof SqlError)) throw error;
  }
  return sample;
}

/** The most common number of fields in the later rows, which a title does not reach. */
function usualWidth(sample: readonly CsvRecord[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of sample.slice((sample.length - 1) >> 1))
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The one that splits the most rows alike, or the first row most. */
function likeliestDelimiter(sampleWith: (delimiter: string) => CsvRecord[], otherwise: string): string {
  const candidates = DELIMITERS.map((delimiter) => {
    const sample = sampleWith(delimiter);
    const width = usualWidth(sample);
    const rows = width > 1 ? sample.filter(({ cells }) => cells.length === width).length : 0;
    const firstWidth = sample[0]?.cells.length ?? 0;
    return { delimiter, firstWidth, score: rows + (firstWidth > 1 ? sample.length : 0) };
  });
  const [best] = candidates.sort((a, b) => b.score - a.score || b.firstWidth - a.firstWidth);
  return best.score > 0 ? best.delimiter : otherwise;
}

function namedHeader(sample: readonly CsvRecord[], declared: readonly string[]): CsvRecord | undefined {
  const wanted = new Set(declared.map(looseName));
  const matches = sample.map(({ cells }) => cells.filter((cell) => cell && wanted.has(looseName(cell))).length);
  const most = Math.max(...matches);
  return most > 0 ? sample[matches.indexOf(most)] : undefined;
}

/** A title fills few of the table's columns. A header fills them all, or nearly so and has values below it. */
function likeliestHeader(sample: readonly CsvRecord[]): CsvRecord {
  const width = usualWidth(sample);
  const filled = sample.map(({ cells }) => cells.slice(0, width).filter((cell) => cell !== null).length);
  const most = Math.max(...filled);
  const full = filled.indexOf(most);
  const hasValues = ({ cells }: CsvRecord): boolean => cells.some((cell) => cell !== null && isValue(cell));
  const isNearlyFull = (record: CsvRecord, i: number): boolean => {
    if (hasValues(record) || sample[i + 1].line > record.line + 1 + countBreaks(record)) return false;
    const lacksOnlyFirst = filled[i] === most - 1 && record.cells[0] === null;
    return lacksOnlyFirst || (filled[i] > most / 2 && (hasValues(sample[i + 1]) || filled[i] === most - 1));
  };
  return sample.slice(0, full).find(isNearlyFull) ?? sample[full];
}

function countBreaks({ cells }: CsvRecord): number {
  return countLines(cells.join(''));
}

function isValue(text: string): boolean {
  return (
    (readNumeral(text, '.') ?? readNumeral(text, ',') ?? readMoment(text, 'dmy') ?? readMoment(text, 'mdy')) !==
    undefined
  );
}
