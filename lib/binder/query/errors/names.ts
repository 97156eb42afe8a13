// Faults in the names of tables and columns.
import {
  type ColumnReference,
  type CompileError,
  fault,
  type Identifier,
  type QualifiedName,
  type Span,
} from '../../../../grammar/index.js';
import { typeName } from '../../../../runtime/values/index.js';
import type { RowType, SqlType } from '../../../../runtime/values/types.js';
import { displayName, quoteName, type View } from '../../../catalog/index.js';
import { counted } from '../../../wording.js';
import { levelsOf, type Range, type Scope } from '../../scope.js';
import { didYouMean, suggestColumn } from '../../suggest.js';
import { written } from './written.js';

type Named = Readonly<{ name: string; key: string }>;

function suggestTable(name: string, scope: Scope): string {
  return didYouMean(
    name,
    levelsOf(scope).flatMap(({ ranges }) => ranges.flatMap((range) => range.name ?? [])),
  );
}

export function columnNotFound(syntax: ColumnReference, scope: Scope): CompileError {
  const { parts, span } = syntax;
  const levels = levelsOf(scope);
  const columns = levels.flatMap((level) => level.columns);
  if (parts.length === 1) {
    const [{ name, quoted }] = parts;
    const hint = suggestColumn(name, columns) || (quoted ? " Text goes in single quotes: '...'." : '');
    return fault('42X04', span, `No column named ${written(syntax)} is visible here.${hint}`);
  }
  const ranges = levels.flatMap((level) => level.ranges);
  for (let place = 1; place < Math.min(parts.length, 3); place++) {
    const [table, column] = [parts[place - 1], parts[place]];
    const range = ranges.find(({ name, schema }) => name === table.name && (place === 1 || schema === parts[0].name));
    if (!range) continue;
    const message = `${written(table)} has no column named ${written(column)}.`;
    return fault('42X04', span, message + suggestColumn(column.name, range.columns));
  }
  const column = columns.find(({ name }) => name === parts[0].name);
  if (column) return notARow(column.value.type, parts[1]);
  const qualifier = written({ parts: parts.slice(0, -1) });
  const hint = suggestTable(parts[0].name, scope);
  return fault(
    '42X04',
    span,
    `No table named ${qualifier} is visible here, so ${written(syntax)} is no column.${hint}`,
  );
}

export function ambiguousColumn(name: string, owners: readonly (Range | undefined)[], span: Span): CompileError {
  const [first, second] = owners.map((range) => range?.name && quoteName(range.name));
  const tables = first && second && first !== second ? `Both ${first} and ${second} have` : 'Several tables have';
  return fault('42X03', span, `${tables} a column named ${quoteName(name)}. Say which one is meant.`);
}

export function repeatedDerivedColumn(name: string, span: Span): CompileError {
  return fault('42Y34', span, `The subquery has several columns named ${quoteName(name)}. Give them distinct aliases.`);
}

export function notARow(type: SqlType, field: Identifier): CompileError {
  const hint =
    type.kind === 'JSON' ? ' Use -> or ->> on JSON.' : type.kind === 'ARRAY' ? ' Use a subscript or UNNEST.' : '';
  return fault('42X04', field.span, `A value of type ${typeName(type)} has no field ${written(field)}.${hint}`);
}

export function fieldNotFound({ fields }: RowType, field: Identifier): CompileError {
  return fault(
    '42X04',
    field.span,
    `The row has no field named ${written(field)}.${suggestColumn(field.name, fields)}`,
  );
}

export function joinColumnNotFound(
  { name, span }: Pick<Identifier, 'name' | 'span'>,
  side: string,
  columns: readonly Named[],
): CompileError {
  const message = `The ${side} side of the join has no column named ${quoteName(name)}.`;
  return fault('42X04', span, message + suggestColumn(name, columns));
}

export function tableNotInFrom({ schema, name, span }: QualifiedName, scope: Scope): CompileError {
  const table = written({ parts: schema ? [schema, name] : [name] });
  return fault('42X10', span, `The FROM list has no table named ${table}.${suggestTable(name.name, scope)}`);
}

export function starWithoutFrom(span: Span): CompileError {
  return fault('42X01', span, 'SELECT * needs a FROM clause.');
}

export function repeatedTableName(name: Identifier): CompileError {
  return fault('42X09', name.span, `The FROM list has ${written(name)} twice. Give one of them another alias.`);
}

export function repeatedCommonTable(name: Identifier): CompileError {
  return fault('42X09', name.span, `WITH defines ${written(name)} twice.`);
}

export function repeatedColumnName(name: Identifier): CompileError {
  return fault('42X33', name.span, `The column list has ${written(name)} twice.`);
}

export function wrongNameCount(table: Identifier, names: number, columns: number): CompileError {
  const message = `${written(table)} has ${counted(columns, 'column')}, but its list has ${counted(names, 'name')}.`;
  return fault('42X32', table.span, message);
}

export function repeatedSequence({ name, span }: QualifiedName): CompileError {
  return fault('42XAI', span, `In the Derby dialect, a statement can advance ${written(name)} in only one place.`);
}

export function sequenceInReorderedRows(span: Span): CompileError {
  const places = 'in a condition, or in a query with DISTINCT or ORDER BY';
  return fault('42XAH', span, `The Derby dialect does not allow NEXT VALUE FOR ${places}.`);
}

export function notAnArray(type: SqlType, span: Span): CompileError {
  return fault('42X25', span, `UNNEST needs an array, not ${typeName(type)}.`);
}

export function tooManyTables(limit: number, span: Span): CompileError {
  return fault('54001', span, `A FROM list can have at most ${limit} tables.`);
}

export function staleView(view: View, span: Span): CompileError {
  return fault(
    'X0Y23',
    span,
    `What the view ${displayName(view)} reads has changed its columns. Create the view again.`,
  );
}

export function viewsTooComplex(depth: number, reads: number, span: Span): CompileError {
  return fault(
    '54001',
    span,
    `The views here nest more than ${depth} deep, are read more than ${reads} times, or have too many columns in all.`,
  );
}
