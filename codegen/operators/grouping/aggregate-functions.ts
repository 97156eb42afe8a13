import type { Expression } from 'estree';
import { SHRINK } from '../../../runtime/aggregates/mean.js';
import { unreachable } from '../../../runtime/unreachable.js';
import { isFloat, mayBeBigint, scaleOf } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { arrayOf, data, js, literal, type Block, type Operand } from '../../builder/index.js';
import { compareOperands, generateExpression, generateHeld } from '../../expressions/index.js';
import { constant, ref } from '../../ir/build.js';
import type { Column, Expr } from '../../ir/expression.js';
import type { Accumulated, AggregateCall } from '../../ir/plan.js';
import { newUserAccumulator } from '../../routines/aggregates.js';
import { tupleComparator } from '../ordering/comparators.js';
import type { GroupState } from './group-state.js';

/** The key of a group's count of rows, which every aggregate that sees all rows shares. */
export const ROW_COUNT = Symbol('row count');

const MAX_SAFE = Number.MAX_SAFE_INTEGER;

export interface AggregateCode {
  /** Takes in a row. Gives whether the aggregate relies on ROW_COUNT, which it may only if it `seesAll` rows. */
  update(row: Block, state: GroupState, args: readonly Operand[], seesAll: boolean): boolean;
  result(block: Block, state: GroupState): Operand;
}

export function aggregateCode(call: AggregateCall, setup: Block, isGrouped: boolean): AggregateCode {
  if (typeof call.function === 'object') {
    return call.function.implementation === 'unboundedMean' ? mean(call) : accumulated(call, call.function, setup);
  }
  switch (call.function) {
    case 'COUNT':
      return count();
    case 'SUM':
      return sum(call, setup, isGrouped);
    case 'MIN':
    case 'MAX':
      return extreme(call, isGrouped);
    default:
      return unreachable(call.function);
  }
}

function count(): AggregateCode {
  let key = Symbol('count');
  return {
    update(row, state, _args, seesAll) {
      if (seesAll) key = ROW_COUNT;
      else row.emit`${state.number(key, 'count')}++;`;
      return seesAll;
    },
    result: (_block, state) => ({ code: state.number(key, 'count'), nullable: false }),
  };
}

function sum(call: AggregateCall, setup: Block, isGrouped: boolean): AggregateCode {
  const { type } = call.args[0];
  const carries = isFloat(type) ? undefined : setup.declare('carries', js`new Map()`);
  const counter = count();
  let mayBeEmpty = true;
  return {
    update(row, state, [{ code: value }], seesAll) {
      const total = state.number(call, 'sum');
      if (carries) {
        const next = row.declare(
          'sum',
          mayBeBigint(type)
            ? js`typeof ${value} === "number" ? ${total} + ${value} : Infinity`
            : js`${total} + ${value}`,
        );
        row.emit`if (Math.abs(${next}) <= ${MAX_SAFE}) ${total} = ${next};
          else ${total} = ${row.module.imported('carry')}(${carries}, ${state.group}, ${total}, ${value});`;
      } else {
        row.emit`${total} += ${value};`;
      }
      mayBeEmpty = !(isGrouped && seesAll);
      return mayBeEmpty && counter.update(row, state, [], seesAll);
    },
    result(block, state) {
      let total = state.number(call, 'sum');
      if (carries)
        total = js`${carries}.size === 0 ? ${total} : ${block.module.imported('withCarry')}(${carries}, ${state.group}, ${total})`;
      if (mayBeEmpty) total = js`${counter.result(block, state).code} === 0 ? null : ${total}`;
      return checkedSum(block, { code: total, nullable: mayBeEmpty }, type, call.column);
    },
  };
}

/** The accumulator of that name, without an object for each group. */
function mean(call: AggregateCall): AggregateCode {
  const counter = count();
  const shrunkKey = Symbol('shrunk sum');
  const sums = (state: GroupState): Expression[] => [state.number(call, 'sum'), state.number(shrunkKey, 'shrunkSum')];
  return {
    update(row, state, [{ code: value }], seesAll) {
      const [total, shrunk] = sums(state);
      row.emit`${total} += ${value}; ${shrunk} += ${value} * ${SHRINK};`;
      return counter.update(row, state, [], seesAll);
    },
    result: (block, state) => ({
      code: js`${block.runtime('meanOfSums')}(${sums(state)}, ${counter.result(block, state).code})`,
      nullable: true,
    }),
  };
}

/** A sum of values of `type`, as a value of its column: an error if it is out of that column's range. */
export function checkedSum(block: Block, total: Operand, type: SqlType, column: Column): Operand {
  const unbounded: SqlType = isFloat(type)
    ? { kind: 'DOUBLE' }
    : { kind: 'DECIMAL', precision: 62, scale: scaleOf(type) };
  const raw: Column = { id: -1, name: 'sum', type: unbounded, nullable: total.nullable };
  block.bind(raw, total);
  const typed = { type: column.type, nullable: total.nullable };
  const checked: Expr = isFloat(type)
    ? { kind: 'Arithmetic', operator: '+', left: ref(raw), right: constant(0, unbounded), ...typed }
    : { kind: 'Cast', mode: 'implicit', operand: ref(raw), ...typed };
  return generateExpression(checked, block);
}

function extreme(call: AggregateCall, isGrouped: boolean): AggregateCode {
  const best = (state: GroupState): Expression =>
    state.value(call, call.function === 'MIN' ? 'least' : 'greatest', literal(null));
  let nullable = true;
  return {
    update(row, state, [{ code: value }], seesAll) {
      const current = row.declare('current', best(state));
      const compared = row.child();
      const isBetter = compareOperands(
        compared,
        call.function === 'MIN' ? '<' : '>',
        value,
        current,
        call.args[0].type,
      );
      row.emit`if (${current} === null) ${best(state)} = ${value}; else { ${compared}; if (${isBetter}) ${best(state)} = ${value}; }`;
      nullable = !(isGrouped && seesAll);
      return false;
    },
    result: (_block, state) => ({ code: best(state), nullable }),
  };
}

export function newAccumulator({ implementation, options, routine }: Accumulated, block: Block): Expression {
  if (routine) return newUserAccumulator(routine, block.module);
  return js`${block.runtime(implementation)}(${options.map(data)})`;
}

/** With ORDER BY, a group collects tuples of the sort keys and the arguments, and accumulates them at the end. */
function accumulated(call: AggregateCall, definition: Accumulated, setup: Block): AggregateCode {
  const { orderBy = [] } = call;
  const isOrdered = orderBy.length > 0;
  const create = newAccumulator(definition, setup);
  const own = (state: GroupState): Expression => state.value(call, 'accumulator', isOrdered ? js`[]` : create);
  return {
    update(row, state, args) {
      const values = [...orderBy.map(({ value }) => generateHeld(value, row, 'key')), ...args].map(({ code }) => code);
      if (isOrdered) row.emit`${own(state)}.push(${arrayOf(values)});`;
      else row.emit`${own(state)}.add(${values});`;
      return false;
    },
    result(block, state) {
      if (!isOrdered) return { code: js`${own(state)}.result()`, nullable: call.column.nullable };
      const accumulator = block.declare('accumulator', create);
      const tuple = block.name('tuple');
      const args = call.args.map((_, i) => js`${tuple}[${orderBy.length + i}]`);
      const compare = setup.memo(orderBy, () => tupleComparator(orderBy, setup.module));
      block.emit`for (const ${tuple} of ${own(state)}.sort(${compare})) ${accumulator}.add(${args});`;
      return { code: js`${accumulator}.result()`, nullable: call.column.nullable };
    },
  };
}
