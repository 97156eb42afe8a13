// Finding the objects that DDL names, and making room for new ones.
import type { Identifier, QualifiedName } from '../../../grammar/index.js';
import { didYouMean } from '../../binder/suggest.js';
import { emptySchema } from '../empty.js';
import { allTables, findRelation } from '../lookup.js';
import { qualify } from '../names.js';
import type { NamedRelation, ObjectName, Table } from '../objects.js';
import { resolveName } from '../resolve.js';
import { withSchema } from '../update.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';

export const RELATION_KINDS: Readonly<Record<NamedRelation['kind'], string>> = {
  Table: 'a table',
  View: 'a view',
  Synonym: 'a synonym',
};

export function isReservedSchemaName(name: string): boolean {
  return name.startsWith('SYS');
}

/** The name of an object that is about to be created. A schema that does not exist is created with it. */
export function newName(draft: Draft, action: string, syntax: QualifiedName): ObjectName {
  const name = qualify(syntax, draft.catalog.currentSchema);
  const schema = draft.catalog.schemas.get(name.schema);
  if (schema ? schema.system : isReservedSchemaName(name.schema)) {
    throw errors.inSystemSchema(action, name.schema, syntax.span);
  }
  if (!schema) {
    const created = emptySchema(name.schema, syntax.schema?.spelling ?? name.schema);
    draft.catalog = withSchema(draft.catalog, name.schema, created);
  }
  return name;
}

/** Temporary tables have a namespace of their own. */
export function permanentRelation({ catalog }: Draft, { schema, name }: ObjectName): NamedRelation | undefined {
  return catalog.schemas.get(schema)?.relations.get(name);
}

export function requireUnusedName(draft: Draft, name: ObjectName, { span }: QualifiedName): void {
  const holder = permanentRelation(draft, name);
  if (holder) throw errors.nameInUse(RELATION_KINDS[holder.kind], name, span);
}

/** The name of an object that is about to be changed or dropped. */
export function existingName({ catalog }: Draft, action: string, syntax: QualifiedName): ObjectName {
  const name = resolveName(catalog, syntax, catalog.currentSchema);
  if (catalog.schemas.get(name.schema)?.system) throw errors.inSystemSchema(action, name.schema, syntax.span);
  return name;
}

/** DDL does not follow synonyms. */
export function targetTable(draft: Draft, action: string, syntax: QualifiedName): Table {
  const name = existingName(draft, action, syntax);
  const relation = findRelation(draft.catalog, name);
  if (relation?.kind === 'Table') return relation;
  if (relation?.kind === 'View') throw errors.notAllowedOnView(action, name, syntax.span);
  throw errors.nothingToChange(action, name, similarTable(draft, name), syntax.span);
}

export function permanentTable(draft: Draft, action: string, syntax: QualifiedName): Table {
  const table = targetTable(draft, action, syntax);
  if (table.temporary) throw errors.notForTemporaryTables(action, syntax.span);
  return table;
}

export function findTableIn({ catalog }: Draft, schema: string, test: (table: Table) => boolean): Table | undefined {
  for (const relation of catalog.schemas.get(schema)?.relations.values() ?? []) {
    if (relation.kind === 'Table' && test(relation)) return relation;
  }
  return undefined;
}

export function similarTable({ catalog }: Draft, { schema, name }: ObjectName): string {
  const names = allTables(catalog).flatMap((table) => (table.schema === schema ? table.name : []));
  return didYouMean(name, names);
}

export function requireDistinct(columns: readonly Identifier[], sqlState: string): void {
  const seen = new Set<string>();
  for (const column of columns) {
    if (seen.has(column.name)) throw errors.columnRepeated(column, sqlState);
    seen.add(column.name);
  }
}
