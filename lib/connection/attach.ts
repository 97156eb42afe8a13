import { isIterable } from '../../runtime/activation/sources.js';
import { attachRows } from '../../runtime/storage/ddl.js';
import { fillTable } from '../../runtime/storage/load.js';
import { atomically } from '../../runtime/storage/statement.js';
import { sameType } from '../../runtime/values/index.js';
import { dependsOn, tableProvider } from '../catalog/ddl/dependents.js';
import { emptySchema } from '../catalog/empty.js';
import { allTables, allViews, type Catalog, findRelation, type ObjectName, type Table } from '../catalog/index.js';
import type { TableDeclaration } from '../catalog/objects.js';
import { pathOf, placeTable } from '../catalog/paths.js';
import { storageSteps } from '../catalog/storage-steps.js';
import { newTable, withSchema, withTable } from '../catalog/update.js';
import { badArgument } from '../compile/errors.js';
import { allowNulls, inferColumns, sqlNameOf } from '../inference/index.js';
import { changeCatalog } from './ddl.js';
import { cannotAttach, cannotInfer } from './errors.js';
import type { Session } from './session.js';

/** Makes the caller's rows those of a table. `name` is the table's key, or `schema.table`. */
export function attach(session: Session, name: string, source: unknown): void {
  if (typeof name !== 'string' || name === '') throw badArgument('The name of a table', 'a string that is not empty');
  const { catalog, database } = session;
  const [spelling, schemaSpelling] = pathOf(name).reverse();
  const wanted = { schema: schemaSpelling ? sqlNameOf(schemaSpelling) : session.schema, name: sqlNameOf(spelling) };
  const byKey = allTables(catalog).find(({ schema, path }) => schema === wanted.schema && path.at(-1) === spelling);
  const known = byKey ?? findRelation(catalog, wanted);
  if (known && known.kind !== 'Table') throw cannotAttach(name, `a ${known.kind.toLowerCase()} has that name`);
  if (known?.layout === 'columns') return fillColumns(session, known, source);
  if (known && session.stored(known).size > 0) throw cannotAttach(name, 'the table has rows of its own');
  if (!isIterable(source)) throw badArgument(`The rows of ${name}`, 'an array of objects');

  // An iterator could be read only once.
  const rows = Array.isArray(source) ? source : [...source];
  const home = catalog.schemas.get(wanted.schema) ?? emptySchema(wanted.schema, schemaSpelling ?? wanted.schema);
  if (home.system) throw cannotAttach(name, 'its schema is reserved for the system');
  const before = withSchema(catalog, home.name, home);
  const table = known && !known.inferred ? known : inferTable(before, known, wanted, spelling, rows);
  atomically(database, () => {
    if (table !== known || known.residence !== 'array') {
      const after = withTable(before, { ...table, residence: 'array' });
      changeCatalog(session, after, storageSteps(catalog, after));
    }
    attachRows(session.stored(table), rows);
  });
}

function inferTable(
  catalog: Catalog,
  known: Table | undefined,
  name: ObjectName,
  spelling: string,
  rows: readonly unknown[],
): TableDeclaration {
  // The array may change, so any column may come to hold NULL.
  const columns = allowNulls(inferColumns(rows, { table: spelling })).map((column, id) => ({ ...column, id }));
  if (!known) {
    if (columns.length === 0) throw cannotInfer(spelling);
    return { ...newTable(catalog, { ...name, ...placeTable(catalog, name, spelling) }), columns, inferred: true };
  }
  const isSame = columns.every(
    ({ key, type }, i) => key === known.columns[i]?.key && sameType(type, known.columns[i].type),
  );
  const isReliedOn =
    known.indexes.length + known.constraints.length > 0 ||
    allViews(catalog).some((view) => dependsOn(view, tableProvider(known)));
  if (rows.length === 0 || isReliedOn || (isSame && columns.length === known.columns.length)) return known;
  if (columns.length === 0) throw cannotInfer(spelling);
  return { ...known, columns };
}

/** A table in the column layout holds a copy, in typed arrays. */
function fillColumns(session: Session, table: Table, source: unknown): void {
  const stored = session.stored(table);
  atomically(session.database, () => {
    stored.setRows();
    fillTable(stored, source);
  });
}
