import type { Expression } from 'estree';
import { arrayOf, type Block, js, located, type Operand } from '../builder/index.js';
import { present } from '../expressions/operands.js';
import type { RoutineScan } from '../ir/plan.js';
import type { TableFunctionInfo } from '../ir/routine.js';
import { isVolatile } from '../ir/stability.js';
import { defineAdapter, defineCaller, takeField, titleOf } from '../routines/boundary.js';
import { withArguments } from '../routines/functions.js';
import { produceProcedure } from '../routines/procedures.js';
import { bindLate, CONTINUE } from './pipelines/loops.js';
import { type Consumer, invariantSetup, scopeOf } from './pipelines/scope.js';

export function produceRoutineScan(plan: RoutineScan, block: Block, consume: Consumer): void {
  const { routine, columns } = plan;
  if (routine.kind === 'procedure') return produceProcedure(plan, routine, block, consume);
  const rows = keptRows(plan, routine, block) ?? openRows(plan, routine, block, block.frame.yields);
  const tuple = block.name('tuple');
  const row = block.child(CONTINUE);
  columns.forEach((column, i) => bindLate(row, column, js`${tuple}[${i}]`, column.nullable));
  consume(row);
  block.emit`for (const ${tuple} of ${rows}) { ${row} }`;
}

/** Where a loop would repeat the call with the same arguments, the rows are kept as they come. */
function keptRows(plan: RoutineScan, routine: TableFunctionInfo, block: Block): Expression | undefined {
  const setup = plan.args.some(isVolatile) ? undefined : invariantSetup(plan, block);
  if (!setup || setup === scopeOf(block).setup) return undefined;
  const keep = (body: Block): Operand =>
    present(js`${body.runtime('replayableRows')}(${openRows(plan, routine, body, true)})`);
  return setup.memo(plan, () => setup.lazily(`${routine.label} rows`, keep)).code;
}

/** With `mayBeAbandoned`, no loop is sure to close the rows, so the end of the statement does. */
function openRows(plan: RoutineScan, routine: TableFunctionInfo, block: Block, mayBeAbandoned: boolean): Expression {
  const { module, frame } = block;
  const caller = defineCaller(module, routine, plan.args.length, (_, result) => result);
  const read = defineAdapter(module, routine, { hint: 'read', args: ['row'] }, (body, [row]) =>
    arrayOf(routine.columns.map((field) => takeField(body, routine, row, field))),
  );
  const track = (): Expression =>
    frame.prologue.declare('openRows', js`${block.runtime('trackOpenRows')}(${frame.out})`);
  const open = mayBeAbandoned ? [frame.prologue.memo('open rows', track)] : [];
  const call = (values: Expression[]): Expression =>
    located(js`${block.runtime('tableRows')}(${titleOf(routine)}, ${caller}(${values}), ${read}, ${open})`, plan.span);
  return withArguments(routine, plan.args, block, call, present(js`[]`)).code;
}
