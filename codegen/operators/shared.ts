import type { Expression } from 'estree';
import { js, type Block } from '../builder/index.js';
import type { SharedScan, With } from '../ir/plan.js';
import { forEachTuple } from './loops.js';
import { runPipeline } from './pipeline.js';
import { pushTo } from './produce.js';
import { obtain, offer, type Consumer } from './scope.js';

export function offerSharedRows({ id, name, definition }: With, setup: Block): void {
  offer(setup, `relation ${id}`, () => {
    const rows = setup.declare(name, js`[]`);
    runPipeline(setup, 'share', definition.plan, pushTo(rows, definition.columns));
    return rows;
  });
}

export function produceSharedScan({ id, columns }: SharedScan, block: Block, consume: Consumer): void {
  forEachTuple(block, obtain<Expression>(block, `relation ${id}`), columns, consume);
}
