import type { Expression } from 'estree';
import { arrayOf, type Block, js, literal, located, member, objectOf, type Operand } from '../builder/index.js';
import { generateAll } from '../expressions/generate.js';
import { held } from '../expressions/operands.js';
import type { RoutineScan } from '../ir/plan.js';
import { parameterAt, type ProcedureInfo } from '../ir/routine.js';
import { singleRow } from '../operators/pipelines/loops.js';
import type { Consumer } from '../operators/pipelines/scope.js';
import { toJavaScript } from '../values/index.js';
import { takeField, titleOf } from './boundary.js';

/** Calls a procedure, and yields one row of its output parameters. */
export function produceProcedure(plan: RoutineScan, routine: ProcedureInfo, block: Block, consume: Consumer): void {
  singleRow(block, (row) => {
    const { sources, out } = row.frame;
    const values = generateAll(plan.args, row).map((value, i) => held(row, value, parameterAt(routine, i).key));
    const args = values.flatMap((value, i) => {
      const { mode, type } = parameterAt(routine, i);
      return mode === 'OUT' ? [] : toJavaScript(row, value, type);
    });
    const operands = [definitionOf(routine, row), sources, out, row.module.external(routine.external), arrayOf(args)];
    const outputs = row.declare('outputs', located(js`${row.runtime('callProcedure')}(${operands})`, plan.span));
    const initial = initialOutputs(routine, values);
    routine.columns.forEach((field, i) => {
      const value = row.variable(field.key, initial[i]);
      const set = row.child();
      set.emit`${value} = ${takeField(set, routine, outputs, field)};`;
      row.emit`if (${row.runtime('setsOutput')}(${outputs}, ${literal(field.key)})) { ${set} }`;
      row.bind(plan.columns[i], { code: value, nullable: true });
    });
    consume(row);
  });
}

/** What each output is unless the procedure sets it. The binder gives NULL as the argument for an OUT parameter. */
function initialOutputs({ parameters, varargs }: ProcedureInfo, values: readonly Operand[]): Expression[] {
  const codes = values.map(({ code }) => code);
  return parameters.flatMap(({ mode }, i) => {
    if (mode === 'IN') return [];
    return varargs && i === parameters.length - 1 ? arrayOf(codes.slice(i)) : codes[i];
  });
}

function definitionOf(routine: ProcedureInfo, { module }: Block): Expression {
  const { host } = module;
  const entries = Object.entries({
    routine: titleOf(routine),
    hasOutputs: literal(routine.columns.length > 0),
    resultSets: literal(routine.resultSets),
    readOnly: literal(routine.readOnly),
    ...(host && { connection: member(host, 'connection') }),
  });
  return module.constant(`${routine.label} procedure`, objectOf(entries), JSON.stringify(routine));
}
