import type { Expression } from 'estree';
import { arrayOf, data, type Block } from '../builder/index.js';
import { generateExpression, generateHeld } from '../expressions/index.js';
import type { Values } from '../ir/plan.js';
import { forEachTuple, singleRow } from './pipelines/loops.js';
import type { Consumer } from './pipelines/scope.js';

/** V8 limits the variables of a function, and compiles a huge one slowly. */
const TUPLES_PER_FUNCTION = 200;

export function produceValues({ columns, tuples }: Values, block: Block, consume: Consumer): void {
  if (tuples.length === 1) {
    return singleRow(block, (row) => {
      tuples[0].forEach((value, i) => row.bind(columns[i], generateExpression(value, row)));
      consume(row);
    });
  }
  const isConstant = tuples.every((tuple) => tuple.every(({ kind }) => kind === 'Constant'));
  forEachTuple(block, isConstant ? constantRows(tuples, block) : computedRows(tuples, block), columns, consume);
}

function constantRows(tuples: Values['tuples'], block: Block): Expression {
  const rows = tuples.map((tuple) => arrayOf(tuple.map((item) => data(item.kind === 'Constant' ? item.value : null))));
  return block.module.constant('values', arrayOf(rows));
}

function computedRows(tuples: Values['tuples'], block: Block): Expression {
  const rows = block.declare('values', arrayOf([]));
  for (let start = 0; start < tuples.length; start += TUPLES_PER_FUNCTION) {
    const call = block.call('compute values', undefined, (body) => {
      for (const tuple of tuples.slice(start, start + TUPLES_PER_FUNCTION)) {
        const values = tuple.map((value) => generateHeld(value, body).code);
        body.emit`${rows}.push(${arrayOf(values)});`;
      }
      return undefined;
    });
    block.emit`${call};`;
  }
  return rows;
}
