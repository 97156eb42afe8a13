import { ref } from '../../../codegen/ir/build.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { type Modification, ONE_ROW } from '../../../codegen/ir/write.js';
import type { Delete, Truncate, Update } from '../../../grammar/index.js';
import { findRelation, foreignKeysTo, resolveName, sameName, type Table } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { bindCondition } from '../expressions/index.js';
import { nestedScope, type Scope } from '../scope.js';
import { bindAssignments } from './assignments.js';
import type { Changes } from './changes.js';
import {
  noTableToTruncate,
  noTableUnderCursor,
  truncatesParent,
  truncatesTemporary,
  truncatesTriggered,
} from './errors.js';
import { resolveTarget, scanTarget } from './target.js';

/** The rows that a WHERE clause or a cursor picks, and a scope that sees them. */
type Choice = Readonly<{ chosen: Omit<Modification, 'branches'> & Readonly<{ table: Table }>; scope: Scope }>;

export function bindDelete(syntax: Delete, outer: Scope, changes: Changes): Modification {
  const { chosen } = chooseRows(syntax, 'DELETE', outer);
  return { ...chosen, branches: [{ change: changes.delete(chosen.table), values: [] }] };
}

export function bindUpdate(syntax: Update, outer: Scope, changes: Changes): Modification {
  const { chosen, scope } = chooseRows(syntax, 'UPDATE', outer);
  const { table, source } = chosen;
  const { fields, values } = bindAssignments(table, syntax.table, syntax.assignments, { ...scope, clause: 'SET' });
  // Inside the plan, the optimizer can turn a subquery in SET into a join.
  const computed = values.map(({ field, value }) => ({
    column: scope.context.ids.column(table.columns[field].name, value.type, value.nullable),
    value,
  }));
  const columns = computed.map(({ column }) => column);
  return {
    ...chosen,
    source: { plan: { kind: 'Project', input: source.plan, computed }, columns: [...source.columns, ...columns] },
    branches: [
      {
        change: changes.update(table, fields),
        values: values.map(({ field }, i) => ({ field, value: ref(columns[i]) })),
      },
    ],
  };
}

/** Derby refuses TRUNCATE wherever a trigger or another table would notice. */
export function bindTruncate({ table: name, span }: Truncate, context: BindContext): Modification {
  const { catalog, schema, dialect } = context;
  const qualified = resolveName(catalog, name, schema);
  const relation = findRelation(catalog, qualified);
  if (!relation || (dialect === 'derby' && relation.kind === 'Synonym')) throw noTableToTruncate(qualified, name.span);
  const table = resolveTarget(name, 'TRUNCATE', context);
  if (dialect === 'derby' && table.temporary) throw truncatesTemporary(table, span);
  const foreignKey = foreignKeysTo(catalog, table).find(({ child }) => !sameName(child.table, table));
  if (foreignKey) throw truncatesParent(table, foreignKey, span);
  const trigger = table.triggers.find(({ syntax }) => syntax.event === 'DELETE');
  if (trigger) throw truncatesTriggered(table, trigger, span);
  return { kind: 'Modification', verb: 'TRUNCATE', table, source: ONE_ROW, branches: [] };
}

function chooseRows(syntax: Update | Delete, verb: 'UPDATE' | 'DELETE', outer: Scope): Choice {
  const { where, currentOf } = syntax;
  requireTableUnderCursor(syntax, verb, outer.context);
  const table = resolveTarget(syntax.table.name, verb, outer.context);
  const { plan: scan, ranges, position, row } = scanTarget(table, syntax.table, outer);
  const scope = nestedScope(outer, 'WHERE', ranges);
  const chosen = { kind: 'Modification', verb, table, position } as const;
  if (currentOf)
    return { chosen: { ...chosen, source: ONE_ROW, cursor: { name: currentOf.name, position, row } }, scope };
  const plan: Plan = where ? { kind: 'Restrict', input: scan, predicate: bindCondition(where, scope) } : scan;
  return { chosen: { ...chosen, source: { plan, columns: [position] } }, scope };
}

function requireTableUnderCursor({ table, currentOf }: Update | Delete, verb: string, context: BindContext): void {
  if (!currentOf) return;
  const name = resolveName(context.catalog, table.name, context.schema);
  if (!findRelation(context.catalog, name)) throw noTableUnderCursor(name, verb, currentOf, table.span);
}
