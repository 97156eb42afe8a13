import { breakTo, js, literal, negate, type Block } from '../../builder/index.js';
import { freeReferences, outputColumns } from '../../ir/columns.js';
import type { Column } from '../../ir/expression.js';
import type { HashJoin, Join } from '../../ir/plan.js';
import { forEachNumber } from '../pipelines/loops.js';
import { forEachRow, produce, pushTo } from '../produce.js';
import { skipUnlessTrue } from '../restrict.js';
import { readOuterColumns, scopeOf, type Consumer } from '../pipelines/scope.js';
import { buildTable, produceHashJoin } from './hash-join.js';

export function produceJoin(plan: Join, needed: readonly Column[], block: Block, consume: Consumer): void {
  const { type, left, right, on } = plan;
  if (type === 'full') {
    // Only a stored right side can say afterwards which of its rows matched.
    const stored: HashJoin = { ...plan, kind: 'HashJoin', id: -1, keys: [], build: 'right' };
    return produceHashJoin(stored, needed, block, consume, buildTable(stored, needed, scopeOf(block).setup));
  }
  const ofRight = new Set(outputColumns(right));
  const rightColumns = needed.filter((column) => ofRight.has(column));
  const forEachPair = (row: Block, consumePair: Consumer): void =>
    forEachRow(right, [...rightColumns, ...(on ? freeReferences(on).values() : [])], row, (pair) => {
      skipUnlessTrue(pair, on);
      consumePair(pair);
    });

  produce(left, block, (row) => {
    readOuterColumns(right, row);
    if (type === 'inner') return forEachPair(row, consume);
    if (type === 'left') {
      const matches = row.declare('matches', js`[]`);
      forEachPair(row, pushTo(matches, rightColumns));
      return forEachNumber(row, 'n', js`Math.max(${matches}.length, 1)`, (pair, n) => {
        rightColumns.forEach((column, i) =>
          pair.bind(column, { code: js`${matches}.length === 0 ? null : ${matches}[${n}][${i}]`, nullable: true }),
        );
        consume(pair);
      });
    }
    const isFound = row.variable('isFound', literal(false));
    const label = row.label('search');
    const search = row.child();
    forEachPair(search, (pair) => pair.emit`${isFound} = true; ${breakTo(label)}`);
    row.emit`${label}: { ${search} }`;
    row.skipUnless(type === 'semi' ? isFound : negate(isFound));
    consume(row);
  });
}
