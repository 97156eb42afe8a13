import type { Table } from '../storage/table.js';
import { truncateTable } from '../storage/writes.js';
import { beingRead } from './errors.js';

export function truncate(table: Table): void {
  if (table.isBeingRead) throw beingRead(table);
  truncateTable(table);
}
