import type { Column } from '../../../codegen/ir/expression.js';
import type { TriggerInfo } from '../../../codegen/ir/write.js';
import type { CreateTrigger, Statement, Transition } from '../../../grammar/index.js';
import type { ObjectName, Table } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { bindCondition } from '../expressions/index.js';
import { bindQuery, withTransitionTable } from '../query/index.js';
import { bindTriggeredCall } from '../routines/call.js';
import { nestedScope, type Range, rangeOf, rootScope, type Scope } from '../scope.js';
import type { Changes } from './changes.js';
import { badTriggerAction, beforeTriggerReadsGenerated, beforeTriggerWrites, triggerUsesCursor } from './errors.js';
import { bindModification } from './modification.js';
import { columnsFor } from './rules.js';

type Transitions = Pick<TriggerInfo, 'oldRow' | 'newRow' | 'oldTable' | 'newTable'>;

export function bindTrigger(
  syntax: CreateTrigger,
  { schema, name }: ObjectName,
  table: Table,
  context: BindContext,
  changes: Changes,
): TriggerInfo {
  const { event, forEach, timing, span } = syntax;
  const used = { OLD: context.dependencies.add('table', table), NEW: new Set<string>() };
  const { scope, ...transitions } = bindTransitions(syntax.referencing, table, context, used);
  const when = syntax.when && bindCondition(syntax.when, { ...scope, clause: 'WHEN' });
  const action = bindAction(syntax.action, timing, nestedScope(scope, 'SELECT', []), changes);
  for (const column of table.columns) {
    if (!used.NEW.has(column.name)) continue;
    if (timing === 'BEFORE' && column.generated) throw beforeTriggerReadsGenerated(column, span);
    used.OLD.add(column.name);
  }
  return { schema, name, table, event, forEach, ...transitions, when, action };
}

function bindTransitions(
  referencing: readonly Transition[],
  table: Table,
  context: BindContext,
  used: Readonly<Record<Transition['age'], Set<string>>>,
): Transitions & Readonly<{ scope: Scope }> {
  const rows: Record<Transition['age'], readonly Column[]> = { OLD: [], NEW: [] };
  const tables: Partial<Record<Transition['age'], number>> = {};
  const ranges = new Map<string, Range>();
  let scope = rootScope(context);
  for (const { age, of, name } of referencing) {
    if (of === 'TABLE') {
      scope = withTransitionTable(scope, name.name, (tables[age] = context.ids.next()), table.columns);
    } else {
      rows[age] = columnsFor(table.columns, context);
      ranges.set(name.name, rangeOf({ name: name.name, qualifiedOnly: true }, table.columns, rows[age], used[age]));
    }
  }
  return {
    scope: nestedScope(scope, 'SELECT', [...ranges.values()]),
    oldRow: rows.OLD,
    newRow: rows.NEW,
    oldTable: tables.OLD,
    newTable: tables.NEW,
  };
}

function bindAction(
  action: Statement,
  timing: CreateTrigger['timing'],
  scope: Scope,
  changes: Changes,
): TriggerInfo['action'] {
  switch (action.kind) {
    case 'QueryStatement': {
      const { plan, columns } = bindQuery(action.query, scope);
      return { kind: 'Evaluation', source: { plan, columns: columns.map(({ column }) => column) } };
    }
    case 'Call':
      return { kind: 'Evaluation', source: bindTriggeredCall(action, timing, scope) };
    case 'Insert':
    case 'Update':
    case 'Delete':
    case 'Merge':
      if (timing === 'BEFORE') throw beforeTriggerWrites(action.span);
      if ('currentOf' in action && action.currentOf) throw triggerUsesCursor(action.currentOf);
      if (action.returning.length > 0) throw badTriggerAction(action.span);
      return bindModification(action, scope, changes).modification;
    default:
      throw badTriggerAction(action.span);
  }
}
