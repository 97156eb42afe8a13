import { js, type Block } from '../../builder/index.js';
import type { Column } from '../../ir/expression.js';
import { forEachTuple } from './loops.js';
import { pushTo } from '../produce.js';
import { scopeOf, type Consumer } from './scope.js';

/** How many extra copies of a consumer's code a statement may have. Copies multiply when they nest. */
const SPARE_COPIES = 4;

/** Emits one of the places where an operator yields rows. Every site must bind the same columns in the same way. */
export type Site = (block: Block, consume: Consumer) => void;

/** Yields rows from several places: straight to copies of the consumer while those are few, else through a list. */
export function produceFromSites(
  sites: readonly Site[],
  columns: readonly Column[],
  block: Block,
  consume: Consumer,
): void {
  const budget = block.frame.prologue.memo(produceFromSites, () => ({ copies: SPARE_COPIES }));
  if (sites.length - 1 <= budget.copies) {
    budget.copies -= sites.length - 1;
    for (const site of sites) site(block, consume);
    return;
  }
  const { setup } = scopeOf(block);
  const rows = setup.declare('rows', js`[]`);
  const nullable: boolean[] = [];
  const push = pushTo(rows, columns, nullable);
  for (const site of sites) setup.emit`${setup.call('collect', undefined, (body) => void site(body, push))};`;
  forEachTuple(block, rows, columns, consume, nullable);
}
