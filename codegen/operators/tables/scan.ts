import type { Expression } from 'estree';
import { js, type Block } from '../../builder/index.js';
import type { Column } from '../../ir/expression.js';
import type { Scan } from '../../ir/plan.js';
import { CONTINUE } from '../pipelines/loops.js';
import { scopeOf, type Consumer } from '../pipelines/scope.js';
import { foundPosition, indexPositions, isUniqueLookup } from './access-path.js';
import { readerFor } from './open-tables.js';
import { TableCell, type TableReader, type TableRow } from './table-cell.js';

export function produceScan(plan: Scan, needed: readonly Column[], block: Block, consume: Consumer): void {
  const reader = readerFor(plan.table, block);
  if (scopeOf(block).parent || (plan.position && needed.includes(plan.position))) reader.pin();
  const i = block.name('i');
  const body = block.child(CONTINUE);
  const isUnique = isUniqueLookup(plan);
  const found = isUnique ? foundPosition(plan, reader, block) : undefined;
  const positions = isUnique ? undefined : indexPositions(plan, reader, block);
  const advance = reader.advance();
  if (!found) reader.skipGap(body, i);
  bindRow(plan, reader, i, body);
  consume(body);

  const orNextOfStream = (test: Expression): Expression => (advance ? js`${test} || ((${i} = 0), ${advance})` : test);
  if (found) {
    const after = js`${found} + 1`;
    const end = block.declare(
      'end',
      plan.table.residence === 'stored' ? after : js`${reader.isStored(block)} ? ${after} : ${reader.source}.length`,
    );
    block.emit`for (let ${i} = Math.max(${found}, 0); ${orNextOfStream(js`${i} < ${end}`)}; ${i}++) { ${body} }`;
    return;
  }
  const length = block.declare('length', js`${reader.source}.length`);
  if (positions) {
    const hasNext = js`${positions} === null ? ${orNextOfStream(js`++${i} < ${length}`)} : (${i} = ${positions}.next()) >= 0`;
    block.emit`for (let ${i} = -1; ${hasNext}; ) { ${body} }`;
  } else {
    block.emit`for (let ${i} = 0; ${orNextOfStream(js`${i} < ${length}`)}; ${i}++) { ${body} }`;
  }
}

export function bindRow({ columns, position }: Scan, reader: TableReader, at: Expression, block: Block): void {
  const row: TableRow = { reader, position: () => at };
  for (const column of columns) block.bind(column.column, new TableCell(row, column));
  if (position) block.bind(position, new TableCell(row, undefined));
}
