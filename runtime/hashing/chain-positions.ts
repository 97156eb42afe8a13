import type { Positions } from '../storage/contract.js';
import type { KeyTable } from './key-table.js';

/** A chain's entries from `first` on. When a table has an entry per row, this stands in for an index. */
export function chainPositions(table: KeyTable, first: number): Positions {
  let entry = first;
  return {
    next() {
      const position = entry;
      if (position >= 0) entry = table.next[position];
      return position;
    },
  };
}
