// The code between SQL's values and a routine's.
import type { Expression, Identifier } from 'estree';
import { isStructured } from '../../runtime/values/type-facts.js';
import type { Field, SqlType } from '../../runtime/values/types.js';
import { type Block, type HelperOptions, js, literal, member, type ModuleBuilder } from '../builder/index.js';
import { parameterAt, type RoutineInfo } from '../ir/routine.js';
import { converterFor, guardInput, toJavaScript } from '../values/index.js';

/** How messages name the routine. */
export function titleOf({ kind, label }: RoutineInfo): Expression {
  return literal(`${kind} ${label}`);
}

/** Declares a top-level function, once for each `hint` and routine. */
export function defineAdapter(
  module: ModuleBuilder,
  routine: RoutineInfo,
  { hint, args }: HelperOptions,
  fill: (body: Block, args: Identifier[]) => Expression,
): Identifier {
  const options = { hint: `${hint} ${routine.label}`, comment: `For the ${routine.kind} ${routine.label}.`, args };
  return module.memo(JSON.stringify([hint, args.length, routine]), () => module.defineHelper(options, fill));
}

/** A function that calls the routine with `count` held values, and gives what `take` makes of its result. */
export function defineCaller(
  module: ModuleBuilder,
  routine: RoutineInfo,
  count: number,
  take: (body: Block, result: Identifier) => Expression,
): Identifier {
  const parameters = Array.from({ length: count }, (_, i) => parameterAt(routine, i));
  return defineAdapter(module, routine, { hint: 'call', args: parameters.map(({ key }) => key) }, (body, values) => {
    const args = values.map((code, i) =>
      body.hold('argument', toJavaScript(body, { code, nullable: !routine.strict }, parameters[i].type)),
    );
    const [result, error] = [body.variable('result'), body.label('error')];
    body.emit`
      try {
        ${result} = ${module.external(routine.external)}(${args});
      } catch (${error}) {
        throw ${module.runtime('routineFailed')}(${titleOf(routine)}, ${error});
      }`;
    return take(body, result);
  });
}

/** The held value for what a function or an aggregate returned. */
export function takeResult(block: Block, routine: RoutineInfo, result: Expression, type: SqlType): Expression {
  const convert = converterFor(block.module, type);
  return take(block, result, type, js`${block.runtime('convertResult')}(${titleOf(routine)}, ${result}, ${convert})`);
}

/** The held value for a property of an object that a table function or a procedure gave. */
export function takeField(block: Block, routine: RoutineInfo, row: Expression, field: Field): Expression {
  const { key, type, nullable } = field;
  const args = [titleOf(routine), row, literal(key), converterFor(block.module, type), literal(nullable)];
  return block.hold(key, take(block, member(row, key), type, js`${block.runtime('convertOutput')}(${args})`));
}

/** A guard would leave a nested value in place, where the routine could go on to change it. */
function take(block: Block, raw: Expression, type: SqlType, slow: Expression): Expression {
  return isStructured(type) ? slow : guardInput(block, raw, type, false, slow);
}
