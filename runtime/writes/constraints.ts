// Rows are written first and judged afterwards. A failure undoes the statement.
import type { Table } from '../storage/table.js';
import { checkUnique, findDuplicate } from '../storage/unique.js';
import type { Check, DeferrableKey } from './contract.js';
import { defer, isDeferred } from './deferral.js';
import { checkFailed } from './errors.js';

export function enforceCheck(table: Table, check: Check, position: number): void {
  if (!check.holds(table.data.columns, position, table.database)) breakCheck(table, check, position);
}

export function enforceKey(table: Table, key: DeferrableKey): void {
  if (findDuplicate(table, key.index) < 0) return;
  if (!isDeferred(table.database, key)) checkUnique(table, key.index);
  // The index knows its own duplicates, so any one position will do.
  defer(table, key, 0, () => checkUnique(table, key.index, '23506'));
}

function breakCheck(table: Table, check: Check, position: number): void {
  if (!isDeferred(table.database, check)) throw checkFailed(table, check);
  defer(table, check, position, (suspect) => {
    const { live, columns } = table.data;
    if (live[suspect] && !check.holds(columns, suspect, table.database)) throw checkFailed(table, check, '23514');
  });
}
