// A name in a FROM list: a common table, a table or a view.
import { ref } from '../../../codegen/ir/build.js';
import type { Column } from '../../../codegen/ir/expression.js';
import type { Scan } from '../../../codegen/ir/plan.js';
import type { NamedTable } from '../../../grammar/index.js';
import { nameOf, qualify, resolveRelation, sameName, type Table, type View } from '../../catalog/index.js';
import { relocate } from '../relocate.js';
import type { BindContext } from '../context.js';
import { type Range, type RangeColumn, rootScope, type Scope } from '../scope.js';
import { findCommonTable } from './common-tables.js';
import { queryItem, tableItem } from './correlation.js';
import { staleView, viewsTooComplex } from './errors/index.js';
import { markUsed } from './lookup.js';
import { bindOverrides } from './overrides.js';
import { bindQuery } from './query.js';
import type { BoundQuery, FromItem } from './relations.js';

const MAX_VIEW_DEPTH = 100;
/** Views that each read the one before twice double the statement at every level. */
const MAX_VIEW_READS = 2000;
const MAX_COLUMNS_WITH_VIEWS = 200_000;

export function bindNamedTable(syntax: NamedTable, scope: Scope): FromItem {
  const { context } = scope;
  const { name, correlation, properties } = syntax;
  const common = name.schema ? undefined : findCommonTable(name.name.name, scope);
  if (common) {
    bindOverrides(properties);
    return queryItem(common.read(name.span), correlation, { name: common.name });
  }
  const relation = resolveRelation(context, name);
  if (relation.kind === 'Table') return scanTable(relation, syntax, scope);
  bindOverrides(properties);
  return queryItem(bindView(relation, syntax, scope), correlation, ownName(syntax, relation, context));
}

/** The scan has every column of the table, in order. */
export function scanTable(
  table: Table,
  syntax: NamedTable,
  { context }: Scope,
  position?: Column,
): FromItem & { plan: Scan } {
  const { correlation, span } = syntax;
  const used = context.dependencies.add('table', table);
  const scanned = table.columns.map(({ key, type, nullable }, field) => ({
    column: context.ids.column(key, type, nullable),
    field,
  }));
  const alias = (correlation?.name ?? syntax.name.name).spelling;
  const overrides = bindOverrides(syntax.properties, table);
  const plan: Scan = { kind: 'Scan', table, alias, columns: scanned, position, overrides, span };

  const primaryKey =
    context.dialect === 'derby' ? undefined : primaryKeyOf(table)?.map((field) => scanned[field].column);
  let columns = table.columns.map(({ name, key }, field): RangeColumn => {
    return {
      name,
      key,
      value: ref(scanned[field].column),
      primaryKey,
      inferred: table.inferred,
      usage: { columns: used, name },
    };
  });
  // A view does not see the columns that its tables gained later.
  const known = context.views.at(-1)?.dependencies.find((object) => object.kind === 'table' && sameName(object, table));
  if (known) columns = columns.filter(({ name }) => known.columns.has(name));
  if (correlation && correlation.columns.length > 0) columns.forEach(markUsed);
  return { ...tableItem(plan, columns, correlation, ownName(syntax, table, context)), plan };
}

function primaryKeyOf({ constraints }: Table): readonly number[] | undefined {
  return constraints.find((key) => key.kind === 'Key' && key.primary && !key.deferrable)?.fields;
}

/** A table is known by the name in the FROM list, even if that is a synonym. */
function ownName({ name }: NamedTable, relation: Table | View, { schema }: BindContext): Omit<Range, 'columns'> {
  if (relation.kind !== 'Table' || !relation.inferred) return qualify(name, schema);
  return { ...nameOf(relation), key: relation.path.at(-1) };
}

function bindView(view: View, { span }: NamedTable, { context }: Scope): BoundQuery {
  const isTooLarge = ++context.tally.viewReads > MAX_VIEW_READS || context.ids.count > MAX_COLUMNS_WITH_VIEWS;
  if (isTooLarge || context.views.length >= MAX_VIEW_DEPTH) {
    throw viewsTooComplex(MAX_VIEW_DEPTH, MAX_VIEW_READS, span);
  }
  context.dependencies.add('view', view);
  const scope = rootScope({ ...context, schema: view.defaultSchema, views: [...context.views, view] });
  const { plan, columns } = bindQuery(relocate(view.query, span), scope);
  if (columns.length !== view.columns.length) throw staleView(view, span);
  return { plan, columns: view.columns.map(({ name, key }, i) => ({ ...columns[i], name, key, unnamed: false })) };
}
