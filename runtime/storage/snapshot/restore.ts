import { badCell, rowLabel } from '../../activation/errors.js';
import { valueList } from '../../operators/lists.js';
import { toExact } from '../../values/exact.js';
import { typeName } from '../../values/type-facts.js';
import type { Field, Value } from '../../values/types.js';
import { restartCounter, type Counter } from '../counters.js';
import type { TableDefinition } from '../definition.js';
import type { Engine } from '../engine.js';
import { damagedSnapshot, mismatchedSnapshot, restoreInStatement } from '../errors.js';
import { checkLoadedKeys, verifyLoaded } from '../load.js';
import { atomically } from '../statement.js';
import { closeCursors } from '../transactions.js';
import { checksumOf, FORMAT, FORMAT_VERSION, type SavedDatabase, type SavedTable } from './format.js';
import { decoderOf } from './values.js';

export function restoreSnapshot(database: Engine, snapshot: unknown): void {
  if (database.depth > 0) throw restoreInStatement();
  const saved = checkShape(snapshot);
  atomically(database, () => {
    const tableName = (path: readonly string[]): string => `table ${JSON.stringify(path).slice(1, -1)}`;
    const tables = database.allTables();
    const savedTables = matchUp(
      tables.map(({ definition }) => tableName(definition.path)),
      saved.tables,
      ({ path }) => tableName(path),
    );
    tables.forEach((table, i) => {
      table.setRows(readColumns(table.definition, savedTables[i]));
      checkLoadedKeys(table, 0);
      const { identity } = savedTables[i];
      const owner = `the identity of ${tableName(table.definition.path)}`;
      if (!table.identity !== (identity === undefined)) throw mismatchedSnapshot(`only one of them has ${owner}`);
      if (table.identity) restoreCounter(database, table.identity, identity, owner);
    });

    const sequenceName = ({ schema, name }: { schema: string; name: string }): string =>
      `sequence ${JSON.stringify(schema)}.${JSON.stringify(name)}`;
    const counters = database.allSequences();
    const names = counters.map(({ definition }) => sequenceName(definition));
    matchUp(names, saved.sequences, sequenceName).forEach(({ next }, i) => {
      restoreCounter(database, counters[i], next, names[i]);
    });

    verifyLoaded(database);
    if (saved.checksum !== undefined && saved.checksum !== checksumOf(saved)) {
      throw damagedSnapshot('its contents do not match its checksum');
    }
  });
  closeCursors(database);
}

function isListOf<Item>(list: readonly Item[], isValid: (item: Item) => boolean): boolean {
  return (
    Array.isArray(list) && Array.from(list).every((item: Item) => item !== null && item !== undefined && isValid(item))
  );
}

function checkShape(snapshot: unknown): SavedDatabase {
  const saved = snapshot as SavedDatabase | null | undefined;
  if (saved?.format !== FORMAT) throw damagedSnapshot('it is not an object that snapshot() returned');
  if (!Number.isInteger(saved.version) || saved.version < 1) throw damagedSnapshot('it has no valid version');
  if (saved.version > FORMAT_VERSION) throw mismatchedSnapshot('a newer version of furlong wrote it');
  const isText = (text: unknown): boolean => typeof text === 'string';
  const isTable = ({ path, columns, rows }: SavedTable): boolean =>
    isListOf(path, isText) &&
    isListOf(columns, ({ name, type }) => isText(name) && isText(type)) &&
    Array.isArray(rows);
  if (!isListOf(saved.tables, isTable)) throw damagedSnapshot('its list of tables is malformed');
  if (!isListOf(saved.sequences, ({ schema, name }) => isText(schema) && isText(name))) {
    throw damagedSnapshot('its list of sequences is malformed');
  }
  return saved;
}

/** The saved item for each of `names`. Neither side may have one that the other lacks. */
function matchUp<Item>(names: readonly string[], items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const byName = new Map(items.map((item) => [nameOf(item), item]));
  if (byName.size < items.length) throw damagedSnapshot('it repeats a name');
  const matched = names.map((name) => {
    const item = byName.get(name);
    if (item === undefined) throw mismatchedSnapshot(`the snapshot has no ${name}`);
    byName.delete(name);
    return item;
  });
  for (const name of byName.keys()) throw mismatchedSnapshot(`the database has no ${name}`);
  return matched;
}

/** Lengths of VARCHARs may differ, since every value is checked against the new one. */
function isCompatible(field: Field, saved: string): boolean {
  const withoutLengths = (name: string): string => name.replace(/VARCHAR\(\d+\)/g, 'VARCHAR');
  return withoutLengths(typeName(field.type)) === withoutLengths(saved);
}

function readColumns(definition: TableDefinition, { columns: savedColumns, rows }: SavedTable): Value[][] {
  const columnName = ({ name }: { name: string }): string => `column ${name} in ${definition.path.join('.')}`;
  const fields = definition.columns;
  const places = matchUp(fields.map(columnName), savedColumns, columnName).map((column, i) => {
    if (isCompatible(fields[i], column.type)) return savedColumns.indexOf(column);
    throw mismatchedSnapshot(`${columnName(column)} was ${column.type} and is now ${typeName(fields[i].type)}`);
  });
  const decoders = fields.map(decoderOf);
  const columns = fields.map(valueList);
  for (let number = 0; number < rows.length; number++) {
    const row: unknown = rows[number];
    if (!Array.isArray(row) || row.length !== fields.length) {
      throw damagedSnapshot(`${rowLabel(definition, number)} is not a list of ${fields.length} values`);
    }
    let i = 0;
    try {
      for (; i < fields.length; i++) columns[i].push(decoders[i](row[places[i]]));
    } catch (error) {
      throw badCell(definition, number, fields[i].key, error);
    }
  }
  return columns;
}

function restoreCounter(database: Engine, counter: Counter, saved: unknown, owner: string): void {
  if (saved !== null && !(typeof saved === 'string' && /^-?\d{1,19}$/.test(saved))) {
    throw damagedSnapshot(`the next value of ${owner} is not an integer`);
  }
  const next = saved === null ? null : toExact(BigInt(saved));
  if (next !== null && (next < counter.definition.min || next > counter.definition.max)) {
    throw mismatchedSnapshot(`the next value of ${owner} is out of its range`);
  }
  restartCounter(database, counter, next);
}
