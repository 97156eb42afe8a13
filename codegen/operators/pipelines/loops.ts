import type { Expression, Identifier, Statement } from 'estree';
import { breakTo, js, type Block } from '../../builder/index.js';
import type { Column } from '../../ir/expression.js';
import type { Consumer } from './scope.js';

export const CONTINUE: Statement = { type: 'ContinueStatement' };

/** A loop over the numbers below `count`. */
export function forEachNumber(
  block: Block,
  hint: string,
  count: Expression,
  fill: (body: Block, number: Identifier) => void,
): void {
  const number = block.name(hint);
  const body = block.child(CONTINUE);
  fill(body, number);
  block.emit`for (let ${number} = 0; ${number} < ${count}; ${number}++) { ${body} }`;
}

/** A loop over an array of arrays of values. */
export function forEachTuple(
  block: Block,
  rows: Expression,
  columns: readonly Column[],
  consume: Consumer,
  nullable: readonly boolean[] = columns.map((column) => column.nullable),
): void {
  forEachNumber(block, 'n', js`${rows}.length`, (body, n) => {
    const tuple = body.declare('tuple', js`${rows}[${n}]`);
    columns.forEach((column, i) => bindLate(body, column, js`${tuple}[${i}]`, nullable[i]));
    consume(body);
  });
}

/** Binds a column to code that is emitted only where the column is used. */
export function bindLate(block: Block, column: Column, code: Expression, nullable: boolean): void {
  block.bind(column, { read: () => ({ code, nullable }) });
}

/** Handles one row outside a loop, or ahead of more code: skipping it goes on to whatever follows. */
export function singleRow(block: Block, consume: Consumer): void {
  const label = block.label('oneRow');
  const row = block.child(breakTo(label));
  consume(row);
  if (row.maySkip) block.emit`${label}: { ${row} }`;
  else block.add(row.statements);
}
