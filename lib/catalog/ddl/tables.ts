import type {
  Constraint,
  CreateTable,
  CreateTableAs,
  DeclareTemporaryTable,
  Property,
  QualifiedName,
  Span,
  TableElement,
} from '../../../grammar/index.js';
import { CompileError } from '../../../grammar/index.js';
import { MAX_PRECISION } from '../../../grammar/limits.js';
import { describedType } from '../../../runtime/values/type-facts.js';
import type { Field, SqlType } from '../../../runtime/values/types.js';
import { TEMPORARY_SCHEMA } from '../empty.js';
import { tableNamed } from '../lookup.js';
import { qualify, sameName } from '../names.js';
import type { ObjectName, Table, TableDeclaration } from '../objects.js';
import { placeTable } from '../paths.js';
import { newTable, withoutTable, withRelation } from '../update.js';
import { withNewColumns } from './columns.js';
import { addConstraints } from './constraints.js';
import { bindDefiningQuery } from './defining-query.js';
import { type Removal, removeConstraint, removeDependents, tableProvider } from './dependents.js';
import { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { insertRows } from './existing-rows.js';
import { newName, permanentRelation, requireDistinct, requireUnusedName, targetTable } from './targets.js';

const KEPT_SCALE = 10;
const LONG_TYPES: ReadonlySet<SqlType['kind']> = new Set(['LONG VARCHAR', 'LONG VARBINARY', 'CLOB', 'BLOB', 'XML']);

function startTable({ catalog }: Draft, name: ObjectName, syntax: QualifiedName): TableDeclaration {
  return newTable(catalog, { ...name, ...placeTable(catalog, name, syntax.name.spelling) });
}

function withElements(
  draft: Draft,
  table: TableDeclaration,
  elements: readonly TableElement[],
  span: Span,
): TableDeclaration {
  const definitions = elements.filter((element) => element.kind === 'ColumnDefinition');
  if (definitions.length === 0) throw errors.noColumns(span);
  const names = definitions.map(({ name }) => name);
  requireDistinct(names, '42X12');
  return withNewColumns(draft, table, definitions);
}

export function createTable(draft: Draft, syntax: CreateTable): void {
  const name = newName(draft, 'CREATE TABLE', syntax.name);
  if (syntax.ifNotExists && permanentRelation(draft, name)) return;
  const outline = { ...startTable(draft, name, syntax.name), layout: layoutOf(syntax.options) };
  const table = withElements(draft, outline, syntax.elements, syntax.span);
  const constraints = syntax.elements.flatMap((element) =>
    element.kind === 'ColumnDefinition' ? element.constraints : element,
  );
  if (draft.dialect === 'derby' && permanentRelation(draft, name)) checkNamesIn(constraints, table, draft);
  requireUnusedName(draft, name, syntax.name);
  addConstraints(draft, draft.put(table), constraints);
}

/** Derby binds a new table's constraints, short of matching foreign keys, before it finds that its name is taken. */
function checkNamesIn(constraints: readonly Constraint[], table: TableDeclaration, { options, catalog }: Draft): void {
  const trial = new Draft({ ...options, catalog: withRelation(catalog, table, undefined) });
  try {
    addConstraints(trial, trial.put(table), constraints);
  } catch (error) {
    if (!(error instanceof CompileError) || /^(42|X0Y46)/.test(error.sqlState)) throw error;
  }
}

function layoutOf(options: readonly Property[]): Table['layout'] {
  let layout: Table['layout'] = 'rows';
  for (const { key, value, span } of options) {
    const chosen = value.toLowerCase();
    if (key !== 'layout' || (chosen !== 'rows' && chosen !== 'columns'))
      throw errors.unknownTableOption(key, value, span);
    layout = chosen;
  }
  return layout;
}

export function createTableAs(draft: Draft, syntax: CreateTableAs): void {
  const name = newName(draft, 'CREATE TABLE', syntax.name);
  if (syntax.ifNotExists && permanentRelation(draft, name)) return;
  const columns = bindDefiningQuery(draft, syntax).columns.map((column, id) => ({
    ...column,
    id,
    type: storableType(draft, column, syntax.name.span),
  }));
  requireUnusedName(draft, name, syntax.name);
  const table = draft.put({ ...startTable(draft, name, syntax.name), columns });
  if (syntax.withData) insertRows(draft, table, syntax.query);
}

/** A computed DECIMAL may have more digits than a column can. The default dialect gives up fraction digits first. */
function storableType({ dialect }: Draft, { name, type: computed }: Field, span: Span): SqlType {
  // Derby's column gets the type that a sum is described as. The default dialect's can hold the sum.
  const type = dialect === 'derby' ? describedType(computed) : computed;
  // The type of an untyped NULL is known by its identity, which a column must not share.
  if (type.kind !== 'DECIMAL') return { ...type };
  if (type.precision <= MAX_PRECISION) return { kind: 'DECIMAL', precision: type.precision, scale: type.scale };
  if (dialect === 'derby') throw errors.typeNotStorable(name, span);
  const scale = Math.max(Math.min(type.scale, KEPT_SCALE), type.scale - (type.precision - MAX_PRECISION));
  return { kind: 'DECIMAL', precision: MAX_PRECISION, scale };
}

export function declareTemporaryTable(draft: Draft, syntax: DeclareTemporaryTable): void {
  const name = qualify(syntax.name, TEMPORARY_SCHEMA);
  if (name.schema !== TEMPORARY_SCHEMA) throw errors.temporaryOutsideSession(syntax.name.span);
  for (const element of syntax.elements) {
    if (element.kind !== 'ColumnDefinition' || element.constraints.length > 0) {
      throw errors.notForTemporaryTables('A constraint', element.span);
    }
    if (element.identity) throw errors.notForTemporaryTables('An identity column', element.span);
  }
  const outline = { ...startTable(draft, name, syntax.name), temporary: { onCommit: syntax.onCommit } };
  const table = withElements(draft, outline, syntax.elements, syntax.span);
  const long = syntax.elements.find((_, field) => LONG_TYPES.has(table.columns[field].type.kind));
  if (draft.dialect === 'derby' && long?.kind === 'ColumnDefinition') throw errors.longTypeInTemporaryTable(long.name);
  if (draft.catalog.temporaryTables.has(name.name)) throw errors.nameInUse('a temporary table', name, syntax.name.span);
  draft.put(table);
}

export function dropTable(draft: Draft, syntax: QualifiedName, removal: Removal): void {
  removeTable(draft, targetTable(draft, removal.action, syntax), removal);
}

export function removeTable(draft: Draft, table: Table, removal: Removal): void {
  draft.requireNoCursor(removal.action, table, removal.span);
  for (const { child, foreignKey } of draft.current(table).referrers) {
    if (sameName(child, table)) continue;
    if (!removal.cascade)
      throw errors.neededBy(removal.action, 'foreign key of', tableNamed(draft.catalog, child).label, removal.span);
    removeConstraint(draft, tableNamed(draft.catalog, child), foreignKey, removal);
  }
  draft.catalog = withoutTable(draft.catalog, draft.current(table));
  removeDependents(draft, tableProvider(table), removal);
}
