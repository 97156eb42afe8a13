import type { DdlStatement, LockTable, Statement } from '../../../grammar/index.js';
import { Dependencies } from '../../binder/dependencies.js';
import type { Catalog } from '../objects.js';
import { resolveRelation } from '../resolve.js';
import { createRoutine } from '../routines/create.js';
import { alterTable } from './alter-table.js';
import { type DdlOptions, Draft, type Step } from './draft.js';
import { drop } from './drop.js';
import { notAllowedOnView, notForTemporaryTables } from './errors/index.js';
import { createIndex, renameIndex } from './indexes.js';
import { renameColumn, renameTable } from './rename.js';
import { createSchema } from './schemas.js';
import { createSequence } from './sequences.js';
import { createSynonym } from './synonyms.js';
import { createTable, createTableAs, declareTemporaryTable } from './tables.js';
import { createTrigger } from './triggers.js';
import { createView } from './views.js';

export type { DdlOptions, Step };
export { deferredTest } from './existing-rows.js';
export { chooseSchema } from './schemas.js';

type Handler<Syntax> = (draft: Draft, syntax: Syntax) => void;

const HANDLERS: { readonly [Syntax in DdlStatement as Syntax['kind']]: Handler<Syntax> } = {
  CreateSchema: createSchema,
  CreateTable: createTable,
  CreateTableAs: createTableAs,
  DeclareTemporaryTable: declareTemporaryTable,
  AlterTable: alterTable,
  CreateIndex: createIndex,
  CreateView: createView,
  CreateSynonym: createSynonym,
  CreateSequence: createSequence,
  CreateTrigger: createTrigger,
  CreateFunction: createRoutine,
  CreateProcedure: createRoutine,
  CreateAggregate: createRoutine,
  Drop: drop,
  RenameTable: renameTable,
  RenameColumn: renameColumn,
  RenameIndex: renameIndex,
};

export function isDdl(syntax: Statement): syntax is DdlStatement {
  return Object.hasOwn(HANDLERS, syntax.kind);
}

/** The catalog after a DDL statement, and the steps that make a Database follow. Nothing is changed in place. */
export function applyDdl(syntax: DdlStatement, options: DdlOptions): Readonly<{ catalog: Catalog; steps: Step[] }> {
  const draft = new Draft(options);
  (HANDLERS[syntax.kind] as Handler<DdlStatement>)(draft, syntax);
  return { catalog: draft.catalog, steps: draft.finish() };
}

/** There is only one thread, so a lock has no effect. Its table must still exist. */
export function checkLockTable({ table: name }: LockTable, catalog: Catalog): void {
  const relation = resolveRelation({ catalog, schema: catalog.currentSchema, dependencies: new Dependencies() }, name);
  if (relation.kind === 'View') throw notAllowedOnView('LOCK TABLE', relation, name.span);
  if (relation.temporary) throw notForTemporaryTables('LOCK TABLE', name.span);
}
