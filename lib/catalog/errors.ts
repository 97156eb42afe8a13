import { type CompileError, fault, type Identifier, type Span } from '../../grammar/index.js';
import { didYouMean, suggestColumn } from '../binder/suggest.js';
import { displayName, quoteName } from './names.js';
import type { Catalog, ObjectName, Table } from './objects.js';

export function schemaNotFound(name: string, catalog: Catalog, span: Span): CompileError {
  const known = [...catalog.schemas.values()].filter((schema) => !schema.system).map((schema) => schema.name);
  const message = `No schema is named ${quoteName(name)}.${didYouMean(name, known)}`;
  return fault('42Y07', span, message);
}

export function tableNotFound(name: ObjectName, catalog: Catalog, span: Span): CompileError {
  const hint = didYouMean(name.name, catalog.schemas.get(name.schema)?.relations.keys() ?? []);
  const message = `No table or view is named ${displayName(name)}.${hint}`;
  return fault('42X05', span, message);
}

export function sequenceNotFound(name: ObjectName, catalog: Catalog, span: Span): CompileError {
  const hint = didYouMean(name.name, catalog.schemas.get(name.schema)?.sequences.keys() ?? []);
  return fault('42X94', span, `No sequence is named ${displayName(name)}.${hint}`);
}

export function systemTable(name: ObjectName, span: Span): CompileError {
  const message = `Derby's system tables, such as ${displayName(name)}, are not supported.`;
  return fault('0A000', span, message);
}

export function columnNotInTable(
  { label, columns }: Pick<Table, 'label' | 'columns'>,
  { name, spelling, span }: Identifier,
  sqlState: string,
): CompileError {
  return fault(
    sqlState,
    span,
    `${label} has no column named ${quoteName(name, spelling)}.${suggestColumn(name, columns)}`,
  );
}
