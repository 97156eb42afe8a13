import type { TableData } from '../storage/contract.js';
import { propertyOf } from '../values/boundary/nested.js';
import type { Value } from '../values/types.js';
import type { Output, Source, TableReference } from './contract.js';
import { badCell, badSource, notARow, nullInRequiredColumn } from './errors.js';
import { entryAt, type MaybeStored } from './stored.js';

interface OpenSource extends Source {
  /** The number of the row at position 0. */
  offset: number;
  advance: () => boolean;
}

const NO_ROWS: readonly unknown[] = [];

const atEnd = (): boolean => false;

function sourceOf(table: TableReference, data: TableData | null, rows: readonly unknown[]): OpenSource {
  return { table, data, rows, length: data ? data.length : rows.length, offset: 0, advance: atEnd };
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/**
 * Opens a table. An iterable is read to its end, unless `out` is given to say that the table is scanned once. It then
 * gives a row per `advance()`, and is closed if the call ends early.
 */
export function openRows(sources: unknown, table: TableReference, out?: Output): Source {
  const entry = entryAt(sources, table.path);
  if (Array.isArray(entry)) return sourceOf(table, null, entry);
  const stored = entry as MaybeStored;
  if (stored?.openTable) return sourceOf(table, stored.openTable(table), NO_ROWS);
  if (!isIterable(entry)) throw badSource(table, entry);
  return out ? stream(table, entry, out) : sourceOf(table, null, [...entry]);
}

function stream(table: TableReference, iterable: Iterable<unknown>, out: Output): Source {
  const rows: unknown[] = [];
  const source = sourceOf(table, null, rows);
  const iterator = iterable[Symbol.iterator]();
  let finished: boolean | undefined;
  out.onClose(() => finished || iterator.return?.());
  source.offset = -1;
  source.advance = () => {
    if (finished) return false;
    // An iterator that throws has closed itself.
    finished = true;
    const next = iterator.next();
    finished = next.done;
    rows[0] = next.value;
    source.offset++;
    return !finished;
  };
  return source;
}

function rowNumber(source: Source, position: number): number {
  return (source as OpenSource).offset + position;
}

export function badRow(source: Source, position: number): never {
  throw notARow(source.table, rowNumber(source, position));
}

/** The slow path of reading a cell of the caller's rows. */
export function convertCell(
  source: Source,
  position: number,
  key: string,
  convert: (raw: unknown) => Value,
  nullable: boolean,
  raw: unknown,
): Value {
  const row = source.rows[position];
  // An array, such as an entry of a Map, would otherwise pass for a row of NULLs.
  if (raw === undefined && (typeof row !== 'object' || Array.isArray(row))) badRow(source, position);
  try {
    const value = typeof raw === 'function' || key === '__proto__' ? propertyOf(row as object, key) : raw;
    if (value !== null && value !== undefined) return convert(value);
    if (nullable) return null;
    throw nullInRequiredColumn();
  } catch (error) {
    throw badCell(source.table, rowNumber(source, position), key, error);
  }
}
