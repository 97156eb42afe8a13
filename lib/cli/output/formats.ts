import { isBinary, isNumeric } from '../../../runtime/values/index.js';
import type { Field } from '../../../runtime/values/types.js';
import { printable, widthOf } from '../../files/printable.js';
import { type Row, rowToJson, toText } from './values.js';

/** The text before the rows, for each of them, and after them. */
export interface Format {
  readonly head: string;
  row(row: Row, index: number): string;
  tail(count: number): Iterable<string>;
}

/** What a spreadsheet takes for the start of a formula, in full-width forms too. */
const FORMULA = /^(?:[\t\r]|\s*[-=+@\uFF0D\uFF1D\uFF0B\uFF20])/;

export function jsonFormat(columns: readonly Field[], quoteExact: boolean): Format {
  return {
    head: '[',
    row: (row, index) => `${index > 0 ? ',' : ''}\n  ${printable(rowToJson(row, columns, quoteExact))}`,
    tail: (count) => [count > 0 ? '\n]\n' : ']\n'],
  };
}

export function jsonLinesFormat(columns: readonly Field[], quoteExact: boolean): Format {
  return { head: '', row: (row) => `${printable(rowToJson(row, columns, quoteExact))}\n`, tail: () => [] };
}

/** NULL is an empty field, and empty text is `""`. */
export function csvFormat(
  columns: readonly Field[],
  { allowFormulas, forScreen }: Readonly<{ allowFormulas: boolean; forScreen: boolean }>,
): Format {
  const field = (text: string): string => {
    const inert = !allowFormulas && FORMULA.test(text) ? `'${text}` : text;
    const shown = forScreen ? printable(inert) : inert;
    return /[",;\t\r\n]|^\s|\s$|^$/.test(shown) ? `"${shown.replaceAll('"', '""')}"` : shown;
  };
  const cell = (value: unknown, { type }: Field): string => {
    if (value === null) return '';
    return isNumeric(type) || isBinary(type) ? toText(value, type) : field(toText(value, type));
  };
  return {
    head: `${columns.map(({ key }) => field(key)).join()}\n`,
    row: (row) => `${columns.map((column) => cell(row[column.key], column)).join()}\n`,
    tail: () => [],
  };
}

/** The widths depend on every row, so it is all printed at the end. */
export function tableFormat(columns: readonly Field[]): Format {
  const names = columns.map(({ key }) => printable(key));
  const widths = names.map(widthOf);
  const rows: string[][] = [];
  const line = (cells: readonly string[]): string => {
    const padded = cells.map((cell, i) => {
      const padding = ' '.repeat(widths[i] - widthOf(cell));
      return isNumeric(columns[i].type) ? padding + cell : cell + padding;
    });
    return `${padded.join('  ').trimEnd()}\n`;
  };
  return {
    head: '',
    row(row) {
      const cells = columns.map(({ key, type }) => (row[key] === null ? 'NULL' : printable(toText(row[key], type))));
      cells.forEach((cell, i) => (widths[i] = Math.max(widths[i], widthOf(cell))));
      rows.push(cells);
      return '';
    },
    *tail() {
      yield line(names);
      yield line(widths.map((width) => '─'.repeat(width)));
      for (const cells of rows) yield line(cells);
    },
  };
}
