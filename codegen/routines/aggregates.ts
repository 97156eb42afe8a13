import type { Expression } from 'estree';
import { js, type ModuleBuilder, objectOf } from '../builder/index.js';
import type { AggregateInfo } from '../ir/routine.js';
import { toJavaScript } from '../values/index.js';
import { defineAdapter, takeResult, titleOf } from './boundary.js';

/** Makes the state of one group of a user-defined aggregate. */
export function newUserAccumulator(routine: AggregateInfo, module: ModuleBuilder): Expression {
  const pass = defineAdapter(module, routine, { hint: 'pass to', args: ['value'] }, (body, [code]) =>
    toJavaScript(body, { code, nullable: false }, routine.parameters[0].type),
  );
  const take = defineAdapter(module, routine, { hint: 'take from', args: ['result'] }, (body, [result]) =>
    takeResult(body, routine, result, routine.returns),
  );
  const entries = Object.entries({ routine: titleOf(routine), pass, take });
  const definition = module.constant(`${routine.label} aggregate`, objectOf(entries), take);
  return js`${module.runtime('userAccumulator')}(${definition}, ${module.external(routine.external)})`;
}
