import { ref } from '../../../codegen/ir/build.js';
import type { Cast, Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { type Modification, ONE_ROW } from '../../../codegen/ir/write.js';
import type { Delete, NamedTable, TableReference, Truncate, Update } from '../../../grammar/index.js';
import { findRelation, foreignKeysTo, resolveName, sameName, type Table } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { bindCondition } from '../expressions/index.js';
import { bindFrom, firstOfEach, type FromItem, requireDistinctNames } from '../query/index.js';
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
import { type BoundModification, withReturning } from './returning.js';
import { resolveTarget, scanTarget } from './target.js';

/** The rows that a WHERE clause or a cursor picks, and a scope that sees them. */
type Choice = Readonly<{
  chosen: Omit<Modification, 'branches'> & Readonly<{ table: Table }>;
  scope: Scope;
  /** Sees the tables of FROM or USING, but not the one that changes. */
  others: Scope;
}>;

export function bindDelete(syntax: Delete, outer: Scope, changes: Changes): BoundModification {
  const { chosen, others } = chooseRows(syntax, 'DELETE', outer);
  const modification = { ...chosen, branches: [{ change: changes.delete(chosen.table), values: [] }] };
  return withReturning(modification, syntax, others);
}

export function bindUpdate(syntax: Update, outer: Scope, changes: Changes): BoundModification {
  const { chosen, scope, others } = chooseRows(syntax, 'UPDATE', outer);
  const { table, source } = chosen;
  const { fields, values } = bindAssignments(table, syntax.table, syntax.assignments, { ...scope, clause: 'SET' });
  // Inside the plan, the optimizer can turn a subquery in SET into a join.
  const computed = values.map(({ field, value: stored }) => {
    const value = isConversion(stored) ? stored.operand : stored;
    return { column: scope.context.ids.column(table.columns[field].name, value.type, value.nullable), value };
  });
  const columns = computed.map(({ column }) => column);
  const modification: Modification = {
    ...chosen,
    source: { plan: { kind: 'Project', input: source.plan, computed }, columns: [...source.columns, ...columns] },
    branches: [
      {
        change: changes.update(table, fields),
        values: values.map(({ field, value }, i) => ({
          field,
          value: isConversion(value) ? { ...value, operand: ref(columns[i]) } : ref(columns[i]),
        })),
      },
    ],
  };
  return withReturning(modification, syntax, others);
}

/** Values are fitted to their columns last, so that a row's faults are found column by column. */
function isConversion(value: Expr): value is Cast {
  return value.kind === 'Cast' && value.mode === 'assign';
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
  const chosen = { kind: 'Modification', verb, table, position } as const;
  const joined = syntax.from && bindJoined(syntax.from, syntax.table, outer);
  const others = joined ? nestedScope(outer, 'RETURNING', joined.ranges, joined.columns) : outer;
  const columns = [...ranges.flatMap((range) => range.columns), ...(joined?.columns ?? [])];
  const scope = nestedScope(outer, 'WHERE', [...ranges, ...(joined?.ranges ?? [])], columns);
  if (currentOf) {
    const { name, spelling } = currentOf;
    const cursor = { name, spelling: outer.context.dialect === 'derby' ? name : spelling, position, row };
    return { chosen: { ...chosen, source: ONE_ROW, cursor }, scope, others };
  }
  let plan: Plan = joined ? { kind: 'Join', type: 'inner', left: scan, right: joined.plan } : scan;
  if (where) plan = { kind: 'Restrict', input: plan, predicate: bindCondition(where, scope) };
  // A row that has several partners changes once.
  if (joined) plan = firstOfEach(plan, [ref(position)], [], outer.context.ids);
  return { chosen: { ...chosen, source: { plan, columns: [position] } }, scope, others };
}

function bindJoined(from: readonly TableReference[], target: NamedTable, scope: Scope): FromItem {
  requireDistinctNames([target, ...from], scope);
  return bindFrom(from, scope);
}

function requireTableUnderCursor({ table, currentOf }: Update | Delete, verb: string, context: BindContext): void {
  if (!currentOf) return;
  const name = resolveName(context.catalog, table.name, context.schema);
  if (!findRelation(context.catalog, name)) throw noTableUnderCursor(name, verb, currentOf, table.span);
}
