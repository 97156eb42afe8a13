import type { Expression } from 'estree';
import { RUNTIME_VERSION } from '../runtime/activation/version.js';
import { describedType, typeName } from '../runtime/values/type-facts.js';
import { data, js, literal, objectOf, statements, type Block, type ModuleBuilder } from './builder/index.js';
import { checkParameters } from './expressions/index.js';
import type { Plan } from './ir/plan.js';
import type { BoundStatement, Query } from './ir/statement.js';
import { describePipeline, streamedInput } from './operators/pipelines/describe.js';
import { isDistinct } from './operators/grouping/aggregate.js';
import { forEachRow, pushResult } from './operators/index.js';
import { isNumbering } from './operators/ordering/window.js';
import { generateUpdatable } from './updatable.js';
import { generateWrite } from './writes/index.js';

/** Declares the statement's `execute` function, and gives the expression that makes its activation. */
export function generateActivation(module: ModuleBuilder, statement: BoundStatement, hint = 'statement'): Expression {
  const { sql, parameters, body } = statement;
  const streams = body.kind === 'Query' && !body.isCall && (body.updatable !== undefined || mayYieldEarly(body.plan));
  const execute = module.name(`execute ${hint}`);
  const comment = body.kind === 'Query' ? describePipeline(body.plan, 'return the rows') : undefined;
  module.defineFunction(execute, { parameters, comment, span: statement.span }, (block) => {
    if (body.kind === 'Query') generateQuery(body, streams, block);
    else generateWrite(body, block);
    checkParameters(block);
  });

  const columns = body.columns.map(({ name, key, type, nullable }) => ({
    name,
    key,
    type: typeName(describedType(type)),
    nullable,
  }));
  const definition: [string, Expression][] = [
    ['version', literal(RUNTIME_VERSION)],
    ['sql', literal(sql)],
    ['columns', data(columns)],
    ['parameters', data(parameters.map(({ name, type }) => ({ name, type: typeName(describedType(type)) })))],
    ['execute', execute],
  ];
  if (body.kind === 'Query' && body.updatable) {
    definition.push(['updatable', generateUpdatable(module, body.updatable, body.plan, parameters)]);
  }
  const make = module.imported(
    body.kind !== 'Query' ? 'write' : body.isCall ? 'callStatement' : streams ? 'streamingQuery' : 'query',
  );
  return js`${make}(${objectOf(definition)})`;
}

function generateQuery({ plan, columns, updatable }: Query, streams: boolean, block: Block): void {
  const { frame } = block;
  frame.yields = streams;
  const needed = [...columns.map(({ column }) => column), ...(updatable ? [updatable.position] : [])];
  // A cursor runs up to the first pause when it is opened, so that wrong sources and parameters fail at once.
  const firstPause = streams ? statements`yield;` : [];
  const returnRow = (row: Block): void => {
    pushResult(row, columns, updatable && row.column(updatable.position).code);
    if (streams) row.emit`if (${frame.out}.full) yield;`;
    else row.emit`if (${frame.out}.full) return;`;
  };
  forEachRow(plan, needed, block, returnRow, firstPause);
}

/** Whether rows can come before all the input is read. Only then is a generator worth what it costs. */
function mayYieldEarly(plan: Plan): boolean {
  switch (plan.kind) {
    case 'Scan': {
      const { table, access } = plan;
      const index = access?.kind === 'equal' ? table.indexes[access.index] : undefined;
      return !(access?.kind === 'equal' && index?.unique && index.columns.length === access.prefix.length);
    }
    case 'Aggregate':
      return isDistinct(plan) && mayYieldEarly(plan.input);
    case 'Window':
      return isNumbering(plan) && mayYieldEarly(plan.input);
    case 'Sort':
    case 'Values':
      return false;
    case 'Join':
      return mayYieldEarly(plan.left) || mayYieldEarly(plan.right);
    default: {
      const input = streamedInput(plan);
      return !input || mayYieldEarly(input);
    }
  }
}
