// ROLLUP, CUBE and GROUPING SETS: the input is computed once, and a union has one Aggregate of it for each set.
import { constant, ref } from '../../../codegen/ir/build.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { AggregateCall, Computed, Plan, Relation } from '../../../codegen/ir/plan.js';
import type { Ids } from '../../ids.js';
import { firstPresent, onlyIf } from '../expressions/nodes.js';
import { INTEGER } from '../types/index.js';
import type { Grouping, QueryBlock } from './block.js';
import { groupingKeys, Projection } from './relations.js';

/** The shared rows, whose first columns are the keys, and the calls that give the block's aggregates from a copy. */
type Shared = Readonly<{ rows: Relation; callsOn(copy: readonly Column[]): Omit<AggregateCall, 'column'>[] }>;

const NAME = 'groups';

export function planGroupingSets(input: Plan, { keys, sets }: Grouping, block: QueryBlock, ids: Ids): Plan {
  const { aggregates, groupingCalls } = block;
  const isCombinable =
    sets.some((set) => set.length === keys.length) &&
    aggregates.every((call) => typeof call.function === 'string' && !call.distinct);
  const shared = (isCombinable ? finestGroups : plainRows)(input, keys, aggregates, ids);
  const id = ids.next();

  const inputs = sets.map((set): Relation => {
    const copy = shared.rows.columns.map((column) => ids.copy(column));
    const setKeys = groupingKeys(
      set.map((key) => copy[key]),
      ids,
    );
    const calls = shared.callsOn(copy).map((call, i) => {
      const { name, type, nullable } = aggregates[i].column;
      return { ...call, column: ids.column(name, type, nullable || call.function === 'SUM') };
    });
    const projection = new Projection(ids);
    const columns = [
      ...keys.map(({ column: { name, type } }, key) =>
        set.includes(key) ? setKeys[set.indexOf(key)].column : projection.add(name, constant(null, type)),
      ),
      ...calls.map(({ column }, i) =>
        aggregates[i].function === 'COUNT' && column.nullable ? projection.add(column.name, orZero(column)) : column,
      ),
      ...groupingCalls.map((call) => {
        const bits = call.keys.reduce((sum, key) => 2 * sum + (set.includes(key) ? 0 : 1), 0);
        return projection.add(call.column.name, constant(bits, INTEGER));
      }),
    ];
    const scan: Plan = { kind: 'SharedScan', id, name: NAME, columns: copy };
    return { plan: projection.over({ kind: 'Aggregate', input: scan, keys: setKeys, aggregates: calls }), columns };
  });

  const columns = [...keys, ...aggregates, ...groupingCalls].map(({ column }) => column);
  return { kind: 'With', id, name: NAME, definition: shared.rows, input: { kind: 'UnionAll', inputs, columns } };
}

/** Sums, counts and extremes of coarser groups follow from those of the finest, so only these are kept. */
function finestGroups(input: Plan, keys: readonly Computed[], calls: readonly AggregateCall[], ids: Ids): Shared {
  const finest = keys.map(({ column, value }) => ({
    column: ids.column(column.name, value.type, value.nullable),
    value,
  }));
  const aggregates = calls.map((call) => ({ ...call, column: ids.copy(call.column) }));
  return {
    rows: {
      plan: { kind: 'Aggregate', input, keys: finest, aggregates },
      columns: [...finest, ...aggregates].map(({ column }) => column),
    },
    callsOn: (copy) =>
      calls.map((call, i) => ({
        function: call.function === 'COUNT' ? 'SUM' : call.function,
        args: [ref(copy[keys.length + i])],
        distinct: false,
      })),
  };
}

/** Keeps every value that a key or a call needs from each row. */
function plainRows(input: Plan, keys: readonly Computed[], calls: readonly AggregateCall[], ids: Ids): Shared {
  const projection = new Projection(ids);
  const columns = keys.map(({ column, value }) => projection.add(column.name, value));
  const keep = (value: Expr): number => columns.push(projection.add('value', value)) - 1;
  const builders = calls.map((call) => {
    const filter = call.filter && keep(call.filter);
    // FILTER also spares a row the errors of the arguments.
    const keepIfWanted = (value: Expr): number =>
      keep(filter === undefined ? value : onlyIf(ref(columns[filter]), value));
    const args = call.args.map(keepIfWanted);
    const orderBy = call.orderBy?.map((key) => ({ ...key, place: keepIfWanted(key.value) }));
    return (copy: readonly Column[]): Omit<AggregateCall, 'column'> => ({
      ...call,
      args: args.map((place) => ref(copy[place])),
      filter: filter === undefined ? undefined : ref(copy[filter]),
      orderBy: orderBy?.map(({ place, ...key }) => ({ ...key, value: ref(copy[place]) })),
    });
  });
  return { rows: { plan: projection.over(input), columns }, callsOn: (copy) => builders.map((build) => build(copy)) };
}

function orZero(count: Column): Expr {
  return firstPresent([ref(count), constant(0, count.type)], count.type);
}
