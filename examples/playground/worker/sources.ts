import { allTables } from '../../../dist/lib/catalog/index.js';
import type { Statistics } from '../../../dist/lib/optimizer/index.js';
import type { Database } from '../../../dist/runtime/index.js';
import type { Built } from './build.js';
import { loadGenerated, type Module } from './modules.js';

/** A Database, or the user's own arrays by table. */
export type Sources = Readonly<{ tables: Module; database?: Database }>;

/** Arrays are read in place, unless something has to be stored: writes, seed data or the column layout. */
export function openSources({ schema, schemaCode, code, statements }: Built, data: Module): Sources {
  const tables = allTables(schema.catalog);
  const given = Object.fromEntries(Object.entries(data).filter(([key]) => tables.some(({ path }) => path[0] === key)));
  // The query's file has a createDatabase of its own if it has DDL.
  const create = loadGenerated(code, data).createDatabase ?? loadGenerated(schemaCode, data).createDatabase;
  const createDatabase = create as (rows?: Module) => Database;
  const isStored =
    schema.history.length > 0 ||
    tables.some(({ layout }) => layout === 'columns') ||
    statements.some(({ statement: { body } }) => body.kind === 'Write' || body.isCall);
  const database = createDatabase(isStored ? given : undefined);
  return isStored ? { tables: database.tables, database } : { tables: { ...database.tables, ...given } };
}

/** The number of rows in each table. */
export function statisticsOf({ schema }: Built, { tables }: Sources): Statistics {
  return Object.fromEntries(
    allTables(schema.catalog).map(({ path }) => {
      const source = path.reduce((parent, key) => Object(parent[key]) as Module, tables);
      const rows = source.length ?? source.size;
      return [path.join('.'), typeof rows === 'number' ? { rows } : {}];
    }),
  );
}
