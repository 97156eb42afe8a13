import type { Reader } from '../activation/stored.js';
import { checkVersion } from '../activation/version.js';
import type { Exact } from '../values/types.js';
import { newCounter, type Counter } from './counters.js';
import type { SchemaDefinition, SequenceDefinition } from './definition.js';
import { cursorNameInUse, staleModule } from './errors.js';
import { restoreSnapshot } from './snapshot/restore.js';
import { takeSnapshot } from './snapshot/take.js';
import { Table } from './table.js';
import { beginTransaction, endTransaction, runTransaction, type Frame } from './transactions.js';
import type { Database, Snapshot } from './types.js';
import { UndoLog } from './undo-log.js';

type TableTree = Record<string, unknown>;

/** The implementation of a Database. Its other members are for the runtime and generated code. */
export class Engine implements Database {
  readonly schema: SchemaDefinition;
  readonly log = new UndoLog();
  /** The open transactions, the innermost last. */
  readonly frames: Frame[] = [];
  /** The number of statements that are running, one inside another. */
  depth = 0;
  /** What must hold before the transaction commits. */
  readonly checks = new Map<string, () => void>();
  /** State that lasts until the transaction ends. */
  readonly locals = new Map<string, unknown>();
  /** Tables whose gaps are due to be closed. */
  readonly untidy: Table[] = [];
  /** By schema, and then by name. */
  readonly sequences = new Map<string, Map<string, Counter<SequenceDefinition>>>();
  readonly cursors = new Set<Reader>();
  readonly namedCursors = new Map<string, Reader>();
  lastIdentity: Exact | null = null;
  /** By the last key of their paths. */
  private readonly tablesByKey = new Map<string, Table[]>();
  private tree: TableTree | null = null;

  constructor(schema: SchemaDefinition) {
    this.schema = schema;
    for (const definition of schema.tables) this.register(new Table(this, definition));
    for (const definition of schema.sequences) {
      this.sequencesIn(definition.schema).set(definition.name, newCounter(definition));
    }
  }

  get tables(): Readonly<TableTree> {
    return (this.tree ??= treeOf(this.allTables(), 0));
  }

  get inTransaction(): boolean {
    return this.frames.length > 0;
  }

  transaction<Result>(work: () => Result): Result {
    return runTransaction(this, work);
  }

  begin(): void {
    beginTransaction(this, false);
  }

  commit(): void {
    endTransaction(this, 'commit');
  }

  rollback(): void {
    endTransaction(this, 'roll back');
  }

  snapshot(): Snapshot {
    return takeSnapshot(this);
  }

  restore(snapshot: Snapshot): void {
    restoreSnapshot(this, snapshot);
  }

  allTables(): Table[] {
    return [...this.tablesByKey.values()].flat();
  }

  allSequences(): Counter<SequenceDefinition>[] {
    return [...this.sequences.values()].flatMap((byName) => [...byName.values()]);
  }

  sequencesIn(schema: string): Map<string, Counter<SequenceDefinition>> {
    const byName = this.sequences.get(schema) ?? new Map<string, Counter<SequenceDefinition>>();
    this.sequences.set(schema, byName);
    return byName;
  }

  tableAt(path: readonly string[]): Table | undefined {
    const namesakes = this.tablesByKey.get(path[path.length - 1]);
    for (let i = 0; namesakes && i < namesakes.length; i++) {
      if (sameQualifier(namesakes[i].contents.definition.path, path)) return namesakes[i];
    }
    return undefined;
  }

  /** The entry of `sources` that a database stands for. */
  findTable(path: readonly string[]): unknown {
    const table = this.tableAt(path);
    if (!table) throw staleModule({ path, signature: '' });
    return table.contents.attached ?? table;
  }

  register(table: Table): void {
    const key = lastKey(table);
    this.tablesByKey.set(key, [...(this.tablesByKey.get(key) ?? []), table]);
    this.tree = null;
  }

  unregister(table: Table): void {
    const key = lastKey(table);
    const others = this.tablesByKey.get(key)?.filter((other) => other !== table) ?? [];
    if (others.length > 0) this.tablesByKey.set(key, others);
    else this.tablesByKey.delete(key);
    this.tree = null;
  }

  addReader(reader: Reader): void {
    if (!reader.cursor || this.cursors.has(reader)) return;
    const { name } = reader.cursor;
    if (name !== undefined) {
      const holder = this.namedCursors.get(name)?.cursor;
      if (holder && !holder.done) throw cursorNameInUse(name);
      holder?.abort();
      this.namedCursors.set(name, reader);
      reader.onClose(() => this.namedCursors.delete(name));
    }
    this.cursors.add(reader);
    reader.onClose(() => this.cursors.delete(reader));
  }
}

export function newDatabase(schema: SchemaDefinition): Engine {
  checkVersion(schema.version);
  return new Engine(schema);
}

function lastKey({ definition: { path } }: Table): string {
  return path[path.length - 1];
}

function sameQualifier(left: readonly string[], right: readonly string[]): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length - 1; i++) if (left[i] !== right[i]) return false;
  return true;
}

/** Nests tables as `sources` does. */
function treeOf(tables: readonly Table[], level: number): TableTree {
  const groups = new Map<string, Table[]>();
  for (const table of tables) {
    const key = table.definition.path[level];
    groups.set(key, [...(groups.get(key) ?? []), table]);
  }
  const entries = [...groups].map(([key, group]) => [
    key,
    group.find(({ definition }) => definition.path.length === level + 1) ?? treeOf(group, level + 1),
  ]);
  return Object.freeze(Object.fromEntries(entries) as TableTree);
}
