// How activations talk to a Database without importing it, so that a query on arrays bundles no storage code.
import type { TableData } from '../storage/contract.js';
import type { Definition, Output, TableReference } from './contract.js';

/** A call that hands control to its caller between rows, when the tables that it reads may change. */
export interface Reader extends Pick<Output, 'onClose'> {
  /** Absent for `each`. */
  cursor?: CursorState;
}

export interface CursorState extends Pick<Definition<unknown>, 'sql' | 'updatable'> {
  readonly name: string | undefined;
  readonly params: unknown;
  /** The last position that was updated while the cursor stood on it. */
  updated?: number;
  /** Where the current row is in its table. Undefined before the first row and after the last. */
  position?: number;
  /** Whether the last row has been passed. */
  done?: boolean;
  /** Closes the cursor, and makes further reading throw `reason`, if given. */
  abort(reason?: Error): void;
}

/** Whatever may stand as `sources`, or as one of its entries. Only a Database and its tables have these methods. */
export type MaybeStored =
  | Partial<{
      findTable(path: readonly string[]): unknown;
      openTable(reference: TableReference): TableData;
      addReader(reader: Reader): void;
    }>
  | null
  | undefined;

/** Stands for `original`, and tells each stored table that is looked up about a reader. */
export interface WatchedSources {
  readonly original: unknown;
  findTable(path: readonly string[]): unknown;
}

export function entryAt(sources: unknown, path: readonly string[]): unknown {
  const stored = sources as MaybeStored;
  if (typeof stored?.findTable === 'function') return stored.findTable(path);
  let entry = sources;
  for (const key of path) entry = (entry as Record<string, unknown> | undefined)?.[key];
  return entry;
}

export function watchSources(sources: unknown, reader: Reader): WatchedSources {
  const announce = (entry: unknown): unknown => {
    const stored = entry as MaybeStored;
    if (typeof stored?.addReader === 'function') stored.addReader(reader);
    return entry;
  };
  return { original: announce(sources), findTable: (path) => announce(entryAt(sources, path)) };
}
