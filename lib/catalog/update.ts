// Each function here gives a new catalog, and checks nothing.
import type { IndexInfo } from '../../codegen/ir/table.js';
import { allTables, tableNamed } from './lookup.js';
import { nameOf, sameName } from './names.js';
import type {
  Catalog,
  ForeignKey,
  ObjectName,
  Routine,
  RoutineKind,
  Schema,
  Sequence,
  Synonym,
  Table,
  TableDeclaration,
  View,
} from './objects.js';
import { routineKey } from './routines/lookup.js';
import { signatureOf } from './signature.js';

/** An undefined value removes the entry. */
function withEntry<T>(map: ReadonlyMap<string, T>, key: string, value: T | undefined): Map<string, T> {
  const copy = new Map(map);
  if (value === undefined) copy.delete(key);
  else copy.set(key, value);
  return copy;
}

export function withSchema(catalog: Catalog, name: string, schema: Schema | undefined): Catalog {
  return { ...catalog, schemas: withEntry(catalog.schemas, name, schema) };
}

function changeSchema(catalog: Catalog, name: string, change: (schema: Schema) => Partial<Schema>): Catalog {
  const schema = catalog.schemas.get(name);
  if (!schema) throw new Error(`The catalog has lost the schema ${name}.`);
  return withSchema(catalog, name, { ...schema, ...change(schema) });
}

export function withSequence(catalog: Catalog, { schema, name }: ObjectName, sequence: Sequence | undefined): Catalog {
  return changeSchema(catalog, schema, ({ sequences }) => ({ sequences: withEntry(sequences, name, sequence) }));
}

export function withRoutine(
  catalog: Catalog,
  kind: RoutineKind,
  { schema, name }: ObjectName,
  routine: Routine | undefined,
): Catalog {
  return changeSchema(catalog, schema, ({ routines }) => ({
    routines: withEntry(routines, routineKey(kind, name), routine),
  }));
}

/** Leaves other tables as they are, so a change to a table's foreign keys needs `withTable`. */
export function withRelation(
  catalog: Catalog,
  name: ObjectName,
  relation: Table | View | Synonym | undefined,
): Catalog {
  return changeSchema(catalog, name.schema, ({ relations }) => ({
    relations: withEntry(relations, name.name, relation),
  }));
}

/** Adds or replaces a table, and tells the parents of its old and new foreign keys. */
export function withTable(catalog: Catalog, declaration: TableDeclaration): Catalog {
  const table = seal(declaration);
  const counted = { ...catalog, nextTableId: Math.max(catalog.nextTableId, table.id + 1) };
  if (table.temporary) return { ...counted, temporaryTables: withEntry(catalog.temporaryTables, table.name, table) };
  const old = catalog.schemas.get(table.schema)?.relations.get(table.name);
  const lost = old?.kind === 'Table' ? foreignKeysIn(old) : [];
  return withReferrers(withRelation(counted, table, table), table, lost, foreignKeysIn(table));
}

export function withoutTable(catalog: Catalog, table: Table): Catalog {
  if (table.temporary)
    return { ...catalog, temporaryTables: withEntry(catalog.temporaryTables, table.name, undefined) };
  return withRelation(withReferrers(catalog, table, foreignKeysIn(table), []), table, undefined);
}

/** For statements that fill or check tables in the column layout. Signatures stay as they are. */
export function inRowLayout(catalog: Catalog): Catalog {
  return allTables(catalog)
    .filter(({ layout }) => layout === 'columns')
    .reduce((result, table) => withRelation(result, table, { ...table, layout: 'rows' }), catalog);
}

function foreignKeysIn(table: TableDeclaration): ForeignKey[] {
  return table.constraints.filter((constraint) => constraint.kind === 'ForeignKey');
}

function withReferrers(catalog: Catalog, child: ObjectName, before: ForeignKey[], after: ForeignKey[]): Catalog {
  let result = catalog;
  for (const { parent: name } of [...before, ...after]) {
    const parent = tableNamed(result, name);
    const current = new Map(after.filter((key) => sameName(key.parent, name)).map((key) => [key.name, key]));
    // A foreign key keeps its place, which is the order in which referential actions run.
    const kept = parent.referrers.flatMap((referrer) => {
      if (!sameName(referrer.child, child)) return referrer;
      const foreignKey = current.get(referrer.foreignKey.name);
      current.delete(referrer.foreignKey.name);
      return foreignKey ? { ...referrer, foreignKey } : [];
    });
    const added = [...current.values()].map((foreignKey) => ({ child: nameOf(child), foreignKey }));
    result = withRelation(result, parent, seal({ ...parent, referrers: [...kept, ...added] }));
  }
  return result;
}

/** Adds what follows from a declaration. */
function seal(declaration: TableDeclaration): Table {
  const references = foreignKeysIn(declaration).map(({ fields, parent }) => ({ columns: fields, ...parent }));
  const table = { ...declaration, indexes: indexesOf(declaration), references, signature: '' };
  return { ...table, signature: signatureOf(table) };
}

function indexesOf({ constraints, declaredIndexes }: TableDeclaration): IndexInfo[] {
  const backing = constraints
    .filter((constraint) => constraint.kind !== 'Check')
    .map(({ kind, name, fields, deferrable }) => ({
      name: `${name}_index`,
      constraint: name,
      columns: fields,
      unique: kind === 'Key' && !deferrable,
    }));
  return [...backing, ...declaredIndexes.map(({ name, fields, unique }) => ({ name, columns: fields, unique }))];
}

/** A table with no columns yet. */
export function newTable(catalog: Catalog, identity: ObjectName & Pick<Table, 'path' | 'label'>): TableDeclaration {
  return {
    kind: 'Table',
    id: catalog.nextTableId,
    ...identity,
    layout: 'rows',
    residence: catalog.residence,
    columns: [],
    constraints: [],
    declaredIndexes: [],
    triggers: [],
    referrers: [],
  };
}
