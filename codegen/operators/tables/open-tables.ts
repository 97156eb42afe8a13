import type { Statement } from 'estree';
import { statements, type Block } from '../../builder/index.js';
import type { TableInfo } from '../../ir/table.js';
import { ColumnReader } from './column-reader.js';
import { RowReader } from './row-reader.js';
import type { TableReader } from './table-cell.js';

const READERS = Symbol('readers');

/** Fills a plan's first block, and gives the statements that open the tables that it turned out to read. */
export function withTables(execution: Block, fill: (execution: Block) => void): Statement[] {
  const readers = execution.keep(READERS, new Map<string, TableReader>());
  fill(execution);
  return [...readers.values()].flatMap((reader) => statements`const ${reader.source} = ${reader.open()};`);
}

/** A plan opens each table once, however often it reads it. */
export function readerFor(table: TableInfo, block: Block): TableReader {
  const execution = block.execution as Block;
  const readers = execution.recall(READERS) as Map<string, TableReader>;
  const key = JSON.stringify(table.path);
  let reader = readers.get(key);
  if (!reader)
    readers.set(key, (reader = new (table.layout === 'columns' ? ColumnReader : RowReader)(table, execution)));
  return reader;
}
