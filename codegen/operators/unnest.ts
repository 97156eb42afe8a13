import { js, type Block } from '../builder/index.js';
import { generateExpression } from '../expressions/index.js';
import type { Unnest } from '../ir/plan.js';
import { bindLate, forEachNumber } from './pipelines/loops.js';
import type { Consumer } from './pipelines/scope.js';

export function produceUnnest({ array, element, ordinality }: Unnest, block: Block, consume: Consumer): void {
  const { code, nullable } = generateExpression(array, block);
  const elements = block.declare('elements', nullable ? js`${code} ?? []` : code);
  forEachNumber(block, 'n', js`${elements}.length`, (row, n) => {
    bindLate(row, element, js`${elements}[${n}]`, element.nullable);
    if (ordinality) bindLate(row, ordinality, js`${n} + 1`, false);
    consume(row);
  });
}
