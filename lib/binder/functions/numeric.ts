import { compare, constant } from '../../../codegen/ir/build.js';
import type { Expr, RuntimeName } from '../../../codegen/ir/expression.js';
import { isExact, isNumeric, scaleOf } from '../../../runtime/values/type-facts.js';
import { bindArithmetic } from '../expressions/arithmetic.js';
import { choose, integer, runtimeCall, shared } from '../expressions/nodes.js';
import { forbidChanging } from '../expressions/placement.js';
import { coerce } from '../types/conversion.js';
import { BOOLEAN, decimal, DOUBLE, INTEGER, wholeDigits } from '../types/standard.js';
import {
  calls,
  converted,
  double,
  signature,
  slot,
  whole,
  type Apply,
  type Builtin,
  type Builtins,
} from './definition.js';

const number = slot('a number', DOUBLE, isNumeric, '42X25');

function ofDouble(implementation: RuntimeName): Builtin {
  return signature([double], calls(implementation, DOUBLE));
}

const absolute = signature([number], (args, { scope, span }) =>
  shared(args, scope, ([operand]) => {
    const { type, nullable } = operand;
    return choose(
      compare('<', operand, constant(0, type)),
      { kind: 'Negate', type, nullable, operand, span },
      operand,
      type,
    );
  }),
);

const random = signature([], (_, { name, scope, span }) => {
  forbidChanging(name, scope, span);
  return { ...runtimeCall('random', [], DOUBLE), stability: 'volatile' };
});

export const NUMERIC: Builtins = {
  ABS: absolute,
  ABSVAL: absolute,
  ACOS: ofDouble('arcCosine'),
  ASIN: ofDouble('arcSine'),
  ATAN: ofDouble('arcTangent'),
  ATAN2: signature([double, double], calls('arcTangent2', DOUBLE)),
  CEIL: ofDouble('ceilDouble'),
  CEILING: ofDouble('ceilDouble'),
  COS: ofDouble('cosine'),
  COSH: ofDouble('hyperbolicCosine'),
  COT: ofDouble('cotangent'),
  DEGREES: ofDouble('toDegrees'),
  EXP: ofDouble('exponential'),
  FLOOR: ofDouble('floorDouble'),
  LN: ofDouble('naturalLog'),
  LOG: ofDouble('naturalLog'),
  LOG10: ofDouble('decimalLog'),
  MOD: {
    arity: [2, 2],
    bind: ({ call: { args }, scope, span }) => bindArithmetic('%', { left: args[0], right: args[1], span }, scope),
  },
  PI: signature([], () => constant(Math.PI, DOUBLE)),
  RADIANS: ofDouble('toRadians'),
  RAND: signature([converted('a number', INTEGER, isNumeric, '42821')], calls('seededRandom', DOUBLE)),
  RANDOM: random,
  SIGN: signature([double], calls('signOf', INTEGER)),
  SIN: ofDouble('sine'),
  SINH: ofDouble('hyperbolicSine'),
  SQRT: signature([converted('a number', DOUBLE, isNumeric, '42X25')], calls('squareRoot', DOUBLE)),
  TAN: ofDouble('tangent'),
  TANH: ofDouble('hyperbolicTangent'),
};

/** An exact number stays exact. If the digits to keep are a constant, the result has no others. */
function rounding(nearest: boolean): Apply {
  return ([value, digits = integer(0)]): Expr => {
    const { type } = value;
    const mode = constant(nearest, BOOLEAN);
    if (!isExact(type)) return runtimeCall('roundDouble', [value, digits, mode], DOUBLE);
    const scale = scaleOf(type);
    const kept = digits.kind === 'Constant' && digits.value !== null ? Number(digits.value) : undefined;
    if (kept !== undefined && kept >= scale) return value;
    // Rounding may carry into one more digit.
    const room = wholeDigits(type) + Number(nearest);
    const rounded = runtimeCall('roundExact', [value, digits, integer(scale), mode], decimal(room + scale, scale));
    const resultScale = Math.max(kept ?? scale, 0);
    return coerce(rounded, type.kind === 'DECIMAL' ? decimal(Math.max(room + resultScale, 1), resultScale) : type);
  };
}

const power = signature([double, double], calls('power', DOUBLE));
const truncate = signature([number, whole], rounding(false), 1);

export const ADDED_NUMERIC: Builtins = {
  CBRT: ofDouble('cubeRoot'),
  LOG: signature(
    [double, double],
    (args) => runtimeCall(args.length === 1 ? 'naturalLog' : 'logarithm', args, DOUBLE),
    1,
  ),
  LOG2: ofDouble('binaryLog'),
  POW: power,
  POWER: power,
  ROUND: signature([number, whole], rounding(true), 1),
  TRUNC: truncate,
  TRUNCATE: truncate,
};
