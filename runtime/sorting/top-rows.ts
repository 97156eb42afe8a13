import type { Value } from '../values/types.js';

type Row = readonly Value[];

/** Keeps the first `limit` rows in a stable order, at a cost of O(log limit) a row. */
export class TopRows {
  /** A row that sorts after this one cannot be among the first. Null until there are enough rows. */
  last: Row | null = null;
  private readonly rows: Row[] = [];
  declare private readonly limit: number;
  declare private readonly compare: (a: Row, b: Row) => number;

  constructor(limit: number, compare: (a: Row, b: Row) => number) {
    this.limit = limit;
    this.compare = compare;
  }

  add(row: Row): void {
    const count = this.rows.push(row);
    if (count >= (this.last === null ? this.limit : this.limit * 2 + 16)) this.last = this.sorted().at(-1) ?? row;
  }

  sorted(): Row[] {
    this.rows.sort(this.compare).splice(this.limit);
    return this.rows;
  }
}
