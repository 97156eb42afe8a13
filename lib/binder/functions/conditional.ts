// Functions that choose among their arguments.
import { compare, constant, isNull, or } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindExpression } from '../expressions/bind.js';
import { forbidNextValue } from '../expressions/case.js';
import { compareValues } from '../expressions/comparisons.js';
import { typesDiffer, untypedArguments } from '../expressions/errors.js';
import { choose, firstPresent, shared } from '../expressions/nodes.js';
import { anyLength } from '../expressions/text.js';
import { besideLiterals, bindOperands, bindSiblings, contextualType, isUntyped } from '../expressions/untyped.js';
import { commonType, dominantType, unpaddedType } from '../types/common.js';
import { checkComparable } from '../types/comparison.js';
import { coerce } from '../types/conversion.js';
import type { Builtin, Builtins, Site } from './definition.js';

/** Every argument, converted to the type that they have in common. */
function bindAlike({ name, call, scope, dialect, span, expected }: Site): Expr[] {
  const common = (exprs: readonly Expr[]): SqlType =>
    exprs
      .map((expr) => (name === 'COALESCE' || name === 'VALUE' ? expr.type : unpaddedType(expr)))
      .reduce((a, b) => {
        const type = commonType(a, b, dialect);
        if (!type) throw typesDiffer(name, a, b, span);
        return type;
      });
  const isFree = dialect !== 'derby' && expected && call.args.every(isUntyped);
  const args = isFree
    ? call.args.map((argument) => bindExpression(argument, scope, expected))
    : bindSiblings(
        call.args,
        scope,
        (typed) => contextualType(call, expected) ?? besideLiterals(common(typed), typed, call.args),
      );
  if (!args) throw untypedArguments(name, span);
  const type = common(args);
  return args.map((argument) => coerce(argument, type, dialect));
}

function coalesce(site: Site): Expr {
  const args = bindAlike(site);
  for (const argument of site.call.args.slice(0, -1)) {
    if (argument.kind === 'Parameter') site.scope.context.parameters.makeOptional(argument);
  }
  return firstPresent(args, args.map(({ type }) => type).reduce(dominantType));
}

function nullIf({ name, call, scope, span }: Site): Expr {
  const [first, other] = bindOperands(name, call.args, scope, span);
  forbidNextValue(first, scope, span);
  return shared([first], scope, ([value]) =>
    choose(compareValues('=', value, other, scope, span), constant(null, value.type), anyLength(value), value.type),
  );
}

/** NULLs are left out. The arguments are paired off, so that a long list does not nest deeply. */
function extreme(operator: '>' | '<'): Builtin {
  const bind = (site: Site): Expr => {
    const best = (values: readonly Expr[]): Expr => {
      if (values.length === 1) return values[0];
      const middle = values.length >> 1;
      return shared([best(values.slice(0, middle)), best(values.slice(middle))], site.scope, ([a, b]) => {
        const beats = compare(operator, b, a);
        return {
          ...choose(a.nullable ? or([isNull(a), beats]) : beats, b, a, a.type),
          nullable: a.nullable && b.nullable,
        };
      });
    };
    const args = bindAlike(site);
    checkComparable(args[0], args[0], site.span, site.dialect);
    return best(args);
  };
  return { arity: [1, Infinity], bind };
}

export const CONDITIONAL: Builtins = {
  COALESCE: { arity: [2, Infinity], bind: coalesce },
  NULLIF: { arity: [2, 2], bind: nullIf },
  VALUE: { arity: [2, Infinity], bind: coalesce },
};

export const ADDED_CONDITIONAL: Builtins = {
  COALESCE: { arity: [1, Infinity], bind: coalesce },
  GREATEST: extreme('>'),
  IFNULL: { arity: [2, 2], bind: coalesce },
  LEAST: extreme('<'),
};
