import type { Expression } from 'estree';
import { js, type Block } from '../builder/index.js';
import type { SharedScan, With } from '../ir/plan.js';
import { forEachTuple } from './pipelines/loops.js';
import { runPipeline } from './pipelines/pipeline.js';
import { pushTo } from './produce.js';
import { obtain, offer, type Consumer } from './pipelines/scope.js';

/** `nullable` says where the rows may hold NULL, which above an outer join their columns do not. */
type SharedRows = Readonly<{ rows: Expression; nullable?: readonly boolean[] }>;

export function offerSharedRows({ id, name, definition }: With, setup: Block): void {
  offer(setup, `relation ${id}`, (): SharedRows => {
    const rows = setup.declare(name, js`[]`);
    const nullable: boolean[] = [];
    runPipeline(setup, 'share', definition.plan, pushTo(rows, definition.columns, nullable));
    return { rows, nullable };
  });
}

export function produceSharedScan({ id, columns }: SharedScan, block: Block, consume: Consumer): void {
  const { rows, nullable } = obtain<SharedRows>(block, `relation ${id}`);
  forEachTuple(block, rows, columns, consume, nullable);
}
