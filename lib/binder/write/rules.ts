// The rules that a table's definition sets for its rows.
import type { Column } from '../../../codegen/ir/expression.js';
import type { StoredTable, TableChange } from '../../../codegen/ir/write.js';
import type { Expression, Span } from '../../../grammar/index.js';
import type { Field } from '../../../runtime/values/types.js';
import { backingIndex, foreignKeysOf, type StoredExpression, type Table } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { bindAssigned, bindCondition } from '../expressions/index.js';
import { type Clause, nestedScope, rangeOf, rootScope, type Scope } from '../scope.js';
import { defaultOf } from './assignments.js';
import { reopen } from './stored.js';

export type NamedFields = Pick<Table, 'schema' | 'name'> & Readonly<{ columns: readonly Field[] }>;

type Rules = Pick<TableChange, 'table' | 'fields' | 'row' | 'generated' | 'checks' | 'keys' | 'parents'>;

export function columnsFor(fields: readonly Field[], { ids }: BindContext): Column[] {
  return fields.map(({ name, type, nullable }) => ids.column(name, type, nullable));
}

/** A scope over one row. `used` collects the names of the columns that get used. */
export function rowScope(
  table: NamedFields,
  row: readonly Column[],
  clause: Clause,
  context: BindContext,
  used?: Set<string>,
): Scope {
  return nestedScope(rootScope(context), clause, [rangeOf(table, table.columns, row, used)]);
}

/** The rules that come into play when the `assigned` columns get new values, or all for a new row. */
export function bindRules(table: Table, assigned: readonly number[] | 'all', context: BindContext, span: Span): Rules {
  // NOT NULL is enforced only after the generated columns are computed.
  const row = table.columns.map(({ name, type }) => context.ids.column(name, type, true));
  const changed = new Set(assigned === 'all' ? table.columns.keys() : assigned);
  const isAffected = (fields: readonly number[]): boolean =>
    assigned === 'all' || fields.some((one) => changed.has(one));
  const open = (stored: StoredExpression, clause: Clause, used?: Set<string>): [Expression, Scope] => {
    const { syntax, context: own } = reopen(stored, context, span);
    return [syntax, rowScope(table, row, clause, own, used)];
  };

  const generated = table.columns.flatMap((column, field) => {
    if (!column.generated) return [];
    const used = new Set<string>();
    const value = bindAssigned(...open(column.generated, 'GENERATED', used), column.type);
    return isAffected([field, ...fieldsNamed(table, used)]) ? { field, value } : [];
  });
  for (const { field } of generated) changed.add(field);
  const constraints = table.constraints.filter(({ fields }) => isAffected(fields));
  return {
    table,
    fields: [...changed].sort((a, b) => a - b),
    row,
    generated,
    checks: constraints
      .filter((constraint) => constraint.kind === 'Check')
      .map((check) => ({ ...check, condition: bindCondition(...open(check.condition, 'CHECK')) })),
    keys: constraints
      .filter(({ kind, deferrable }) => kind === 'Key' && deferrable)
      .map((key) => ({ ...key, index: backingIndex(table, key) })),
    parents: foreignKeysOf(context.catalog, table).filter(({ child }) => isAffected(child.fields)),
  };
}

export function fieldsNamed({ columns }: NamedFields, names: ReadonlySet<string>): number[] {
  return columns.flatMap(({ name }, field) => (names.has(name) ? field : []));
}

/** What a Database needs to hold a table, and to judge the rows that it is given. */
export function bindTableDefinition(
  table: Table,
  context: BindContext,
  span: Span = { start: 0, end: 0 },
): StoredTable {
  const defaults = table.columns.flatMap((column, field) =>
    column.default ? { field, value: defaultOf(table, field, context, span) } : [],
  );
  const [identity] = table.columns.flatMap(({ identity }, column) => {
    if (!identity) return [];
    const { start, increment, min, max, cycle } = identity;
    return { start, increment, min, max, cycle, column };
  });
  return { ...bindRules(table, 'all', context, span), defaults, identity };
}
