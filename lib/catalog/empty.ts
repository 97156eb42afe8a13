import type { Catalog, Schema } from './objects.js';

export const DEFAULT_SCHEMA = 'APP';
export const TEMPORARY_SCHEMA = 'SESSION';

const SYSTEM_SCHEMAS = 'NULLID SQLJ SYS SYSCAT SYSCS_DIAG SYSCS_UTIL SYSFUN SYSIBM SYSPROC SYSSTAT'.split(' ');

export function emptySchema(name: string, spelling: string, system = false): Schema {
  return { name, spelling, system, relations: new Map(), sequences: new Map() };
}

/** The catalog of a new database. A connection stores its rows, while a build cannot tell where they will be. */
export function emptyCatalog(residence: Catalog['residence']): Catalog {
  const schemas = [
    emptySchema(DEFAULT_SCHEMA, DEFAULT_SCHEMA),
    ...SYSTEM_SCHEMAS.map((name) => emptySchema(name, name, true)),
  ];
  return {
    currentSchema: DEFAULT_SCHEMA,
    schemas: new Map(schemas.map((schema) => [schema.name, schema])),
    temporaryTables: new Map(),
    residence,
    nextTableId: 0,
  };
}
