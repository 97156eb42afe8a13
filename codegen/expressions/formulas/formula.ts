// Arithmetic and casts are lowered to formulas: calls of runtime functions on operands that are not NULL. One formula
// is then evaluated to fold a constant, or turned into code, and tells what can go wrong and how large a result gets.
import type { Value } from '../../../runtime/values/index.js';
import type { RuntimeName } from '../../ir/expression.js';

/** The least and the greatest that an exact value can be, as held. */
export type Range = readonly [bigint, bigint];

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; canFail: boolean; range?: Range } & Fields>;

export type Input = Node<'Input', { position: number }>;

export type Literal = Node<'Literal', { value: Value }>;

export type Apply = Node<'Apply', { name: RuntimeName; args: readonly Formula[]; givesNull?: boolean }>;

/** A formula for a field or element, whose own input is that part. */
export type Part = Readonly<{ formula: Formula; nullable: boolean }>;

export type EachField = Node<'EachField', { row: Formula; fields: readonly Part[] }>;

export type EachElement = Node<'EachElement', { array: Formula; element: Part }>;

export type Formula = Input | Literal | Apply | EachField | EachElement;

export function input(position: number, range?: Range): Formula {
  return { kind: 'Input', position, range, canFail: false };
}

export function fixed(value: Value, range?: Range): Formula {
  return { kind: 'Literal', value, range, canFail: false };
}

type Argument = Formula | number;

function apply(name: RuntimeName, given: readonly Argument[], canFail: boolean): Apply {
  const args = given.map((arg) => (typeof arg === 'number' ? fixed(arg) : arg));
  return { kind: 'Apply', name, args, canFail: canFail || args.some((arg) => arg.canFail) };
}

/** A call that has an answer for all its arguments. */
export function total(name: RuntimeName, ...args: Argument[]): Apply {
  return apply(name, args, false);
}

/** A call that may raise an error. */
export function partial(name: RuntimeName, ...args: Argument[]): Apply {
  return apply(name, args, true);
}
