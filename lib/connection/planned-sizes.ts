import type { Table as StoredTable } from '../../runtime/storage/table.js';
import type { Table } from '../catalog/index.js';
import { type Statistics, statisticsKey, statisticsOfTable } from '../optimizer/statistics.js';
import type { Session } from './session.js';

/** A smaller table is planned for as if it had this many rows, since it may be about to be filled. */
const FEWEST_ROWS = 16;
const GROWTH_FACTOR = 4;
const SHRINK_FACTOR = 16;
/** A plan for a table of up to this size is kept when the table shrinks, as it costs little. */
const SMALL_TABLE = 4096;

function sizeOf(table: StoredTable): number {
  const { attached } = table.contents;
  return Array.isArray(attached) ? attached.length : table.size;
}

/** The sizes of the tables of a statement when it was planned. */
export class PlannedSizes {
  readonly statistics: Statistics;
  readonly #ranges: readonly Readonly<{ table: StoredTable; least: number; most: number }>[];

  constructor(session: Session, tables: readonly Table[]) {
    const sizes = tables.map((table) => Math.max(FEWEST_ROWS, sizeOf(session.stored(table))));
    this.statistics = Object.fromEntries(
      tables.map((table, i) => [
        statisticsKey(table),
        { ...statisticsOfTable(session.statistics, table), rows: sizes[i] },
      ]),
    );
    this.#ranges = sizes.map((size, i) => ({
      table: session.stored(tables[i]),
      least: size > SMALL_TABLE ? size / SHRINK_FACTOR : 0,
      most: size * GROWTH_FACTOR,
    }));
  }

  /** Whether the plan still suits the tables. */
  hold(): boolean {
    for (const { table, least, most } of this.#ranges) {
      const size = sizeOf(table);
      if (size < least || size > most) return false;
    }
    return true;
  }
}
