import type { Expression, Identifier } from 'estree';
import type { Block, LateColumn, Operand } from '../../builder/index.js';
import type { Column } from '../../ir/expression.js';
import type { ScanColumn } from '../../ir/plan.js';
import type { TableInfo } from '../../ir/table.js';

/** A text column that holds positions in a dictionary. */
export type Dictionary = Readonly<{ size: Expression; code: (block: Block) => Expression }>;

/** How generated code reads one table. Every operator works the same on every layout through this. */
export interface TableReader {
  readonly table: TableInfo;
  /** The open table. */
  readonly source: Identifier;
  /** The call that opens the table, once everything that reads it has been generated. */
  open(): Expression;
  /** Says that rows are read again after the scan has moved on, so that an iterable cannot be streamed. */
  pin(): void;
  /** Whether the rows are a Database's, with its indexes. */
  isStored(block: Block): Expression;
  /** Moves on to the next row of an iterable, if the table may be one. */
  advance(): Expression | undefined;
  /** Skips a position that holds no row. */
  skipGap(row: Block, position: Expression): void;
  read(block: Block, position: Expression, column: ScanColumn): Operand;
  /** A column's value before it is checked or converted, if rows may be the caller's objects. */
  raw?(block: Block, position: Expression, column: ScanColumn): Expression | undefined;
  dictionary?(column: ScanColumn, position: (block: Block) => Expression): Dictionary | undefined;
}

export interface TableRow {
  readonly reader: TableReader;
  position(block: Block): Expression;
}

/** A column that is still in its table. Without `column`, it is the row's position. */
export class TableCell implements LateColumn {
  readonly row: TableRow;
  readonly column: ScanColumn | undefined;

  constructor(row: TableRow, column: ScanColumn | undefined) {
    this.row = row;
    this.column = column;
  }

  read(block: Block): Operand {
    const position = this.row.position(block);
    return this.column ? this.row.reader.read(block, position, this.column) : { code: position, nullable: false };
  }
}

/** Where a column is in its table, if it is still there. */
export function cellOf(column: Column, block: Block): Readonly<{ row: TableRow; column: ScanColumn }> | undefined {
  const { late } = block.slot(column);
  return late instanceof TableCell && late.column ? { row: late.row, column: late.column } : undefined;
}
