import type { TableReference } from '../activation/contract.js';
import type { Reader } from '../activation/stored.js';
import type { Value } from '../values/types.js';
import type { PackedTable } from './contract.js';
import { newCounter, type Counter } from './counters.js';
import type { TableDefinition } from './definition.js';
import type { Engine } from './engine.js';
import { staleModule } from './errors.js';
import { RowStore } from './row-store.js';
import { settleIfIdle } from './statement.js';

/** Fewer gaps than this are not worth closing. */
const MIN_GAPS = 256;
/** An open cursor holds compaction up only this far, because it may have been abandoned. */
const MAX_GAPS_FOR_CURSOR = 2 ** 20;

/** The part of a table that DDL, loading and truncation replace as a whole. */
interface Contents {
  readonly definition: TableDefinition;
  /** Null for a table in the column layout, until something needs its rows or indexes. */
  store: RowStore | null;
  readonly packed: PackedTable | null;
  /** The caller's rows, if a connection reads those in place of its own. */
  readonly attached: unknown;
  readonly identity: Counter | null;
}

/** A table of a Database: what `db.tables.x` is. */
export class Table {
  readonly database: Engine;
  contents: Contents;
  /** Whether the database will look at its gaps when the transaction ends. */
  private untidy = false;
  /** With the rows that each began on. */
  private readonly readers = new Map<Reader, RowStore | null>();

  constructor(database: Engine, definition: TableDefinition) {
    this.database = database;
    const identity = definition.identity ? newCounter(definition.identity) : null;
    const store = new RowStore(definition);
    const packed = definition.layout?.pack(definition.columns, store.columns) ?? null;
    this.contents = { definition, store, packed, attached: undefined, identity };
  }

  get definition(): TableDefinition {
    return this.contents.definition;
  }

  get identity(): Counter | null {
    return this.contents.identity;
  }

  get data(): RowStore {
    return this.contents.store ?? this.unpack();
  }

  get size(): number {
    return this.contents.packed?.length ?? this.data.size;
  }

  /** A named cursor is one until it is closed, even if it has run out of rows. */
  get activeReaders(): Reader[] {
    return [...this.readers.keys()];
  }

  get isBeingRead(): boolean {
    return this.readers.size > 0;
  }

  checkSignature(reference: TableReference): void {
    if (reference.signature !== this.contents.definition.signature) throw staleModule(reference);
  }

  openTable(reference: TableReference): RowStore {
    this.checkSignature(reference);
    return this.data;
  }

  addReader(reader: Reader): void {
    this.database.addReader(reader);
    if (this.readers.has(reader)) return;
    this.readers.set(reader, this.contents.store);
    reader.onClose(() => {
      this.readers.delete(reader);
      this.noteGaps();
      settleIfIdle(this.database);
    });
  }

  /** Whether the positions that a reader has seen still mean the same rows. */
  isReadBy(reader: Reader): boolean {
    return this.readers.get(reader) === this.data;
  }

  /** Replaces part of the contents, undoably. */
  change(changes: Partial<Contents>): void {
    this.database.log.record(putBack, this as Table, this.contents);
    this.contents = { ...this.contents, ...changes };
  }

  /** Replaces the rows, undoably. */
  setRows(columns?: readonly Value[][]): void {
    const { definition } = this;
    const store = new RowStore(definition, columns);
    this.change({ store, packed: definition.layout?.pack(definition.columns, store.columns) ?? null });
  }

  /** Frees what a table in the column layout holds besides its typed arrays. */
  dropUnpacked(): void {
    if (this.contents.packed) this.contents.store = null;
  }

  /** Asks for gaps to be closed once they outnumber the rows, when the deletes that made them have paid for it. */
  noteGaps(): void {
    if (this.untidy || !isSparse(this.contents.store)) return;
    this.untidy = true;
    this.database.untidy.push(this);
  }

  /** Closes the gaps, unless a reader relies on positions. The undo log must be empty. */
  compact(): void {
    this.untidy = false;
    if (!isSparse(this.contents.store)) return;
    const { data } = this;
    for (const { cursor } of this.readers.keys()) {
      if (!cursor || cursor.name !== undefined || data.length - data.size < MAX_GAPS_FOR_CURSOR) return;
    }
    this.contents.store = new RowStore(this.definition, data.copyColumns());
  }

  private unpack(): RowStore {
    const { definition, packed } = this.contents;
    const columns = packed ? definition.layout?.unpack(definition.columns, packed) : undefined;
    return (this.contents.store = new RowStore(definition, columns));
  }
}

function isSparse(store: RowStore | null): boolean {
  return store !== null && store.length > 2 * store.size + MIN_GAPS;
}

function putBack(table: Table, contents: Contents): void {
  table.contents = contents;
}
