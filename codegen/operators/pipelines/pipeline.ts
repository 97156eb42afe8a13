import type { Expression } from 'estree';
import { located, type Block } from '../../builder/index.js';
import type { Plan } from '../../ir/plan.js';
import { describePipeline, originOf } from './describe.js';
import { produce } from '../produce.js';
import type { Consumer } from './scope.js';

/** Gives the call of a function that runs the pipeline from `input`. `fill` emits it, through `produce`. */
export function pipelineCall(
  setup: Block,
  verb: string,
  input: Plan,
  fill: (body: Block) => Expression | undefined,
): Expression {
  return located(
    setup.call(`${verb} ${originOf(input)}`, describePipeline(input, `${verb} the rows`), fill),
    input.span,
  );
}

/** Runs `input` to its end during set-up, in a function of its own. */
export function runPipeline(setup: Block, verb: string, input: Plan, consume: Consumer): void {
  const call = pipelineCall(setup, verb, input, (body) => void produce(input, body, consume));
  setup.emit`${call};`;
}
