import type { Expression, Identifier } from 'estree';
import { type Block, js } from '../builder/index.js';
import { generateExpression } from '../expressions/index.js';
import type { Column } from '../ir/expression.js';
import type { Branch } from '../ir/write.js';
import { pushResult } from '../operators/index.js';
import type { Writing } from './modification.js';
import { bindRow, fieldArray } from './rows.js';

interface Destination {
  readonly batch: Identifier;
  /** The row to update or delete. */
  readonly position?: Column;
  /** The positions changed so far, where one might come up twice. */
  readonly claimed?: Identifier;
}

/** Adds the row at hand to a batch. */
export function collectBranch(writing: Writing, branch: Branch, destination: Destination, block: Block): void {
  const { table } = writing;
  const { batch, claimed } = destination;
  const change = writing.changes[branch.change];
  const { event, code } = change;
  if (event === 'INSERT' || !destination.position) {
    const row = block.declare('row', fieldArray(block, change, branch.values, table));
    block.emit`${block.runtime('addInsert')}(${batch}, ${row});`;
    return countRow(writing, row, block);
  }
  const position = block.column(destination.position).code;
  if (claimed) block.emit`${block.runtime('claimRow')}(${table}, ${claimed}, ${position});`;
  if (event === 'DELETE') {
    block.emit`${block.runtime('addDelete')}(${batch}, ${position});`;
    return countRow(writing, () => js`${block.runtime('readRow')}(${table}, ${position})`, block);
  }
  const values = block.declare('values', fieldArray(block, change, branch.values, table));
  block.emit`${block.runtime('addUpdate')}(${batch}, ${position}, ${values});`;
  countRow(writing, () => js`${block.runtime('updatedRow')}(${table}, ${code}, ${position}, ${values})`, block);
}

/** Counts a changed row and evaluates RETURNING on it. The activation holds results back until all has succeeded. */
export function countRow({ modification, results }: Writing, row: Expression | (() => Expression), block: Block): void {
  const { returning } = modification;
  if (!results) return;
  block.emit`${block.frame.out}.changes++;`;
  if (!returning) return;
  bindRow(block, returning.row, block.hold('row', typeof row === 'function' ? row() : row));
  returning.values.forEach((value, i) => block.bind(results[i].column, generateExpression(value, block)));
  pushResult(block, results);
}
