import { CompileError, type Span } from '../../grammar/index.js';
import { didYouMean } from '../binder/suggest.js';
import { displayName, quoteName } from './names.js';
import type { Catalog, ObjectName } from './objects.js';

export function schemaNotFound(name: string, catalog: Catalog, span: Span): CompileError {
  const known = [...catalog.schemas.values()].filter((schema) => !schema.system).map((schema) => schema.name);
  const message = `No schema is named ${quoteName(name)}.${didYouMean(name, known)}`;
  return new CompileError({ sqlState: '42Y07', message, span });
}

export function tableNotFound(name: ObjectName, catalog: Catalog, span: Span): CompileError {
  const hint = didYouMean(name.name, catalog.schemas.get(name.schema)?.relations.keys() ?? []);
  const message = `No table or view is named ${displayName(name)}.${hint}`;
  return new CompileError({ sqlState: '42X05', message, span });
}

export function sequenceNotFound(name: ObjectName, catalog: Catalog, span: Span): CompileError {
  const hint = didYouMean(name.name, catalog.schemas.get(name.schema)?.sequences.keys() ?? []);
  return new CompileError({ sqlState: '42X94', message: `No sequence is named ${displayName(name)}.${hint}`, span });
}

export function systemTable(name: ObjectName, span: Span): CompileError {
  const message = `Derby's system tables, such as ${displayName(name)}, are not supported.`;
  return new CompileError({ sqlState: '0A000', message, span });
}
