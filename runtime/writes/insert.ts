import type { Table } from '../storage/table.js';
import { insertRow } from '../storage/writes.js';
import { enforceChecks, enforceKeys, enforceParents } from './constraints.js';
import type { Change, Row } from './contract.js';
import { completeRow } from './rows.js';

/** Inserts a row at once, which is right if the table has no triggers and the statement does not read it. */
export function insertNow(table: Table, change: Change, row: Row): void {
  const position = insertRow(table, completeRow(table, change, row));
  enforceChecks(table, change, position);
  enforceKeys(table, change);
  enforceParents(table, change, position);
}
