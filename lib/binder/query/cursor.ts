// A query as a whole statement. Only FOR UPDATE makes its cursor updatable, so no other query pays for row positions.
import type { Column } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import type { Query } from '../../../codegen/ir/statement.js';
import type { QueryStatement, Updatability } from '../../../grammar/index.js';
import { resolveField, resolveRelation, type Table } from '../../catalog/index.js';
import type { Scope } from '../scope.js';
import { findNodes } from '../syntax-search.js';
import { INTEGER } from '../types/index.js';
import { xmlResult } from '../xml/errors.js';
import { bulkFetchForUpdate, notUpdatable } from './errors/index.js';
import { checkHashJoins } from './overrides.js';
import { bindQuery } from './query.js';
import { warnOfUnnamed, withUniqueKeys } from './select-list.js';

export function bindCursor({ query, updatability }: QueryStatement, scope: Scope): Query {
  const { plan, columns: results } = bindQuery(query, scope);
  checkHashJoins(plan, query.span);
  if (scope.context.dialect === 'derby' && results.some(({ column }) => column.type.kind === 'XML'))
    throw xmlResult(query.span);
  const keyed = withUniqueKeys(results);
  warnOfUnnamed(keyed, scope.context);
  const columns = keyed.map(({ name, key, type, nullable, numbered, column }, i) => ({
    name: numbered ? String(i + 1) : name,
    key,
    type,
    nullable,
    column,
  }));
  if (updatability?.mode !== 'UPDATE') return { kind: 'Query', plan, columns };

  const table = onlyTable(query, updatability, scope);
  const position = scope.context.ids.column('position', INTEGER, false);
  const located = withPosition(plan, position, updatability);
  return {
    kind: 'Query',
    plan: located,
    columns,
    updatable: { table, position, fields: fieldsOf(updatability, table) },
  };
}

function onlyTable(query: QueryStatement['query'], { span }: Updatability, { context }: Scope): Table {
  const { body } = query;
  const source = body.kind === 'Select' && body.from.length === 1 && !query.with ? body.from[0] : undefined;
  const relation = source?.kind === 'NamedTable' ? resolveRelation(context, source.name) : undefined;
  if (source?.kind !== 'NamedTable' || relation?.kind !== 'Table' || findNodes(body, 'Query').length > 0)
    throw notUpdatable(span);
  const bulkFetch = source.properties.find(({ key }) => key === 'bulkFetch');
  if (bulkFetch) throw bulkFetchForUpdate(bulkFetch.span);
  return relation;
}

function withPosition(plan: Plan, position: Column, clause: Updatability): Plan {
  if (plan.kind === 'Scan') return { ...plan, position };
  if (plan.kind !== 'Restrict' && plan.kind !== 'Project' && plan.kind !== 'Limit') throw notUpdatable(clause.span);
  return { ...plan, input: withPosition(plan.input, position, clause) };
}

function fieldsOf({ columns }: Updatability, table: Table): number[] {
  if (columns.length === 0) return table.columns.map((_, field) => field);
  return [...new Set(columns.map((name) => resolveField(table, name, '42X04')))];
}
