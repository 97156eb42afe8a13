import type { Expression } from 'estree';
import { type Block, js, located, type Operand } from '../builder/index.js';
import { generateAll } from '../expressions/generate.js';
import { unlessNull } from '../expressions/operands.js';
import type { Expr, RoutineCall } from '../ir/expression.js';
import type { RoutineInfo } from '../ir/routine.js';
import { isVolatile } from '../ir/stability.js';
import { invariantSetup } from '../operators/pipelines/scope.js';
import { defineCaller, takeResult } from './boundary.js';

/** A deterministic call is made when a row first needs it, and again only when its arguments may have changed. */
export function generateRoutineCall(call: RoutineCall, block: Block): Operand {
  const setup = isVolatile(call) ? undefined : invariantSetup(call, block);
  const generate = (place: Block): Operand => makeCall(call, place);
  return setup ? setup.memo(call, () => setup.lazily(`${call.routine.label} result`, generate)) : generate(block);
}

function makeCall({ routine, args, span }: RoutineCall, block: Block): Operand {
  const caller = defineCaller(block.module, routine, args.length, (body, result) =>
    takeResult(body, routine, result, routine.returns),
  );
  const { code } = withArguments(routine, args, block, (values) => located(js`${caller}(${values})`, span));
  // Holding the result makes sure that the call is made exactly once, and in its turn.
  return { code: block.hold(routine.label, code), nullable: true };
}

/** Evaluates the arguments from left to right. For a strict routine, a NULL among them gives `otherwise`. */
export function withArguments(
  routine: RoutineInfo,
  args: readonly Expr[],
  block: Block,
  call: (values: Expression[]) => Expression,
  otherwise?: Operand,
): Operand {
  const operands = generateAll(args, block);
  const make = (_: Block, values: Expression[]): Operand => ({ code: call(values), nullable: true });
  if (routine.strict) return unlessNull(block, operands, make, otherwise);
  return make(
    block,
    operands.map(({ code }) => code),
  );
}
