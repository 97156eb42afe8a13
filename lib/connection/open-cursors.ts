import type { Plan } from '../../codegen/ir/plan.js';
import { anywhere } from '../../codegen/ir/traverse.js';
import type { Engine } from '../../runtime/storage/engine.js';
import type { Dependency } from '../binder/dependencies.js';
import { sameName } from '../catalog/names.js';
import type { ObjectName, Table } from '../catalog/objects.js';

/** What a query relies on. */
export type Reliance = Readonly<{ plan: Plan; dependencies: readonly Dependency[] }>;

/** Knows what the open cursors of a connection rely on, so that DDL leaves it alone. */
export class OpenCursors {
  readonly #database: Engine;
  readonly #reliances = new WeakMap<object, Reliance>();

  constructor(database: Engine) {
    this.#database = database;
  }

  track<Cursor>(reliance: Reliance | undefined, open: () => Cursor): Cursor {
    const earlier = new Set(this.#database.cursors);
    const cursor = open();
    for (const reader of this.#database.cursors) {
      if (reliance && !earlier.has(reader)) this.#reliances.set(reader, reliance);
    }
    return cursor;
  }

  useObject(kind: Dependency['kind'], name: ObjectName): boolean {
    return [...this.#database.cursors].some((reader) =>
      this.#reliances.get(reader)?.dependencies.some((used) => used.kind === kind && sameName(used, name)),
    );
  }

  /** Whether something may be reading the table through its index number `first`, or through a later one. */
  useIndexFrom(table: Table, first: number): boolean {
    const usesIndex = anywhere(
      (node) => node.kind === 'Scan' && sameName(node.table, table) && (node.access?.index ?? -1) >= first,
    );
    return (this.#database.tableAt(table.path)?.activeReaders ?? []).some((reader) => {
      const reliance = this.#reliances.get(reader);
      return !reliance || usesIndex(reliance.plan);
    });
  }
}
