import type { Block } from '../builder/index.js';
import { generateExpression } from '../expressions/index.js';
import type { Computed, Project } from '../ir/plan.js';
import { produce } from './produce.js';
import type { Consumer } from './pipelines/scope.js';

export function produceProject({ input, computed }: Project, block: Block, consume: Consumer): void {
  produce(input, block, (row) => {
    bindComputed(row, computed);
    consume(row);
  });
}

export function bindComputed(row: Block, computed: readonly Computed[]): void {
  for (const { column, value } of computed) {
    if (value.kind === 'ColumnRef') row.alias(column, value.column);
    else row.bind(column, generateExpression(value, row));
  }
}
