// A parameter is read and converted in the prologue, once for each type that the statement asks of it.
import type { Expression } from 'estree';
import { isStructured, typeName } from '../../runtime/values/index.js';
import { js, literal, located, member, type Block, type Operand } from '../builder/index.js';
import type { Parameter } from '../ir/expression.js';
import { converterFor } from '../values/converters.js';
import { guardInput } from '../values/guards.js';
import { present } from './operands.js';

/** A statement with more, such as a long list, is better off with less code and fewer variables. */
const MAX_GUARDED = 256;

type Marker = Readonly<{ hint: string; raw: Expression; args: readonly Expression[] }>;

/** `args` are what the runtime needs to find the caller's value, and to tell whether it is missing. */
function markerAt(prologue: Block, index: number): Marker {
  const { params, parameters } = prologue.frame;
  const { name, optional } = parameters[index];
  if (name === undefined) {
    prologue.memo('parameter list', () => {
      prologue.emit`${prologue.runtime('checkParameterList')}(${params}, ${parameters.length});`;
      return true;
    });
  }
  prologue.keep(`parameter ${index}`, true);
  const access = name === undefined ? js`${params}[${index}]` : member(params, name);
  return {
    hint: name ?? `parameter${index + 1}`,
    raw: { type: 'ChainExpression', expression: { ...access, optional: true } } as Expression,
    args: [params, literal(name ?? index), literal(optional)],
  };
}

export function generateParameter({ index, type, rounding, span }: Parameter, block: Block): Operand {
  const { prologue } = block.frame;
  return prologue.memo(`parameter ${index} ${typeName(type)} ${rounding}`, () => {
    const { hint, raw, args } = markerAt(prologue, index);
    const convert = converterFor(block.module, type, rounding);
    const slow = located(js`${block.runtime('convertParameter')}(${args}, ${convert})`, span);
    // A guard would round a DECIMAL to the nearest value, and would not copy JSON.
    const isGuarded =
      prologue.frame.parameters.length <= MAX_GUARDED && !isStructured(type) && !(rounding && type.kind === 'DECIMAL');
    const value = isGuarded ? guardInput(prologue, raw, type, false, slow) : slow;
    return { code: prologue.declare(hint, value), nullable: true };
  });
}

function given(prologue: Block, { args }: Marker): Expression {
  return js`${prologue.runtime('givenParameter')}(${args})`;
}

/** `? IS NULL` takes a value of any type. */
export function generateParameterIsNull({ index }: Parameter, block: Block): Operand {
  const { prologue } = block.frame;
  return prologue.memo(`parameter ${index} is null`, () => {
    const marker = markerAt(prologue, index);
    return present(prologue.declare(`${marker.hint} is null`, js`${given(prologue, marker)} === null`));
  });
}

/** Ends a statement's code. A missing parameter is an error even where the plan turns out not to need it. */
export function checkParameters(block: Block): void {
  const { prologue, parameters } = block.frame;
  parameters.forEach(({ optional }, index) => {
    if (prologue.recall(`parameter ${index}`)) return;
    const marker = markerAt(prologue, index);
    if (!optional) prologue.emit`${given(prologue, marker)};`;
  });
}
