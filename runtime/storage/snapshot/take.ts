import { typeName } from '../../values/type-facts.js';
import type { Counter } from '../counters.js';
import type { Engine } from '../engine.js';
import type { Table } from '../table.js';
import { checksumOf, FORMAT, FORMAT_VERSION, type SavedDatabase, type SavedTable } from './format.js';
import { encoderOf } from './values.js';

export function takeSnapshot(database: Engine): SavedDatabase {
  const snapshot: SavedDatabase = {
    format: FORMAT,
    version: FORMAT_VERSION,
    tables: database.allTables().map(saveTable),
    sequences: database
      .allSequences()
      .map((counter) => ({ schema: counter.definition.schema, name: counter.definition.name, next: nextOf(counter) })),
  };
  return { ...snapshot, checksum: checksumOf(snapshot) };
}

function saveTable(table: Table): SavedTable {
  const { definition, data, identity } = table;
  const encoders = definition.columns.map(({ type }) => encoderOf(type));
  const rows = data.positions().map((position) => encoders.map((encode, i) => encode(data.columns[i][position])));
  table.dropUnpacked();
  return {
    path: [...definition.path],
    columns: definition.columns.map(({ name, type }) => ({ name, type: typeName(type) })),
    ...(identity && { identity: nextOf(identity) }),
    rows,
  };
}

function nextOf({ next }: Counter): string | null {
  return next === null ? null : String(next);
}
