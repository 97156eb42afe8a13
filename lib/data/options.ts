import type { Warning } from '../compile/diagnostics.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export type DecimalMark = '.' | ',';

/** What a data file may leave open. Each is named after its command-line option. */
export interface DataOptions {
  readonly inputFormat?: 'csv' | 'tsv' | 'json' | 'jsonl';
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** Further spellings of NULL. */
  readonly null?: readonly string[];
  /** False if the first row is data. */
  readonly header?: boolean;
  /** The number of lines above the header. */
  readonly skip?: number;
  /** The number of rows at the end that are not data. */
  readonly skipLast?: number;
}

export interface ReadOptions extends DataOptions {
  readonly warn: (warning: Warning) => void;
  /** Hears what share of the file has been read, from 0 to 1, in each pass over it. */
  readonly progress?: (share: number) => void;
}

/** A cell is null where it is empty. Those of a CSV file are strings. */
export type RawRow<Cell = unknown> = Readonly<{ line: number; cells: readonly (Cell | null)[] }>;

/** A file's rows before any type is given to them. */
export interface RawTable {
  /** Complete once the rows have been read. A column without a name is the empty string. */
  readonly names: readonly string[];
  /** Undefined for JSON. */
  readonly delimiter?: string;
  /** Reads the file again at each call. */
  rows(): Iterable<RawRow>;
}

/** A name without what people vary: case, spaces and punctuation. */
export function looseName(name: string): string {
  return name.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '') || name;
}
