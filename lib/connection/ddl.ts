import type { DdlStatement } from '../../grammar/index.js';
import { migrate, type MigrationStep } from '../../runtime/migrations/index.js';
import { atomically, checkAtCommit, dropCheck } from '../../runtime/storage/statement.js';
import { constraintKey } from '../../runtime/writes/deferral.js';
import { applyDdl, type DdlOptions, deferredTest, type Step } from '../catalog/ddl/index.js';
import { allTables, type Catalog, findRelation, type ObjectName } from '../catalog/index.js';
import { mapStatement, plan } from '../compile/statement.js';
import { ddlInTrigger } from './errors.js';
import { load } from './load.js';
import type { Session } from './session.js';

function optionsOf(session: Session, schema: string): DdlOptions {
  const { dialect, recursionLimit } = session.settings;
  return {
    catalog: session.catalogIn(schema),
    dialect,
    recursionLimit,
    hasRows: (id) => allTables(session.catalog).some((table) => table.id === id && session.stored(table).size > 0),
    isBeingRead: (relation) =>
      relation.kind === 'Table'
        ? session.stored(relation).isBeingRead
        : session.cursors.useObject(relation.kind === 'View' ? 'view' : 'synonym', relation),
    isIndexInUse: (table, first) => session.cursors.useIndexFrom(table, first),
  };
}

/** What a DDL statement would do. It changes nothing. */
export function draftDdl(session: Session, syntax: DdlStatement, schema: string): ReturnType<typeof applyDdl> {
  return applyDdl(syntax, optionsOf(session, schema));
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
  const { database } = session;
  if (database.locals.get('triggerDepth')) throw ddlInTrigger();
  const loaded = steps.map((step) => loadStep(step, session));
  atomically(database, () => {
    if (database.checks.size > 0) settleDeferredChecks(session, catalog);
    session.replaceCatalog(catalog);
    migrate(database, loaded);
  });
}

function loadStep(step: Step, { settings }: Session): MigrationStep {
  return mapStatement(step, (bound) => load(plan(bound, undefined, settings), settings));
}

/** A test that waits for the commit was compiled for its tables as they are. If they change, it is compiled when due. */
function settleDeferredChecks(session: Session, next: Catalog): void {
  const { database, catalog } = session;
  const survivors = new Set(allTables(next).flatMap(({ constraints }) => constraints.map(constraintKey)));
  const changes = (name: ObjectName): boolean => findRelation(catalog, name) !== findRelation(next, name);
  for (const table of allTables(catalog)) {
    for (const constraint of table.constraints) {
      const key = constraintKey(constraint);
      const isStale = changes(table) || (constraint.kind === 'ForeignKey' && changes(constraint.parent));
      if (!isStale || !database.checks.has(key)) continue;
      dropCheck(database, key);
      if (survivors.has(key)) checkAtCommit(database, key, () => retest(session, constraint));
    }
  }
}

function retest(session: Session, constraint: ObjectName): void {
  const steps = deferredTest(constraint, optionsOf(session, session.schema)).map((step) => loadStep(step, session));
  migrate(session.database, steps);
}
