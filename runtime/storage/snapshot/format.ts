export const FORMAT = 'furlong-snapshot';
export const FORMAT_VERSION = 1;

export interface SavedTable {
  readonly path: readonly string[];
  readonly columns: readonly Readonly<{ name: string; type: string }>[];
  /** The identity column's next value, or null if it has none left. */
  readonly identity?: string | null;
  readonly rows: readonly (readonly unknown[])[];
}

type SavedSequence = Readonly<{ schema: string; name: string; next: string | null }>;

export interface SavedDatabase {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly tables: readonly SavedTable[];
  readonly sequences: readonly SavedSequence[];
  /** Whoever edits a snapshot on purpose removes this. */
  readonly checksum?: number;
}

/** 32-bit FNV-1a over the tables and sequences. Snapshots hold it, so the method is part of the format. */
export function checksumOf({ tables, sequences }: SavedDatabase): number {
  return absorb(0x811c9dc5, [tables, sequences]) >>> 0;
}

function absorb(hash: number, data: unknown): number {
  if (Array.isArray(data)) {
    for (const item of data) hash = absorb(hash, item);
    return absorbText(hash, ']');
  }
  if (typeof data === 'string') return absorbText(absorbText(hash, data), '"');
  if (typeof data !== 'object' || data === null) return absorbText(absorbText(hash, String(data)), ',');
  // Some JSON stores reorder keys.
  return absorb(
    hash,
    Object.entries(data).sort(([left], [right]) => (left < right ? -1 : 1)),
  );
}

function absorbText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
