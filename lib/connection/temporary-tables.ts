import { atomically, onUndo } from '../../runtime/storage/statement.js';
import { truncateTable } from '../../runtime/storage/writes.js';
import type { Table } from '../catalog/index.js';
import type { Session } from './session.js';

/** Empties temporary tables as Derby does: at a commit if declared so, and at a rollback that would change them. */
export class TemporaryTables {
  readonly #session: Session;
  readonly #rolledBack = new Set<number>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** Notes that a statement has changed or dropped a temporary table. */
  changed({ id }: Table): void {
    const { database } = this.#session;
    if (database.inTransaction) onUndo(database, () => this.#rolledBack.add(id));
    else this.settle();
  }

  /** To be called after a commit or a rollback of any kind. */
  settle(): void {
    const { catalog, database } = this.#session;
    for (const table of catalog.temporaryTables.values()) {
      const stored = this.#session.stored(table);
      const expired = table.temporary?.onCommit === 'DELETE' && !database.inTransaction && !stored.isBeingRead;
      if (stored.size === 0 || !(expired || this.#rolledBack.has(table.id))) continue;
      atomically(database, () => truncateTable(stored));
      if (database.inTransaction) this.changed(table);
    }
    this.#rolledBack.clear();
  }
}
