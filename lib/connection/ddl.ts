import type { DdlStatement } from '../../grammar/index.js';
import { migrate } from '../../runtime/migrations/index.js';
import { atomically, dropCheck, runChecks } from '../../runtime/storage/statement.js';
import { constraintKey } from '../../runtime/writes/deferral.js';
import { applyDdl, type Step } from '../catalog/ddl/index.js';
import { allTables, type Catalog, findRelation, type ObjectName } from '../catalog/index.js';
import { mapStatement, plan } from '../compile/statement.js';
import { ddlInTrigger } from './errors.js';
import { load } from './load.js';
import type { Session } from './session.js';

/** What a DDL statement would do. It changes nothing. */
export function draftDdl(session: Session, syntax: DdlStatement, schema: string): ReturnType<typeof applyDdl> {
  const { dialect, recursionLimit } = session.settings;
  return applyDdl(syntax, {
    catalog: session.catalogIn(schema),
    dialect,
    recursionLimit,
    hasRows: (id) => allTables(session.catalog).some((table) => table.id === id && session.stored(table).size > 0),
    isBeingRead: (table) => session.stored(table).isBeingRead,
  });
}

export function runDdl(session: Session, syntax: DdlStatement, schema: string): void {
  const before = session.catalog;
  const { catalog, steps } = draftDdl(session, syntax, schema);
  changeCatalog(session, catalog, steps);
  if (catalog.currentSchema !== schema && session.schema === schema) session.schema = catalog.currentSchema;
  for (const table of before.temporaryTables.values()) {
    if (!catalog.temporaryTables.has(table.name)) session.temporaryTables.changed(table);
  }
}

export function changeCatalog(session: Session, catalog: Catalog, steps: readonly Step[]): void {
  const { database, settings } = session;
  if (database.locals.get('triggerDepth')) throw ddlInTrigger();
  const loaded = steps.map((step) => mapStatement(step, (bound) => load(plan(bound, undefined, settings), settings)));
  atomically(database, () => {
    if (database.checks.size > 0) settleDeferredChecks(session, catalog);
    session.replaceCatalog(catalog);
    migrate(database, loaded);
  });
}

/** A test that waits for the commit was compiled for its tables as they are, so it cannot outlast a change to them. */
function settleDeferredChecks({ database, catalog }: Session, next: Catalog): void {
  const survivors = new Set(allTables(next).flatMap(({ constraints }) => constraints.map(constraintKey)));
  const changes = (name: ObjectName): boolean => findRelation(catalog, name) !== findRelation(next, name);
  for (const table of allTables(catalog)) {
    for (const constraint of table.constraints) {
      const key = constraintKey(constraint);
      if (!survivors.has(key)) dropCheck(database, key);
      else if (changes(table) || (constraint.kind === 'ForeignKey' && changes(constraint.parent)))
        runChecks(database, [key]);
    }
  }
}
