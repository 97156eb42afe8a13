import type { Positions } from '../storage/contract.js';
import type { KeyTable } from './key-table.js';

/** The entries with a hash. When a table has an entry per row, this stands in for an index. */
export function chainPositions(table: KeyTable, hash: number): Positions {
  let entry = table.find(hash);
  return {
    next() {
      const position = entry;
      if (position >= 0) entry = table.next[position];
      return position;
    },
  };
}
