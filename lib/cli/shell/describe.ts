import { typeName } from '../../../runtime/values/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { TEXT } from '../../binder/types/standard.js';
import {
  allRelations,
  type Constraint,
  displayName,
  type NamedRelation,
  type Table,
  tableNamed,
} from '../../catalog/index.js';
import { pathSql } from '../../data/ddl.js';
import { printRows } from '../output/index.js';
import type { Shell } from './shell.js';

export function writtenName(relation: NamedRelation): string {
  const isPlain = relation.kind === 'Table' && relation.path.at(-1)?.toUpperCase() === relation.name;
  return isPlain ? pathSql(relation.path, 'furlong') : displayName(relation);
}

export function listRelations(shell: Shell): void {
  const { session } = shell.workbench;
  const rows = allRelations(session.catalog).map((relation) => ({
    name: writtenName(relation),
    kind: relation.kind.toLowerCase(),
    rows: relation.kind === 'Table' ? session.stored(relation).size : null,
  }));
  if (rows.length === 0) shell.say('There are no tables yet. Create one, or .load a file.');
  else print(shell, { name: TEXT, kind: TEXT, rows: { kind: 'INTEGER' } }, rows);
}

export function describeRelation(shell: Shell, relation: NamedRelation): void {
  if (relation.kind === 'Synonym') return shell.print(`A synonym for ${displayName(relation.target)}`);
  const rows = relation.columns.map(({ key, type, nullable }) => ({ column: key, type: typeName(type), nullable }));
  print(shell, { column: TEXT, type: TEXT, nullable: { kind: 'BOOLEAN' } }, rows);
  if (relation.kind !== 'Table' || shell.output.format !== 'table') return;
  const lines = [
    ...relation.constraints.map((constraint) => constraintLine(shell, relation, constraint)),
    ...relation.declaredIndexes.map(
      ({ name, unique, fields }) => `${unique ? 'UNIQUE ' : ''}INDEX ${name} ${listOf(relation, fields)}`,
    ),
    ...relation.triggers.map(({ name }) => `TRIGGER ${name}`),
  ];
  if (lines.length > 0) shell.print(`\n${lines.join('\n')}`);
}

function constraintLine({ workbench }: Shell, table: Table, constraint: Constraint): string {
  const columns = listOf(table, constraint.fields);
  if (constraint.kind === 'Key') return `${constraint.primary ? 'PRIMARY KEY' : 'UNIQUE'} ${columns}`;
  if (constraint.kind === 'Check') return `CHECK on ${columns}`;
  return `FOREIGN KEY ${columns} REFERENCES ${writtenName(tableNamed(workbench.session.catalog, constraint.parent))}`;
}

function listOf({ columns }: Table, fields: readonly number[]): string {
  return `(${fields.map((field) => columns[field].key).join(', ')})`;
}

function print({ context, output }: Shell, types: Readonly<Record<string, SqlType>>, rows: readonly object[]): void {
  const columns = Object.entries(types).map(([key, type]) => ({ name: key, key, type, nullable: true }));
  printRows(context.terminal.stdout, columns, { ...output, limit: undefined }, (visit) => rows.every(visit));
}
