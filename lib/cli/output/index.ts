import type { Field } from '../../../runtime/values/types.js';
import type { Screen } from '../terminal.js';
import { csvFormat, type Format, jsonFormat, jsonLinesFormat, tableFormat } from './formats.js';
import type { Row } from './values.js';

export interface OutputOptions {
  readonly format: 'table' | 'json' | 'jsonl' | 'csv';
  readonly allowFormulas?: boolean;
  /** In JSON, writes BIGINT and DECIMAL as strings. */
  readonly exactNumbers?: boolean;
  /** Later rows are counted, but not printed. */
  readonly limit?: number;
}

const BATCH_LENGTH = 1 << 16;

/** Prints rows as they are produced, until nobody is reading. Returns their number. */
export function printRows(
  screen: Screen,
  columns: readonly Field[],
  options: OutputOptions,
  produce: (visit: (row: unknown) => boolean) => void,
): number {
  const format = formatOf(columns, options, screen);
  const { limit = Infinity } = options;
  let [batch, count] = [format.head, 0];
  const print = (text: string): boolean => {
    batch += text;
    if (batch.length < BATCH_LENGTH) return true;
    screen.write(batch);
    batch = '';
    return screen.writable;
  };
  produce((row) => count++ >= limit || print(format.row(row as Row, count - 1)));
  for (const text of format.tail(count)) if (!print(text)) break;
  if (screen.writable) screen.write(batch);
  return count;
}

function formatOf(columns: readonly Field[], options: OutputOptions, { isTTY = false }: Screen): Format {
  const { format, allowFormulas = false, exactNumbers = false } = options;
  if (format === 'table') return tableFormat(columns);
  if (format === 'csv') return csvFormat(columns, { allowFormulas, forScreen: isTTY });
  return (format === 'json' ? jsonFormat : jsonLinesFormat)(columns, exactNumbers);
}
