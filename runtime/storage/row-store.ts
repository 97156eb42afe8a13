import { valueList } from '../operators/lists.js';
import { comparatorOf } from '../values/compare.js';
import { fitsInt32 } from '../values/type-facts.js';
import type { Value } from '../values/types.js';
import type { TableData } from './contract.js';
import type { TableDefinition } from './definition.js';
import type { KeyStructure } from './indexes/key.js';
import { TableIndex } from './indexes/table-index.js';

/** The rows of a table with their indexes. It changes as it is told to: it checks and logs nothing. */
export class RowStore implements TableData {
  length = 0;
  size = 0;
  readonly columns: readonly Value[][];
  readonly live: number[];
  indexes: readonly TableIndex[] = [];
  private structures: KeyStructure[] = [];

  /** Takes over `columns`, which have no gaps. */
  constructor(definition: TableDefinition, columns: readonly Value[][] = definition.columns.map(valueList)) {
    this.columns = columns;
    this.length = this.size = columns[0]?.length ?? 0;
    this.live = filledWithOnes(this.length);
    this.setIndexes(definition);
  }

  /** Follows a definition with the same columns. An index that it shares with the last one keeps what it has built. */
  setIndexes(definition: TableDefinition): void {
    const spare = new Set(this.indexes);
    this.indexes = definition.indexes.map(({ columns, unique, nullsEqual }) => {
      const keepsNulls = nullsEqual === true && columns.some((field) => definition.columns[field].nullable);
      const key = columns.map((field) => {
        const { type } = definition.columns[field];

        return { field, values: this.columns[field], int32: fitsInt32(type), compare: comparatorOf(type) };
      });
      const fresh = new TableIndex(this, key, unique, keepsNulls);
      const index = [...spare].find((old) => old.shape === fresh.shape) ?? fresh;
      spare.delete(index);
      return index;
    });
    this.structures = this.indexes.flatMap((index) => index.structures());
  }

  append(row: readonly Value[]): number {
    const { columns } = this;
    const position = this.length++;
    for (let i = 0; i < columns.length; i++) columns[i][position] = row[i];
    this.revive(position);
    return position;
  }

  /** Leaves a gap. The cells stay, so that the row can be revived. */
  remove(position: number): void {
    const { structures } = this;
    for (let i = 0; i < structures.length; i++) structures[i].remove(position);
    this.live[position] = 0;
    this.size--;
  }

  revive(position: number): void {
    const { structures } = this;
    for (let i = 0; i < structures.length; i++) structures[i].add(position);
    this.live[position] = 1;
    this.size++;
  }

  setCell(position: number, field: number, value: Value): void {
    const { structures } = this;
    for (let i = 0; i < structures.length; i++) if (covers(structures[i], field)) structures[i].remove(position);
    this.columns[field][position] = value;
    for (let i = 0; i < structures.length; i++) if (covers(structures[i], field)) structures[i].add(position);
  }

  /** Keeps a structure that holds today's rows up to date. */
  maintain<Structure extends KeyStructure>(structure: Structure): Structure {
    this.structures.push(structure);
    return structure;
  }

  positions(): number[] {
    const positions: number[] = [];
    for (let position = 0; position < this.length; position++) if (this.live[position] === 1) positions.push(position);
    return positions;
  }

  /** A copy of a column without its gaps. */
  copyColumn(field: number): Value[] {
    const { live } = this;
    const column = this.columns[field];
    const copy = column.slice(0, this.size);
    if (this.size === this.length) return copy;
    for (let from = 0, to = 0; from < live.length; from++) if (live[from] === 1) copy[to++] = column[from];
    return copy;
  }

  copyColumns(): Value[][] {
    return this.columns.map((_, field) => this.copyColumn(field));
  }
}

/** Filled by pushing, so that V8 sees one kind of array in every column. */
export function nullColumn(length: number): Value[] {
  const column = valueList();
  while (column.length < length) column.push(null);
  return column;
}

function filledWithOnes(length: number): number[] {
  const ones: number[] = [];
  for (let i = 0; i < length; i++) ones.push(1);
  return ones;
}

function covers({ key }: KeyStructure, field: number): boolean {
  for (let i = 0; i < key.length; i++) if (key[i].field === field) return true;
  return false;
}
