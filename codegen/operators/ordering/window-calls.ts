// A window function is computed for all rows at once, from arrays of its arguments.
import type { Expression } from 'estree';
import { isFloat } from '../../../runtime/values/type-facts.js';
import { arrayOf, js, literal, type Block, type Operand } from '../../builder/index.js';
import { compareOperands, generateExpression, generateHeld } from '../../expressions/index.js';
import type { Expr, RuntimeName } from '../../ir/expression.js';
import type { FrameBound, WindowCall, WindowFunction } from '../../ir/plan.js';
import { checkedSum, newAccumulator } from '../grouping/aggregate-functions.js';
import { itemKindOf, type ItemKind } from '../state/list.js';
import { singleRow } from '../pipelines/loops.js';
import { skipUnlessTrue } from '../restrict.js';

const IMPLEMENTATIONS: Readonly<Record<WindowFunction, RuntimeName>> = {
  ROW_NUMBER: 'windowRowNumber',
  RANK: 'windowRank',
  DENSE_RANK: 'windowDenseRank',
  PERCENT_RANK: 'windowPercentRank',
  CUME_DIST: 'windowCumeDist',
  NTILE: 'windowNtile',
  LAG: 'windowLag',
  LEAD: 'windowLead',
  FIRST_VALUE: 'windowFirstValue',
  LAST_VALUE: 'windowLastValue',
  NTH_VALUE: 'windowNthValue',
};

/** Asks for an array with a value for each input row. */
export type Collect = (kind: ItemKind, valueOf: (row: Block) => Expression) => Expression;

/** Given the window's layout, emits the computation of a call, and gives how to read its result at a place. */
type Computation = (layout: Expression) => (block: Block, place: Expression) => Operand;

export function collectValues(value: Expr, collect: Collect): Expression {
  return collect(itemKindOf(value.type, value.nullable), (row) => generateExpression(value, row).code);
}

export function computationOf(call: WindowCall, collect: Collect, setup: Block): Computation {
  const name = call.function;
  if (typeof name === 'object' || name === 'COUNT' || name === 'SUM' || name === 'MIN' || name === 'MAX') {
    return aggregateOverFrames(call, collect, setup);
  }
  const frames = name.endsWith('_VALUE') ? [framesOf(call, collect, setup)] : [];
  const args = call.args.map((arg) => collectValues(arg, collect));
  return (layout) => {
    const all = [layout, ...frames.map((framesIn) => framesIn(layout)), ...args];
    const results = setup.declare(`${call.column.name} list`, js`${setup.runtime(IMPLEMENTATIONS[name])}(${all})`);
    return (_block, place) => ({ code: js`${results}[${place}]`, nullable: call.column.nullable });
  };
}

function framesOf({ frame }: WindowCall, collect: Collect, setup: Block): (layout: Expression) => Expression {
  const edgeOf = (bound: FrameBound): Expression => {
    if (bound.kind === 'offset') return collectValues(bound.offset, collect);
    return bound.kind === 'value' ? collect('any', (row) => limitOf(bound, row)) : literal(bound.kind);
  };
  const edges = [edgeOf(frame.start), edgeOf(frame.end)];
  return (layout) => js`${setup.runtime('windowFrames')}(${layout}, ${literal(frame.unit)}, ${edges})`;
}

function limitOf({ limit, precedes }: FrameBound & { kind: 'value' }, row: Block): Expression {
  const [value, error] = [row.variable('limit'), row.name('error')];
  const tried = row.child();
  const { code } = generateExpression(limit, tried);
  row.emit`try { ${tried}; ${value} = ${code}; }
    catch (${error}) { ${value} = ${row.runtime('limitOutOfRange')}(${error}, ${literal(precedes)}); }`;
  return value;
}

function aggregateOverFrames(call: WindowCall, collect: Collect, setup: Block): Computation {
  const { column, function: name } = call;
  const framesIn = framesOf(call, collect, setup);
  const inputs = collect('any', (row) => aggregateInput(call, row));
  return (layout) => {
    const compute =
      typeof name === 'object'
        ? js`${setup.runtime('accumulateFrames')}(${layout}, ${framesIn(layout)}, ${inputs}, () => ${newAccumulator(name, setup)})`
        : js`${setup.runtime('foldFrames')}(${layout}, ${framesIn(layout)}, ${inputs}, ${combinerOf(call, setup)})`;
    const results = setup.declare(`${column.name} list`, compute);
    return (block, place) => {
      const code = js`${results}[${place}]`;
      if (name === 'COUNT') return { code: js`${code} ?? 0`, nullable: false };
      const result = { code, nullable: column.nullable };
      return name === 'SUM' ? checkedSum(block, result, call.args[0].type, column) : result;
    };
  };
}

/** What a row adds to an aggregate, or null if it adds nothing. */
function aggregateInput({ function: name, args, filter }: WindowCall, row: Block): Expression {
  const input = row.variable('input', literal(null));
  singleRow(row, (chosen) => {
    skipUnlessTrue(chosen, filter);
    const values = args.map((arg) => generateHeld(arg, chosen));
    if (values[0]?.nullable && (typeof name === 'string' || name.skipsNull))
      chosen.skipUnless(js`${values[0].code} !== null`);
    const codes = values.map(({ code }) => code);
    chosen.emit`${input} = ${typeof name === 'object' ? arrayOf(codes) : name === 'COUNT' ? 1 : codes[0]};`;
  });
  return input;
}

function combinerOf({ function: name, args }: WindowCall, setup: Block): Expression {
  if (name === 'SUM' && !isFloat(args[0].type)) return setup.runtime('addExact');
  return setup.module.defineHelper({ hint: 'combine', args: ['a', 'b'] }, (body, [a, b]) => {
    if (name === 'COUNT' || name === 'SUM') return js`${a} + ${b}`;
    return js`${compareOperands(body, name === 'MIN' ? '<=' : '>=', a, b, args[0].type)} ? ${a} : ${b}`;
  });
}
