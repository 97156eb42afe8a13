import type { StoredTable } from '../ir/write.js';
import type { DeclarationFile } from './file.js';
import { docComment, nestedType, objectType } from './text.js';
import { inputMember, resultRowType } from './value-types.js';

/** `createDatabase`, after two types for each table: a row as it is read, and as it may be given. */
export function declareDatabase(file: DeclarationFile, tables: readonly StoredTable[]): string {
  const { names, runtime, tables: tablesName } = file;
  const named = tables.map((stored) => {
    const { path } = stored.table;
    return { stored, path, row: names.derive(path, 'Row'), input: names.derive(path, 'Input') };
  });
  const rowTypes = named.map(
    ({ stored, row, input }) =>
      `${docComment([`A row of ${stored.table.label}.`])}export type ${row} = ${resultRowType(stored.table.columns, file.exactNumbers)};\n` +
      `export type ${input} = ${inputRowType(file, stored)};`,
  );
  const given = named.map(({ stored, path, input }) => ({
    path,
    type: `${stored.table.layout === 'columns' ? `${runtime}.ColumnSource` : 'Iterable'}<${input}> | undefined`,
  }));
  const held = named.map(({ path, row }) => ({ path, type: `${runtime}.StoredTable<${row}>` }));
  const doc = docComment(['A new database with the seed data, and a checked copy of `rows`.']);
  return [
    ...rowTypes,
    `export type ${tablesName} = ${nestedType(held)};\n` +
      `${doc}export declare function createDatabase(rows?: ${nestedType(given, { optional: true })}): ${runtime}.Database<${tablesName}>;`,
  ].join('\n\n');
}

function inputRowType({ open }: DeclarationFile, { table, defaults, generated, identity }: StoredTable): string {
  const filledIn = new Set([...defaults, ...generated].map(({ field }) => field)).add(identity?.column ?? -1);
  const members = table.columns.map((column, field) =>
    inputMember(column, open, column.nullable || filledIn.has(field)),
  );
  return objectType(members, 'readonly ');
}
