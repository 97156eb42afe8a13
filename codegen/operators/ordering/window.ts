import type { Expression } from 'estree';
import { js, type Block } from '../../builder/index.js';
import type { Column } from '../../ir/expression.js';
import type { Window } from '../../ir/plan.js';
import { List } from '../state/list.js';
import { forEachNumber } from '../pipelines/loops.js';
import { sortColumns } from './comparators.js';
import { pipelineCall } from '../pipelines/pipeline.js';
import { produce } from '../produce.js';
import { scopeOf, type Consumer } from '../pipelines/scope.js';
import { Stash } from '../state/stash.js';
import { collectValues, computationOf, type Collect } from './window-calls.js';

/** Whether the node only numbers rows as they come. */
export function isNumbering({ partitionBy, orderBy, calls }: Window): boolean {
  return partitionBy.length === 0 && orderBy.length === 0 && calls.every((call) => call.function === 'ROW_NUMBER');
}

export function produceWindow(plan: Window, needed: readonly Column[], block: Block, consume: Consumer): void {
  if (plan.calls.length === 0) return produce(plan.input, block, consume);
  if (isNumbering(plan)) return produceNumbered(plan, block, consume);
  const { setup } = scopeOf(block);
  const inputs = new Map<List, (row: Block) => Expression>();
  const collect: Collect = (kind, valueOf) => {
    const list = new List(setup, 'inputs', kind);
    inputs.set(list, valueOf);
    return list.items;
  };
  const partitionBy = plan.partitionBy.map((value) => ({ value, descending: false, nullsFirst: false }));
  const [partitionKeys, orderKeys] = [partitionBy, plan.orderBy].map((keys) =>
    sortColumns(
      keys,
      keys.map(({ value }) => collectValues(value, collect)),
      setup,
    ),
  );
  const computations = plan.calls.map((call) => computationOf(call, collect, setup));
  const stash = new Stash(
    setup,
    needed.filter((column) => !plan.calls.some((call) => call.column === column)),
  );

  const countRows = pipelineCall(setup, 'collect', plan.input, (body) => {
    const count = body.variable('count', js`0`);
    produce(plan.input, body, (row) => {
      stash.write(row);
      for (const [list, valueOf] of inputs) list.push(row, valueOf(row));
      row.emit`${count}++;`;
    });
    return count;
  });
  const layout = setup.declare(
    'window',
    js`${setup.runtime('windowLayout')}(${countRows}, ${partitionKeys}, ${orderKeys})`,
  );
  const readers = computations.map((compute) => compute(layout));
  forEachNumber(block, 'place', js`${layout}.order.length`, (row, place) => {
    stash.bind(row, row.declare('entry', js`${layout}.order[${place}]`));
    plan.calls.forEach(({ column }, i) => row.bind(column, { read: (at) => readers[i](at, place) }));
    consume(row);
  });
}

function produceNumbered({ input, calls }: Window, block: Block, consume: Consumer): void {
  const count = block.variable('count', js`0`);
  produce(input, block, (row) => {
    const code = row.declare('rowNumber', js`++${count}`);
    for (const { column } of calls) row.bind(column, { code, nullable: false });
    consume(row);
  });
}
