import { RUNTIME_VERSION } from '../../runtime/activation/version.js';
import { type Engine, newDatabase } from '../../runtime/storage/engine.js';
import { onUndo } from '../../runtime/storage/statement.js';
import type { Table as StoredTable } from '../../runtime/storage/table.js';
import { type Catalog, DEFAULT_SCHEMA, emptyCatalog, type Table } from '../catalog/index.js';
import type { Settings } from '../compile/options.js';
import type { Statistics } from '../optimizer/index.js';
import type { Host } from './host.js';
import type { Statement } from './statement.js';
import { OpenCursors } from './open-cursors.js';
import { StatementCache } from './statement-cache.js';
import { TemporaryTables } from './temporary-tables.js';

export type SessionSettings = Settings & Readonly<{ host: Host }>;

/** The state behind a connection. */
export class Session {
  readonly settings: SessionSettings;
  readonly database: Engine = newDatabase({ version: RUNTIME_VERSION, tables: [], sequences: [] });
  readonly cursors = new OpenCursors(this.database);
  readonly statements = new StatementCache<Statement>();
  readonly temporaryTables = new TemporaryTables(this);
  /** Replaced by DDL. The current schema is kept apart, since a rollback does not restore it. */
  catalog: Catalog = emptyCatalog('stored');
  /** What is known of the values in the tables. Their sizes are always the actual ones. */
  statistics: Statistics = {};
  #schema = DEFAULT_SCHEMA;

  constructor(settings: SessionSettings) {
    this.settings = settings;
  }

  get schema(): string {
    return this.#schema;
  }

  set schema(name: string) {
    if (name !== this.#schema) this.statements.clear();
    this.#schema = name;
  }

  /** The catalog as a statement sees it whose unqualified names are in `currentSchema`. */
  catalogIn(currentSchema: string): Catalog {
    return { ...this.catalog, currentSchema };
  }

  /** Undoable, so it belongs inside a statement. */
  replaceCatalog(catalog: Catalog): void {
    const old = this.catalog;
    this.catalog = catalog;
    onUndo(this.database, () => (this.catalog = old));
  }

  stored({ path }: Pick<Table, 'path'>): StoredTable {
    return this.database.tableAt(path) as StoredTable;
  }

  begin(): void {
    this.database.begin();
  }

  commit(): void {
    this.ending(() => this.database.commit());
  }

  rollback(): void {
    this.ending(() => this.database.rollback());
  }

  /** Runs something that may commit or roll back. */
  ending<Result>(work: () => Result): Result {
    try {
      return work();
    } finally {
      this.temporaryTables.settle();
    }
  }
}
