import type { BoundStatement, ParameterInfo } from '../ir/statement.js';
import type { DeclarationFile } from './file.js';
import { type TableUsage, usageOf } from './table-usage.js';
import { docComment, nestedType, objectType } from './text.js';
import { inputMember, resultRowType, resultType } from './value-types.js';

export type DeclaredStatement = Readonly<{ name: string; doc: readonly string[]; statement: BoundStatement }>;

/** The declaration of an activation, after those of its sources, its parameters and its rows. */
export function declareStatement(file: DeclarationFile, { name, doc, statement }: DeclaredStatement): string {
  const { names, runtime, exactNumbers } = file;
  const { parameters, body } = statement;
  const parts: string[] = [];
  const declare = (suffix: string, type: string): string => {
    const typeName = names.derive(name === 'default' ? [] : [name], suffix);
    parts.push(`export type ${typeName} = ${type};`);
    return typeName;
  };

  const args = [
    sourcesType(file, statement, (type) => declare('Tables', type)),
    parameters.length === 0 ? 'undefined' : declare('Params', parametersType(file, parameters)),
  ];
  if (body.columns.length > 0) {
    const values = body.columns.map(({ type, nullable }) => resultType(type, nullable, exactNumbers));
    args.push(declare('Row', resultRowType(body.columns, exactNumbers)), `[${values.join(', ')}]`);
  }
  const kind =
    body.kind === 'Query'
      ? body.isCall
        ? 'CallActivation'
        : 'QueryActivation'
      : body.columns.length > 0
        ? 'Activation'
        : 'WriteActivation';
  const type = `${runtime}.${kind}<\n  ${args.join(',\n  ')}\n>`;
  const local = name === 'default' ? names.fresh('statement') : name;
  parts.push(`${docComment(doc)}${name === 'default' ? '' : 'export '}declare const ${local}: ${type};`);
  if (name === 'default') parts.push(`export default ${local};`);
  return parts.join('\n');
}

function sourcesType(file: DeclarationFile, statement: BoundStatement, declare: (type: string) => string): string {
  const { tables, needsDatabase } = usageOf(statement);
  if (tables.length === 0) return needsDatabase ? `${file.runtime}.Database<unknown>` : 'object | void';
  const entries = tables.map((usage) => ({ path: usage.table.path, type: entryType(file, usage) }));
  const named = declare(nestedType(entries, { wrap: file.open }));
  const database = `${file.runtime}.Database<${named}>`;
  return needsDatabase ? database : `${file.open(named)} | ${database}`;
}

function entryType({ runtime, open }: DeclarationFile, { table, fields, isTarget }: TableUsage): string {
  const members = fields.map((field) => inputMember(field, open));
  const row = members.length === 0 ? 'object' : open(objectType(members, 'readonly '));
  if (table.layout === 'columns') return `${runtime}.ColumnSource<${row}> | ${runtime}.StoredTable<${row}>`;
  return `${runtime}.${isTarget ? 'StoredTable' : 'RowSource'}<${row}>`;
}

function parametersType({ open }: DeclarationFile, parameters: readonly ParameterInfo[]): string {
  const members = parameters.map(({ name = '', type, optional }) =>
    inputMember({ name, key: name, type, nullable: true }, open, optional),
  );
  if (parameters[0].name !== undefined) return objectType(members, 'readonly ');
  const lastRequired = members.findLastIndex(({ optional }) => !optional);
  return `readonly [${members.map(({ type }, i) => (i > lastRequired ? `(${type})?` : type)).join(', ')}]`;
}
