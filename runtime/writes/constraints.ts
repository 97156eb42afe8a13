// Rows are written first and judged afterwards. A failure undoes the statement.
import type { Table } from '../storage/table.js';
import { checkUnique, findDuplicate } from '../storage/unique.js';
import type { Change, Check, DeferrableKey } from './contract.js';
import { defer, isDeferred } from './deferral.js';
import { checkFailed } from './errors.js';
import { requireParent } from './foreign-keys.js';

export function enforceChecks(table: Table, { checks }: Change, position: number): void {
  if (!checks) return;
  for (const check of checks) {
    if (!check.holds(table.data.columns, position, table.database)) breakCheck(table, check, position);
  }
}

export function enforceKeys(table: Table, { unique, keys }: Change): void {
  if (unique) for (const index of unique) checkUnique(table, index);
  if (keys) for (const key of keys) if (findDuplicate(table, key.index) >= 0) breakKey(table, key);
}

export function enforceParents(table: Table, { parents }: Change, position: number): void {
  if (parents) for (const foreignKey of parents) requireParent(table, foreignKey, position);
}

function breakCheck(table: Table, check: Check, position: number): void {
  if (!isDeferred(table.database, check)) throw checkFailed(table, check);
  defer(table, check, position, (suspect) => {
    const { live, columns } = table.data;
    if (live[suspect] && !check.holds(columns, suspect, table.database)) throw checkFailed(table, check, '23514');
  });
}

function breakKey(table: Table, key: DeferrableKey): void {
  if (!isDeferred(table.database, key)) checkUnique(table, key.index);
  // The index knows its own duplicates, so any one position will do.
  defer(table, key, 0, () => checkUnique(table, key.index, '23506'));
}
