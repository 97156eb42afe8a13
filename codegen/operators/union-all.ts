import type { Block } from '../builder/index.js';
import type { Column } from '../ir/expression.js';
import type { UnionAll } from '../ir/plan.js';
import { produce } from './produce.js';
import type { Consumer } from './pipelines/scope.js';
import { produceFromSites, type Site } from './pipelines/sites.js';

export function produceUnionAll(
  { inputs, columns }: UnionAll,
  needed: readonly Column[],
  block: Block,
  consume: Consumer,
): void {
  const sites = inputs.map((input): Site => (site, yieldRow) => {
    produce(input.plan, site, (row) => {
      for (const column of needed) {
        const { code } = row.column(input.columns[columns.indexOf(column)]);
        row.bind(column, { code, nullable: column.nullable });
      }
      yieldRow(row);
    });
  });
  produceFromSites(sites, needed, block, consume);
}
