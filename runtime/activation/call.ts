import type { Output } from './contract.js';
import type { CursorState, Reader } from './stored.js';

/** Takes a result row, and returns false if that is enough for now. */
type Visit = (row: unknown, position?: number) => unknown;

/** One execution of a statement. Without `rows` or `visit`, it keeps the first row only. */
export class Call implements Output, Reader {
  declare readonly arrays: boolean;
  declare full: boolean;
  declare changes: number;
  declare first: unknown;
  declare cursor?: CursorState;
  declare private readonly rows: unknown[] | undefined;
  declare private readonly visit: Visit | undefined;
  declare private actions: (() => void)[] | undefined;

  constructor(arrays: boolean, rows?: unknown[], visit?: Visit) {
    this.arrays = arrays;
    this.full = false;
    this.changes = 0;
    this.rows = rows;
    this.visit = visit;
    this.first = this.actions = undefined;
  }

  push(row: unknown, position?: number): void {
    if (this.rows) {
      this.rows.push(row);
    } else if (this.visit) {
      // A cursor keeps the rows that arrive before the statement pauses.
      if ((this.cursor || !this.full) && this.visit(row, position) === false) this.full = true;
    } else if (!this.full) {
      this.first = row;
      this.full = true;
    }
  }

  onClose(action: () => void): void {
    (this.actions ??= []).push(action);
  }

  /** Runs every registered action, the latest first, even if one throws. */
  close(): void {
    try {
      while (this.actions?.length) this.actions.pop()?.();
    } finally {
      if (this.actions?.length) this.close();
    }
  }
}
