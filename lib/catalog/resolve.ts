// From names in a statement to the objects of the catalog.
import type { Identifier, QualifiedName } from '../../grammar/index.js';
import type { BindContext } from '../binder/context.js';
import { TEMPORARY_SCHEMA } from './empty.js';
import { columnNotInTable, schemaNotFound, sequenceNotFound, systemTable, tableNotFound } from './errors.js';
import { allTables, findRelation, findSequence } from './lookup.js';
import { qualify } from './names.js';
import type { Catalog, ObjectName, Sequence, Table, View } from './objects.js';

type Resolver = Pick<BindContext, 'catalog' | 'schema' | 'dependencies'>;

/** Qualifies a name, whose schema must exist if it is written. */
export function resolveName(catalog: Catalog, syntax: QualifiedName, defaultSchema: string): ObjectName {
  const name = qualify(syntax, defaultSchema);
  if (!catalog.schemas.has(name.schema) && name.schema !== TEMPORARY_SCHEMA) {
    throw schemaNotFound(name.schema, catalog, (syntax.schema ?? syntax).span);
  }
  return name;
}

/** The table or view that a name leads to. Any synonyms on the way become dependencies, but the result does not. */
export function resolveRelation({ catalog, schema, dependencies }: Resolver, syntax: QualifiedName): Table | View {
  let name = resolveName(catalog, syntax, schema);
  for (;;) {
    const relation = findRelation(catalog, name) ?? inferredTable(catalog, name);
    if (!relation) {
      const isSystemTable = catalog.schemas.get(name.schema)?.system && name.name.startsWith('SYS');
      throw isSystemTable ? systemTable(name, syntax.span) : tableNotFound(name, catalog, syntax.span);
    }
    if (relation.kind !== 'Synonym') return relation;
    dependencies.add('synonym', relation);
    name = relation.target;
    if (!catalog.schemas.has(name.schema)) throw schemaNotFound(name.schema, catalog, syntax.span);
  }
}

/** No DDL says whether the name of an attached array was quoted, so its key in quotes finds it too. */
function inferredTable(catalog: Catalog, { schema, name }: ObjectName): Table | undefined {
  return allTables(catalog).find((table) => table.inferred && table.schema === schema && table.path.at(-1) === name);
}

/** The sequence becomes a dependency. */
export function resolveSequence({ catalog, schema, dependencies }: Resolver, syntax: QualifiedName): Sequence {
  const name = resolveName(catalog, syntax, schema);
  const sequence = findSequence(catalog, name);
  if (!sequence) throw sequenceNotFound(name, catalog, syntax.span);
  dependencies.add('sequence', sequence);
  return sequence;
}

/** The position of a column in its table. Derby's code for a wrong name depends on the statement. */
export function resolveField(table: Pick<Table, 'label' | 'columns'>, column: Identifier, sqlState = '42X14'): number {
  const field = table.columns.findIndex(({ name }) => name === column.name);
  if (field < 0) throw columnNotInTable(table, column, sqlState);
  return field;
}
