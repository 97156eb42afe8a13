import type { ColumnChange, Identifier } from '../../../grammar/index.js';
import { unreachable } from '../../../runtime/unreachable.js';
import { bindType } from '../../binder/types/index.js';
import type { Identity, Table } from '../objects.js';
import { resolveField } from '../resolve.js';
import { changeType } from './change-type.js';
import { identityValue, storeDefault, withColumn } from './columns.js';
import { makeNotNull } from './constraints.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';

export function alterColumn(draft: Draft, table: Table, name: Identifier, change: ColumnChange): void {
  const field = resolveField(table, name);
  const column = table.columns[field];
  const alterIdentity = (changes: () => Partial<Identity>, fault = errors.noCounter): void => {
    if (!column.identity) throw fault(name);
    draft.put(withColumn(table, field, { identity: { ...column.identity, ...changes() } }));
  };

  switch (change.kind) {
    case 'SetDataType':
      return changeType(draft, table, name, bindType(change.type));
    case 'SetNotNull':
      return change.notNull ? makeNotNull(draft, table, field, change.span) : makeNullable(draft, table, name);
    case 'SetDefault':
      if (column.generated || column.identity) throw errors.defaultOfGenerated(name);
      draft.put(withColumn(table, field, { default: storeDefault(draft, change.value, column) }));
      return;
    case 'SetIncrement':
      return alterIdentity(() => {
        if (change.increment === 0n) throw errors.identityStandsStill(name);
        return { increment: identityValue(change.increment, column.type, name) };
      });
    case 'RestartIdentity': {
      const start = (): Identity['start'] => identityValue(change.start, column.type, name);
      alterIdentity(() => ({ start: start() }));
      return draft.perform({ kind: 'RestartIdentity', path: table.path, next: start() });
    }
    case 'SetGenerated':
      return alterIdentity(() => ({ always: change.always }), errors.notAnIdentity);
    case 'SetCycle':
      return alterIdentity(() => ({ cycle: change.cycle }));
    default:
      return unreachable(change);
  }
}

function makeNullable(draft: Draft, table: Table, name: Identifier): void {
  const field = resolveField(table, name);
  if (table.columns[field].identity) throw errors.identityMadeNullable(name);
  if (table.constraints.some((key) => key.kind === 'Key' && key.primary && key.fields.includes(field))) {
    throw errors.primaryKeyMadeNullable(name);
  }
  draft.put(withColumn(table, field, { nullable: true }));
}
