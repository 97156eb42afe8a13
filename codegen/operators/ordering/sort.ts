import type { Expression } from 'estree';
import { arrayOf, breakTo, js, type Block, type Operand } from '../../builder/index.js';
import { compareOperands, generateExpression, generateHeld } from '../../expressions/index.js';
import type { Column, Expr } from '../../ir/expression.js';
import type { Sort, SortKey } from '../../ir/plan.js';
import { rowCount } from './limit.js';
import { itemKindOf, List } from '../state/list.js';
import { bindLate, forEachNumber } from '../pipelines/loops.js';
import { sortColumns, tupleComparator } from './comparators.js';
import { pipelineCall, runPipeline } from '../pipelines/pipeline.js';
import { produce } from '../produce.js';
import { scopeOf, type Consumer } from '../pipelines/scope.js';
import { Stash } from '../state/stash.js';
import { readerFor } from '../tables/open-tables.js';

export function produceSort(plan: Sort, needed: readonly Column[], block: Block, consume: Consumer): void {
  if (plan.keys.length === 0) produce(plan.input, block, consume);
  else if (plan.top) produceTop(plan, plan.top, needed, block, consume);
  else produceSorted(plan, needed, block, consume);
}

function produceSorted(
  { input, keys, orderedBy }: Sort,
  needed: readonly Column[],
  block: Block,
  consume: Consumer,
): void {
  const { setup } = scopeOf(block);
  const stash = new Stash(setup, needed);
  const lists: List[] = [];
  runPipeline(setup, 'sort', input, (row) => {
    stash.write(row);
    keys.forEach(({ value }, i) => {
      const stashed = value.kind === 'ColumnRef' ? stash.valuesOf(value.column) : undefined;
      if (stashed) lists[i] = stashed;
      else {
        const { code, nullable } = generateExpression(value, row);
        (lists[i] ??= new List(setup, 'sortKeys', itemKindOf(value.type, nullable))).push(row, code);
      }
    });
  });
  const columns = sortColumns(
    keys,
    lists.map(({ items }) => items),
    setup,
  );
  const toSortBy = orderedBy ? js`${readerFor(orderedBy, setup).isStored(setup)} ? [] : ${columns}` : columns;
  const order = setup.declare('order', js`${setup.module.imported('sortRows')}(${lists[0].length}, ${toSortBy})`);
  forEachNumber(block, 'place', js`${order}.length`, (row, place) => {
    stash.bind(row, row.declare('entry', js`${order}[${place}]`));
    consume(row);
  });
}

/** Keeps a tuple of the keys and then the other columns, but only for rows whose first key may be among the first. */
function produceTop(
  { input, keys, orderedBy }: Sort,
  count: Expr,
  needed: readonly Column[],
  block: Block,
  consume: Consumer,
): void {
  const { setup } = scopeOf(block);
  const keyNumber = ({ id }: Column): number =>
    keys.findIndex(({ value }) => value.kind === 'ColumnRef' && value.column.id === id);
  const others = needed.filter((column) => keyNumber(column) < 0);
  const nullable = new Set<Column>();
  const nullableKeys = keys.map(() => false);
  const limit = rowCount(count, setup, js`Infinity`);
  const top = setup.name('top');
  const call = pipelineCall(setup, 'rank', input, (body) => {
    const label = body.label('ranking');
    const loops = body.child();
    produce(input, loops, (row) => {
      const first = skipUnlessContender(row, keys[0], top);
      const values = [first, ...keys.slice(1).map(({ value }) => generateHeld(value, row, 'key'))];
      values.forEach((value, i) => (nullableKeys[i] ||= value.nullable));
      const tuple = [...values, ...others.map((column) => row.column(column))];
      row.emit`${top}.add(${arrayOf(tuple.map(({ code }) => code))});`;
      for (const column of needed) if (row.column(column).nullable) nullable.add(column);
      if (orderedBy)
        row.emit`if (${readerFor(orderedBy, row).isStored(row)} && ${top}.last !== null) ${breakTo(label)};`;
    });
    if (orderedBy) body.emit`${label}: { ${loops} }`;
    else body.add(loops.statements);
    return js`${top}.sorted()`;
  });
  setup.emit`const ${top} = new ${setup.module.imported('TopRows')}(${limit}, ${tupleComparator(keys, setup.module, nullableKeys)});`;
  const rows = setup.declare('topRows', call);
  forEachNumber(block, 'place', js`${rows}.length`, (row, place) => {
    const tuple = row.declare('tuple', js`${rows}[${place}]`);
    for (const column of needed) {
      const at = others.includes(column) ? keys.length + others.indexOf(column) : keyNumber(column);
      bindLate(row, column, js`${tuple}[${at}]`, nullable.has(column));
    }
    consume(row);
  });
}

/** Skips a row that sorts after the last one kept, and gives its key. */
function skipUnlessContender(row: Block, { value, descending, nullsFirst }: SortKey, top: Expression): Operand {
  const { code, nullable } = generateHeld(value, row, 'key');
  const isFull = row.child();
  const last = isFull.declare('last', js`${top}.last[0]`);
  const neitherNull = isFull.child();
  neitherNull.skipUnless(compareOperands(neitherNull, descending ? '>=' : '<=', code, last, value.type));
  if (nullable) {
    const [early, late] = nullsFirst ? [code, last] : [last, code];
    isFull.emit`if (${code} !== null && ${last} !== null) { ${neitherNull} }`;
    isFull.skipUnless(js`${early} === null || ${late} !== null`);
  } else {
    isFull.add(neitherNull.statements);
  }
  row.emit`if (${top}.last !== null) { ${isFull} }`;
  return { code, nullable };
}
