import type { Block } from '../builder/index.js';
import { generateCondition } from '../expressions/index.js';
import { conjunctsOf } from '../ir/build.js';
import type { Expr } from '../ir/expression.js';
import type { Restrict } from '../ir/plan.js';
import { produce } from './produce.js';
import type { Consumer } from './scope.js';
import { conditionPerEntry } from './tables/per-entry.js';

export function produceRestrict({ input, predicate }: Restrict, block: Block, consume: Consumer): void {
  produce(input, block, (row) => {
    skipUnlessTrue(row, predicate);
    consume(row);
  });
}

export function skipUnlessTrue(row: Block, predicate: Expr | undefined): void {
  for (const conjunct of conjunctsOf(predicate))
    row.skipUnless(conditionPerEntry(conjunct, row) ?? generateCondition(conjunct, row));
}
