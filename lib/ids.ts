import type { Column } from '../codegen/ir/expression.js';
import type { SqlType } from '../runtime/values/types.js';

/** Hands out the ids of a statement's columns, relations and joins. The optimizer goes on where the binder stopped. */
export class Ids {
  #count: number;

  constructor(first = 0) {
    this.#count = first;
  }

  /** Every id so far is below this. */
  get count(): number {
    return this.#count;
  }

  next(): number {
    return this.#count++;
  }

  column(name: string, type: SqlType, nullable: boolean): Column {
    return { id: this.next(), name, type, nullable };
  }

  /** A column that can hold the values of an expression. */
  columnFor(name: string, { type, nullable }: Pick<Column, 'type' | 'nullable'>): Column {
    return this.column(name, type, nullable);
  }

  copy(column: Omit<Column, 'id'>): Column {
    return this.columnFor(column.name, column);
  }
}
