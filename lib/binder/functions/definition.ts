// How a row of the table of built-in functions is written.
import type { Expr, RuntimeName } from '../../../codegen/ir/expression.js';
import type { Dialect, Expression, FunctionCall, Span } from '../../../grammar/index.js';
import { isInteger, isNumeric, isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindExpression } from '../expressions/bind.js';
import { parameterOperand } from '../expressions/errors.js';
import { runtimeCall } from '../expressions/nodes.js';
import { anyLength, asText } from '../expressions/text.js';
import { markerOf } from '../expressions/untyped.js';
import type { Scope } from '../scope.js';
import { coerce } from '../types/conversion.js';
import { DOUBLE, INTEGER, LONGEST_VARCHAR, TEXT, UNKNOWN } from '../types/standard.js';
import { argumentType } from './errors.js';

/** A call that is being bound. */
export interface Site {
  readonly name: string;
  readonly call: FunctionCall;
  readonly scope: Scope;
  readonly dialect: Dialect;
  readonly span: Span;
  /** The type that the surroundings would give a parameter. */
  readonly expected?: SqlType;
}

export interface Builtin {
  /** The least and the greatest number of arguments. */
  readonly arity: readonly [number, number];
  readonly bind: (site: Site) => Expr;
}

export type Builtins = Readonly<Record<string, Builtin>>;

/** Binds, checks and converts one argument. */
export type Slot = (argument: Expression, site: Site) => Expr;

export type Apply = (args: readonly Expr[], site: Site) => Expr;

/** A function of which the first `required` arguments must be given. */
export function signature(slots: readonly Slot[], apply: Apply, required = slots.length): Builtin {
  const bind = (site: Site): Expr =>
    apply(
      site.call.args.map((argument, i) => slots[i](argument, site)),
      site,
    );
  return { arity: [required, slots.length], bind };
}

/** Passes the arguments to a runtime function, and after them any `constants`. */
export function calls(implementation: RuntimeName, type: SqlType, ...constants: readonly Expr[]): Apply {
  return (args) => runtimeCall(implementation, [...args.map(anyLength), ...constants], type);
}

/** An argument of any type that `accepts` allows. A parameter or a NULL gets the type `usual`. */
export function slot(wanted: string, usual: SqlType, accepts: (type: SqlType) => boolean, sqlState = '42884'): Slot {
  return (argument, { name, scope }) => {
    const expr = bindExpression(argument, scope, usual);
    if (expr.type === UNKNOWN) return coerce(expr, usual);
    if (!accepts(expr.type)) throw argumentType(sqlState, name, wanted, expr.type, argument.span);
    return expr;
  };
}

/** As `slot`, and converted to `type`. */
export function converted(wanted: string, type: SqlType, accepts: (type: SqlType) => boolean, sqlState?: string): Slot {
  const bind = slot(wanted, type, accepts, sqlState);
  return (argument, site) => coerce(bind(argument, site), type);
}

/** Derby gives a parameter no type in some places where the default dialect does. */
export function notParameter(bind: Slot): Slot {
  return (argument, site) => {
    if (site.dialect === 'derby' && markerOf(argument)) throw parameterOperand(site.name, argument.span);
    return bind(argument, site);
  };
}

export const anyValue = notParameter((argument, { scope }) => bindExpression(argument, scope));
export const text = slot('text', TEXT, isText);
export const double = converted('a number', DOUBLE, isNumeric, '42821');
export const whole = converted('a whole number', INTEGER, isInteger);
/** A number whose fraction is cut off. */
export const count = converted('a number', INTEGER, isNumeric);
/** Text, or a value that reads as text. */
export const textual: Slot = (argument, { scope, dialect }) =>
  asText(bindExpression(argument, scope, LONGEST_VARCHAR), argument.span, dialect);
