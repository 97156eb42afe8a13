import { js, type Block } from '../../builder/index.js';
import { generateHeld } from '../../expressions/index.js';
import { ref } from '../../ir/build.js';
import type { Column } from '../../ir/expression.js';
import type { AggregateCall } from '../../ir/plan.js';
import { singleRow } from '../pipelines/loops.js';
import { skipUnlessTrue } from '../restrict.js';
import { aggregateCode, ROW_COUNT, type AggregateCode } from './aggregate-functions.js';
import { DistinctSet } from './distinct-set.js';
import type { GroupState } from './group-state.js';

/** Stands for the group's number in the key of a DISTINCT aggregate. */
const GROUP: Column = { id: -1, name: 'group', type: { kind: 'INTEGER' }, nullable: false };

/** The aggregates of one node: which rows reach each of them, and their results. */
export class AggregateCalls {
  readonly #setup: Block;
  readonly #calls: readonly AggregateCall[];
  readonly #codes: readonly AggregateCode[];
  readonly #isGrouped: boolean;

  constructor(setup: Block, calls: readonly AggregateCall[], isGrouped: boolean) {
    this.#setup = setup;
    this.#calls = calls;
    this.#codes = calls.map((call) => aggregateCode(call, setup, isGrouped));
    this.#isGrouped = isGrouped;
  }

  update(row: Block, state: GroupState): void {
    const countsRows = this.#calls.map((call, i) => this.#updateOne(call, this.#codes[i], row, state));
    if (countsRows.includes(true)) row.emit`${state.number(ROW_COUNT, 'count')}++;`;
  }

  /** Gives whether the aggregate relies on the group's count of rows. */
  #updateOne(call: AggregateCall, code: AggregateCode, row: Block, state: GroupState): boolean {
    const skipsNull = typeof call.function === 'string' || call.function.skipsNull;
    const early = call.filter ? undefined : call.args.map((arg) => generateHeld(arg, row));
    if (early && !call.distinct && !(skipsNull && early[0]?.nullable)) return code.update(row, state, early, true);
    singleRow(row, (chosen) => {
      skipUnlessTrue(chosen, call.filter);
      const args = early ?? call.args.map((arg) => generateHeld(arg, chosen));
      if (skipsNull && args[0]?.nullable) {
        chosen.skipUnless(js`${args[0].code} !== null`);
        args[0] = { code: args[0].code, nullable: false };
      }
      if (call.distinct) {
        const columns = call.args.map(({ type }, i): Column => ({
          id: -2 - i,
          name: 'value',
          type,
          nullable: args[i].nullable,
        }));
        columns.forEach((column, i) => chosen.bind(column, args[i]));
        chosen.bind(GROUP, { code: state.group, nullable: false });
        const key = [...(this.#isGrouped ? [GROUP] : []), ...columns].map((column) => ref(column));
        this.#setup.memo(call, () => new DistinctSet(this.#setup, key)).skipRepeat(chosen);
      }
      code.update(chosen, state, args, false);
    });
    return false;
  }

  bindResults(row: Block, state: GroupState): void {
    this.#calls.forEach(({ column }, i) => row.bind(column, { read: (at) => this.#codes[i].result(at, state) }));
  }
}
