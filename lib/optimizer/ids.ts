import type { Column } from '../../codegen/ir/expression.js';

/** Hands out the ids of the columns, joins and relations that rewrites add. */
export class Ids {
  constructor(public next: number) {}

  take(): number {
    return this.next++;
  }

  column(name: string, { type, nullable }: Pick<Column, 'type' | 'nullable'>): Column {
    return { id: this.take(), name, type, nullable };
  }
}
