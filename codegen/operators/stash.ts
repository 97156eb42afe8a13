import type { Expression, Identifier } from 'estree';
import { js, type Block } from '../builder/index.js';
import type { Column } from '../ir/expression.js';
import { bindLate } from './loops.js';
import { TableCell, type TableRow } from './tables/table-cell.js';

/** Which columns of a table to leave there, keeping only the row's position. */
export type Leave = (columns: readonly Column[]) => boolean;

type ValueSlot = Readonly<{ column: Column; nullable: boolean; values: Identifier }>;
type PositionSlot = Readonly<{ columns: readonly Column[]; cells: readonly TableCell[]; positions: Identifier }>;

/** Keeps some columns of each row that ends a pipeline, an array per column, for a later pipeline to read by number. */
export class Stash {
  readonly #setup: Block;
  readonly #columns: readonly Column[];
  readonly #leave: Leave;
  readonly #values: ValueSlot[] = [];
  readonly #positions: PositionSlot[] = [];
  #isLaidOut = false;

  constructor(setup: Block, columns: readonly Column[], leave: Leave = () => false) {
    this.#setup = setup;
    this.#columns = columns;
    this.#leave = leave;
  }

  write(row: Block): void {
    if (!this.#isLaidOut) this.#layOut(row);
    for (const { column, values } of this.#values) row.emit`${values}.push(${row.column(column).code});`;
    for (const { columns, positions } of this.#positions) {
      row.emit`${positions}.push(${(row.slot(columns[0]).late as TableCell).row.position(row)});`;
    }
  }

  /** Binds the columns to those of the row numbered `entry`. */
  bind(block: Block, entry: Expression): void {
    for (const { column, nullable, values } of this.#values) bindLate(block, column, js`${values}[${entry}]`, nullable);
    for (const { columns, cells, positions } of this.#positions) {
      const row: TableRow = {
        reader: cells[0].row.reader,
        position: (at) => at.memo(row, () => at.declare('position', js`${positions}[${entry}]`)),
      };
      columns.forEach((column, i) => block.bind(column, new TableCell(row, cells[i].column)));
    }
  }

  /** The array that holds a column's values, if one does. */
  valuesOf(column: Column): Identifier | undefined {
    return this.#values.find((slot) => slot.column.id === column.id)?.values;
  }

  #layOut(row: Block): void {
    this.#isLaidOut = true;
    const byRow = new Map<TableRow | undefined, Column[]>();
    for (const column of this.#columns) {
      const { late } = row.slot(column);
      const origin = late instanceof TableCell ? late.row : undefined;
      byRow.set(origin, [...(byRow.get(origin) ?? []), column]);
    }
    for (const [origin, columns] of byRow) {
      const isUnread = columns.some((column) => !row.slot(column).operand);
      if (origin && isUnread && this.#leave(columns)) {
        origin.reader.pin();
        const cells = columns.map((column) => row.slot(column).late as TableCell);
        this.#positions.push({
          columns,
          cells,
          positions: this.#setup.declare(`${origin.reader.table.label} positions`, js`[]`),
        });
      } else {
        for (const column of columns) {
          this.#values.push({
            column,
            nullable: row.column(column).nullable,
            values: this.#setup.declare(`${column.name} list`, js`[]`),
          });
        }
      }
    }
  }
}
