import type { Expression } from 'estree';
import { isString } from '../../../runtime/values/index.js';
import type { Block } from '../../builder/index.js';
import type { Column } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import type { TableInfo } from '../../ir/table.js';
import { itemKindOf, List } from './list.js';
import { bindLate } from '../pipelines/loops.js';
import { scopeOf } from '../pipelines/scope.js';
import { TableCell, type TableRow } from '../tables/table-cell.js';

/** Whether to leave a column in its table, keeping only the row's position. */
export type Leave = (column: Column, table: TableInfo) => boolean;

/** Going back to a row object misses the processor's cache, and costs several times as much as reading it in a scan. */
const MISS_COST = 4;

export function leaveIfSeldomRead(stashed: Plan, setup: Block): Leave {
  const { reads } = scopeOf(setup);
  return (column, table) => {
    const ratio = (reads.get(column.id) ?? 0) / (stashed.rows ?? 1);
    // A dictionary's codes are only of use while they are in their table.
    return table.layout === 'columns' ? isString(column.type) || ratio < 1 : ratio * MISS_COST < 1;
  };
}

type ValueSlot = Readonly<{ column: Column; nullable: boolean; values: List }>;
type PositionSlot = Readonly<{ columns: readonly Column[]; cells: readonly TableCell[]; positions: List }>;

/** Keeps some columns of each row that ends a pipeline, a list per column, for a later pipeline to read by number. */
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
    for (const { column, values } of this.#values) values.push(row, row.column(column).code);
    for (const { columns, positions } of this.#positions) {
      positions.push(row, (row.slot(columns[0]).late as TableCell).row.position(row));
    }
  }

  /** Binds the columns to those of the row numbered `entry`. */
  bind(block: Block, entry: Expression): void {
    for (const { column, nullable, values } of this.#values) bindLate(block, column, values.at(entry), nullable);
    for (const { columns, cells, positions } of this.#positions) {
      const row: TableRow = {
        reader: cells[0].row.reader,
        position: (at) => at.memo(row, () => at.declare('position', positions.at(entry))),
      };
      columns.forEach((column, i) => block.bind(column, new TableCell(row, cells[i].column)));
    }
  }

  /** The list that holds a column's values, if one does. */
  valuesOf(column: Column): List | undefined {
    return this.#values.find((slot) => slot.column.id === column.id)?.values;
  }

  /** The list that holds the values of a scan's position column, if any column of that row was left in its table. */
  positionsOf(position: Column, row: Block): List | undefined {
    const rowOf = (column: Column): TableRow | undefined =>
      (row.slot(column).late as Partial<TableCell> | undefined)?.row;
    return this.#positions.find(({ columns }) => rowOf(columns[0]) === rowOf(position))?.positions;
  }

  #layOut(row: Block): void {
    this.#isLaidOut = true;
    const left = new Map<TableRow, Column[]>();
    for (const column of this.#columns) {
      const { late, operand } = row.slot(column);
      if (late instanceof TableCell && (!late.column || (!operand && this.#leave(column, late.row.reader.table)))) {
        left.set(late.row, [...(left.get(late.row) ?? []), column]);
      } else {
        const { nullable } = row.column(column);
        this.#values.push({
          column,
          nullable,
          values: new List(this.#setup, `${column.name} list`, itemKindOf(column.type, nullable)),
        });
      }
    }
    for (const [{ reader }, columns] of left) {
      reader.pin();
      const cells = columns.map((column) => row.slot(column).late as TableCell);
      this.#positions.push({
        columns,
        cells,
        positions: new List(this.#setup, `${reader.table.label} positions`, 'int'),
      });
    }
  }
}
