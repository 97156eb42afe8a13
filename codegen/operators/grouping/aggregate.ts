import type { Expression } from 'estree';
import { arrayOf, data, js, type Block, type Operand } from '../../builder/index.js';
import { generateExpression } from '../../expressions/index.js';
import { ref } from '../../ir/build.js';
import type { Aggregate, KeyCheck } from '../../ir/plan.js';
import { groupingParts, KeyedEntries } from '../state/keys.js';
import { List } from '../state/list.js';
import { bindLate, forEachNumber, singleRow } from '../pipelines/loops.js';
import { pipelineCall } from '../pipelines/pipeline.js';
import { produce } from '../produce.js';
import { bindComputed } from '../project.js';
import { scopeOf, type Consumer } from '../pipelines/scope.js';
import { Stash } from '../state/stash.js';
import { readerFor } from '../tables/open-tables.js';
import { AggregateCalls } from './aggregate-calls.js';
import { DistinctSet } from './distinct-set.js';
import { GroupArrays, SingleGroup } from './group-state.js';

const INITIAL_GROUPS = 8;

export function produceAggregate(plan: Aggregate, block: Block, consume: Consumer): void {
  if (plan.keys.length === 0) produceTotal(plan, block, consume);
  else if (isDistinct(plan)) produceDistinct(plan, block, consume);
  else produceGroups(plan, block, consume);
}

/** Whether each group's row can be yielded as soon as the group is first seen. */
export function isDistinct({ keys, aggregates, checks = [] }: Aggregate): boolean {
  return keys.length > 0 && aggregates.length === 0 && checks.length === 0;
}

function produceTotal({ input, aggregates }: Aggregate, block: Block, consume: Consumer): void {
  const { setup } = scopeOf(block);
  const calls = new AggregateCalls(setup, aggregates, false);
  let state = new SingleGroup(setup);
  const call = pipelineCall(setup, 'aggregate', input, (body) => {
    state = new SingleGroup(body);
    const loops = body.child();
    produce(input, loops, (row) => calls.update(row, state));
    body.add(loops.statements);
    return arrayOf([...state.variables.values()]);
  });
  const totals = state.receive(setup, call);
  singleRow(block, (row) => {
    calls.bindResults(row, totals);
    consume(row);
  });
}

function produceDistinct({ input, keys }: Aggregate, block: Block, consume: Consumer): void {
  const isColumn = keys.map(({ value }) => value.kind === 'ColumnRef');
  const seen = new DistinctSet(
    scopeOf(block).setup,
    keys.map(({ column, value }, i) => (isColumn[i] ? value : ref(column, value.nullable))),
  );
  produce(input, block, (row) => {
    bindComputed(row, keys);
    seen.skipRepeat(row);
    consume(row);
  });
}

function produceGroups(
  { input, keys, aggregates, carried = [], checks = [] }: Aggregate,
  block: Block,
  consume: Consumer,
): void {
  const { setup } = scopeOf(block);
  const entries = new KeyedEntries(setup, 'group', groupingParts(keys.map(({ value }) => value)));
  const table = setup.declare('groups', entries.newTable(setup));
  const calls = new AggregateCalls(setup, aggregates, true);
  const arrays = new GroupArrays(setup);
  const encodedKeys = keys.filter((_, i) => !entries.ownValue(i, table));
  const keyStash = new Stash(
    setup,
    encodedKeys.map(({ column }) => column),
  );
  const carriedStash = new Stash(setup, entries.columnsBeyondKey(carried), () => true);
  const firstRows: List[] = [];
  let codes: readonly Operand[] = [];

  const call = pipelineCall(setup, 'group', input, (body) => {
    const totals = body.name('totals');
    const loops = body.child();
    produce(input, loops, (row) => {
      const key = entries.encode(row, 'build');
      codes = key.codes;
      const group = entries.search(row, table, key, 'group');
      const at = row.name('at');
      // The updates come first, because they decide what a new group needs.
      const updates = row.child();
      calls.update(updates, arrays.stateOf(group, totals, at));

      const newGroup = row.child();
      const added = entries.add(newGroup, table, key);
      newGroup.emit`${group} = ${added};`;
      for (const { column, value } of encodedKeys)
        newGroup.bind(column, key.values.get(value) ?? generateExpression(value, newGroup));
      keyStash.write(newGroup);
      carriedStash.write(newGroup);
      for (const { list, initial } of arrays.lists.values()) list.push(newGroup, initial);
      const { width } = arrays;
      const start = width === 1 ? group : js`${group} * ${width}`;
      if (width > 0)
        newGroup.emit`if (${start} === ${totals}.length) ${totals} = ${row.module.imported('grown')}(${totals});`;
      const oldGroup = row.child();
      checks.forEach((check, i) => {
        const stashed = carriedStash.positionsOf(check.position, newGroup);
        firstRows[i] ??= stashed ?? new List(setup, 'firstRows', 'int');
        if (!stashed) firstRows[i].push(newGroup, newGroup.column(check.position).code);
        checkSameRow(check, firstRows[i].at(group), oldGroup);
      });

      if (checks.length > 0) row.emit`if (${group} < 0) { ${newGroup} } else { ${oldGroup} }`;
      else row.emit`if (${group} < 0) { ${newGroup} }`;
      if (width > 1) row.emit`const ${at} = ${start};`;
      // The updates were made before the width was known. With one number to a group, its place is the group's own.
      else at.name = group.name;
      row.add(updates.statements);
    });
    body.emit`let ${totals} = new Float64Array(${arrays.width * INITIAL_GROUPS}); ${loops}`;
    return totals;
  });

  const totals = setup.declare('totals', call);
  forEachNumber(block, 'group', entries.hashes.length, (row, group) => {
    keys.forEach(({ column }, i) => {
      const value = entries.ownValue(i, group);
      if (value) bindLate(row, column, value, codes[i].nullable);
    });
    keyStash.bind(row, group);
    entries.bindKeyColumns(row, carried, group);
    carriedStash.bind(row, group);
    calls.bindResults(
      row,
      arrays.stateOf(group, totals, arrays.width > 1 ? row.declare('at', js`${group} * ${arrays.width}`) : group),
    );
    consume(row);
  });
}

function checkSameRow({ position, table, index }: KeyCheck, first: Expression, row: Block): void {
  const { code } = row.column(position);
  const keys = data(table.indexes[index].columns.map((field) => table.columns[field].key));
  const { source } = readerFor(table, row);
  row.emit`if (${first} !== ${code}) ${row.module.imported('repeatedKey')}(${source}, ${first}, ${code}, ${keys});`;
}
