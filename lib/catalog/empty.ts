import type { Catalog, Schema, View } from './objects.js';

export const DEFAULT_SCHEMA = 'APP';
export const TEMPORARY_SCHEMA = 'SESSION';

const SYSTEM_SCHEMAS = 'NULLID SQLJ SYS SYSCAT SYSCS_DIAG SYSCS_UTIL SYSFUN SYSIBM SYSPROC SYSSTAT'.split(' ');

export function emptySchema(name: string, spelling: string, system = false): Schema {
  return { name, spelling, system, relations: new Map(), sequences: new Map(), routines: new Map() };
}

function systemSchema(name: string): Schema {
  const schema = emptySchema(name, name, true);
  return name === 'SYSIBM' ? { ...schema, relations: new Map([['SYSDUMMY1', dummyTable()]]) } : schema;
}

/** What Derby's users select from when they need exactly one row. */
function dummyTable(): View {
  const span = { start: 0, end: 0 };
  const rows = [{ kind: 'ValuesRow', span, items: [{ kind: 'StringLiteral', span, value: 'Y' }] }] as const;
  return {
    kind: 'View',
    schema: 'SYSIBM',
    name: 'SYSDUMMY1',
    query: { kind: 'Query', span, body: { kind: 'Values', span, rows }, orderBy: [], jdbcLimit: false },
    columns: [{ name: 'IBMREQD', key: 'IBMREQD', type: { kind: 'CHAR', length: 1 }, nullable: false }],
    defaultSchema: 'SYSIBM',
    dependencies: [],
  };
}

/** The catalog of a new database. A connection stores its rows, while a build cannot tell where they will be. */
export function emptyCatalog(residence: Catalog['residence']): Catalog {
  const schemas = [emptySchema(DEFAULT_SCHEMA, DEFAULT_SCHEMA), ...SYSTEM_SCHEMAS.map(systemSchema)];
  return {
    currentSchema: DEFAULT_SCHEMA,
    schemas: new Map(schemas.map((schema) => [schema.name, schema])),
    temporaryTables: new Map(),
    residence,
    nextTableId: 0,
  };
}
