import { DEFAULT_SCHEMA } from './empty.js';
import { allTables } from './lookup.js';
import { quoteName, unusedKey } from './names.js';
import type { Catalog, ObjectName, Table } from './objects.js';

/**
 * Where JavaScript finds a new table. Tables of the default schema share the top level with the other schemas, so
 * whichever comes second gets a suffix, as `"a"` does after `a`.
 */
export function placeTable(catalog: Catalog, name: ObjectName, spelling: string): Pick<Table, 'path' | 'label'> {
  const tables = allTables(catalog);
  const topLevel = { has: (key: string) => tables.some(({ path }) => path[0] === key) };
  const label = quoteName(name.name, spelling);
  if (name.schema === DEFAULT_SCHEMA) return { path: [unusedKey(spelling, topLevel)], label };

  const siblings = tables.filter(({ schema }) => schema === name.schema);
  const schemaSpelling = catalog.schemas.get(name.schema)?.spelling ?? name.schema;
  const schemaKey = siblings.at(0)?.path[0] ?? unusedKey(schemaSpelling, topLevel);
  return {
    path: [schemaKey, unusedKey(spelling, new Set(siblings.map(({ path }) => path[1])))],
    label: `${quoteName(name.schema, schemaSpelling)}.${label}`,
  };
}

/** The keys in a table's name as a caller gives it: `orders`, or `sales.orders`. */
export function pathOf(name: string): string[] {
  return /^\w+\.\w+$/.test(name) ? name.split('.') : [name];
}
