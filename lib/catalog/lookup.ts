import type { ForeignKeyInfo, KeySide } from '../../codegen/ir/write.js';
import { TEMPORARY_SCHEMA } from './empty.js';
import { displayName } from './names.js';
import type { Catalog, ForeignKey, Key, NamedRelation, ObjectName, Sequence, Table, View } from './objects.js';

export function findRelation(catalog: Catalog, { schema, name }: ObjectName): NamedRelation | undefined {
  const temporary = schema === TEMPORARY_SCHEMA ? catalog.temporaryTables.get(name) : undefined;
  return temporary ?? catalog.schemas.get(schema)?.relations.get(name);
}

export function findSequence(catalog: Catalog, { schema, name }: ObjectName): Sequence | undefined {
  return catalog.schemas.get(schema)?.sequences.get(name);
}

/** The permanent table that another object of the catalog refers to. */
export function tableNamed(catalog: Catalog, name: ObjectName): Table {
  const table = catalog.schemas.get(name.schema)?.relations.get(name.name);
  if (table?.kind !== 'Table') throw new Error(`The catalog has lost the table ${displayName(name)}.`);
  return table;
}

/** Those of the system schemas are left out. */
export function allRelations(catalog: Catalog): NamedRelation[] {
  const relations: NamedRelation[] = [...catalog.temporaryTables.values()];
  for (const schema of catalog.schemas.values()) {
    if (schema.system) continue;
    for (const relation of schema.relations.values()) relations.push(relation);
  }
  return relations;
}

export function allTables(catalog: Catalog): Table[] {
  return allRelations(catalog).filter((relation) => relation.kind === 'Table');
}

export function allViews(catalog: Catalog): View[] {
  return allRelations(catalog).filter((relation) => relation.kind === 'View');
}

export function allSequences(catalog: Catalog): Sequence[] {
  return [...catalog.schemas.values()].flatMap((schema) => [...schema.sequences.values()]);
}

/** The number of the index behind a key or a foreign key of the table. */
export function backingIndex(table: Table, constraint: Pick<Key | ForeignKey, 'name'>): number {
  return table.indexes.findIndex((index) => index.constraint === constraint.name);
}

export type ResolvedForeignKey = ForeignKeyInfo &
  Pick<ForeignKey, 'onDelete' | 'onUpdate'> &
  Readonly<Record<'child' | 'parent', Readonly<{ table: Table }>>>;

/** The foreign keys of a table. */
export function foreignKeysOf(catalog: Catalog, table: Table): ResolvedForeignKey[] {
  return table.constraints
    .filter((constraint) => constraint.kind === 'ForeignKey')
    .map((foreignKey) => resolveForeignKey(table, foreignKey, tableNamed(catalog, foreignKey.parent)));
}

/** The foreign keys that refer to a table. */
export function foreignKeysTo(catalog: Catalog, table: Table): ResolvedForeignKey[] {
  return table.referrers.map(({ child, foreignKey }) =>
    resolveForeignKey(tableNamed(catalog, child), foreignKey, table),
  );
}

function resolveForeignKey(childTable: Table, foreignKey: ForeignKey, parentTable: Table): ResolvedForeignKey {
  const { schema, name, deferrable, initiallyDeferred, onDelete, onUpdate } = foreignKey;
  const child = keySide(childTable, name);
  const parent = keySide(parentTable, foreignKey.parentKey);
  return { schema, name, deferrable, initiallyDeferred, onDelete, onUpdate, child, parent, targets: parent.fields };
}

function keySide(table: Table, name: string): KeySide & Readonly<{ table: Table }> {
  const index = backingIndex(table, { name });
  return { table, index, fields: table.indexes[index].columns };
}
