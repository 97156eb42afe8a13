// How generated code reaches a Database through `sources`.
import type { TableReference } from '../activation/contract.js';
import { entryAt, type WatchedSources } from '../activation/stored.js';
import type { Counter } from './counters.js';
import { Engine } from './engine.js';
import { needsDatabase, noSuchSequence, notStored, readOnlyTable } from './errors.js';
import { Table } from './table.js';

export function tableOf(sources: unknown, reference: TableReference): Table {
  const table = entryAt(sources, reference.path);
  if (!(table instanceof Table)) {
    throw notStored(reference);
  }
  table.checkSignature(reference);
  return table;
}

/** The table that a statement changes. */
export function openTarget(sources: unknown, reference: TableReference): Table {
  const table = tableOf(sources, reference);
  if (table.contents.packed) throw readOnlyTable(reference);
  return table;
}

/** The Database that `sources` is, or that one of its tables belongs to. */
export function databaseOf(sources: unknown): Engine {
  const database = findDatabase(sources);
  if (!database) throw needsDatabase();
  return database;
}

export function findDatabase(sources: unknown): Engine | undefined {
  if (sources instanceof Engine) return sources;
  const watched = sources as Partial<WatchedSources> | undefined;
  if (typeof watched?.findTable === 'function') return findDatabase(watched.original);
  const isTable = (entry: unknown): entry is Table => entry instanceof Table;
  const entries = membersOf(sources);
  const table = entries.find(isTable) ?? entries.flatMap(membersOf).find(isTable);
  return table?.database;
}

export function sequenceOf(sources: unknown, schema: string, name: string): Counter {
  const counter = databaseOf(sources).sequences.get(schema)?.get(name);
  if (!counter) throw noSuchSequence(schema, name);
  return counter;
}

function membersOf(group: unknown): unknown[] {
  return typeof group === 'object' && group !== null && !(Symbol.iterator in group) ? Object.values(group) : [];
}
