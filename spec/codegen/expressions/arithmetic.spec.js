import { expect } from 'chai';
import fc from 'fast-check';
import { canFail } from '../../../dist/codegen/expressions/index.js';
import {
  argument,
  arithmetic,
  BIGINT,
  cast,
  compileValue,
  constant,
  decimal,
  DOUBLE,
  foldedOutcome,
  INTEGER,
  node,
  outcome,
  REAL,
  SMALLINT,
} from './harness.js';

const BITS = { SMALLINT: 15n, INTEGER: 31n, BIGINT: 63n };
const tenTo = (exponent) => 10n ** BigInt(exponent);
const scaleOf = (type) => type.scale ?? 0;
const hold = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);

function fits(value, type) {
  if (type.kind === 'DECIMAL') return value > -tenTo(type.precision) && value < tenTo(type.precision);
  return value >= -(2n ** BITS[type.kind]) && value < 2n ** BITS[type.kind];
}

/** Works in fractions of bigints, and cuts to the result's scale at the end. */
function model(operator, [leftType, left], [rightType, right], type) {
  const [leftUnit, rightUnit] = [tenTo(scaleOf(leftType)), tenTo(scaleOf(rightType))];
  const [a, b, unit] = [left * rightUnit, right * leftUnit, leftUnit * rightUnit];
  if (b === 0n && (operator === '/' || operator === '%')) return { sqlState: '22012' };
  const fractions = {
    '+': () => [a + b, unit],
    '-': () => [a - b, unit],
    '*': () => [a * b, unit * unit],
    '/': () => [a, b],
    '%': () => [a % b, unit],
  };
  const [numerator, denominator] = fractions[operator]();
  const result = (numerator * tenTo(scaleOf(type))) / denominator;
  return fits(result, type) ? hold(result) : { sqlState: '22003' };
}

const types = fc.oneof(
  fc.constantFrom(SMALLINT, INTEGER, BIGINT, BIGINT, decimal(31, 0), decimal(15, 2), decimal(16, 0), decimal(31, 4)),
  fc.integer({ min: 1, max: 31 }).chain((precision) => fc.nat(precision).map((scale) => decimal(precision, scale))),
);

const EDGES = [0n, 2n ** 15n, 46341n, 94906266n, 2n ** 31n, 3037000500n, 10n ** 15n, 2n ** 52n, 2n ** 53n, 2n ** 63n];

function valuesOf(type) {
  const edges = [...EDGES, tenTo(type.precision ?? 0)].filter((edge) => fits(edge - 1n, type));
  return fc
    .tuple(fc.constantFrom(...edges), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
    .map(([edge, step, sign]) => (edge + step) * sign)
    .filter((value) => fits(value, type));
}

const operands = types.chain((type) => fc.tuple(fc.constant(type), valuesOf(type)));
const operators = fc.constantFrom('+', '-', '*', '/', '%');
const SETTINGS = { seed: 1994, numRuns: 3000 };

describe('exact arithmetic', function () {
  this.timeout(60_000);

  it('agrees with a bigint model, whether its operands are columns or constants', () => {
    const property = fc.property(operators, operands, operands, types, (operator, left, right, type) => {
      const expected = model(operator, left, right, type);
      const args = [argument(0, left[0], false), argument(1, right[0])];
      const values = [hold(left[1]), hold(right[1])];
      const constants = values.map((value, i) => constant(value, args[i].type));
      for (const [a, b] of [args, [args[0], constants[1]], [constants[0], args[1]]]) {
        const expr = arithmetic(operator, a, b, type);
        expect(outcome(() => compileValue(expr, args)(values))).to.deep.equal(expected);
        if (expected.sqlState) expect(canFail(expr)).to.equal(true);
      }
      expect(foldedOutcome(arithmetic(operator, ...constants, type))).to.deep.equal(expected);
    });
    fc.assert(property, SETTINGS);
  });

  it('agrees when one result feeds another', () => {
    const property = fc.property(
      operators,
      operators,
      operands,
      operands,
      operands,
      types,
      types,
      (first, second, a, b, c, middle, type) => {
        const inner = model(first, a, b, middle);
        const expected = inner.sqlState ? inner : model(second, [middle, BigInt(inner)], c, type);
        const args = [a, b, c].map(([operandType], i) => argument(i, operandType, false));
        const expr = arithmetic(second, arithmetic(first, args[0], args[1], middle), args[2], type);
        expect(outcome(() => compileValue(expr, args)([a, b, c].map(([, value]) => hold(value))))).to.deep.equal(
          expected,
        );
      },
    );
    fc.assert(property, SETTINGS);
  });

  it('casts and negates as the model does', () => {
    const property = fc.property(operands, types, ([from, value], to) => {
      const arg = argument(0, from);
      const run = (expr) => outcome(() => compileValue(expr, [arg])([hold(value)]));
      expect(run(cast(arg, to))).to.deep.equal(model('+', [from, value], [INTEGER, 0n], to));
      expect(run(node('Negate', from, { operand: arg }))).to.deep.equal(model('-', [INTEGER, 0n], [from, value], from));
    });
    fc.assert(property, SETTINGS);
  });

  it('has no test where the operands cannot be NULL and the result must fit', () => {
    const discount = argument(0, decimal(15, 2), false);
    const expr = arithmetic('-', constant(1, INTEGER), discount, decimal(26, 2));
    expect(canFail(expr)).to.equal(false);
    expect(compileValue(expr, [discount]).code).to.match(/return 100 - read;/);
  });

  it('cannot fail in dividing by a constant other than zero', () => {
    const divided = (by) => arithmetic('/', argument(0, INTEGER), constant(by, INTEGER), INTEGER);
    expect([2, 0, -1].map((by) => canFail(divided(by)))).to.deep.equal([false, true, true]);
  });
});

describe('floating-point arithmetic', () => {
  const cases = [
    [0.1, '+', 0.2, DOUBLE, 0.30000000000000004],
    [0, '*', 5, DOUBLE, 0],
    [0, '/', 5, DOUBLE, 0],
    [7.5, '%', 2, DOUBLE, 1.5],
    [1, '/', 3, REAL, Math.fround(1 / 3)],
    [null, '/', 0, DOUBLE, null],
    [1e308, '+', 1e308, DOUBLE, { sqlState: '22003' }],
    [-1e308, '-', 1e308, DOUBLE, { sqlState: '22003' }],
    [1e-200, '*', 1e-200, DOUBLE, { sqlState: '22003' }],
    [1e-300, '/', 1e100, DOUBLE, { sqlState: '22003' }],
    [2 ** 100, '*', 2 ** 100, REAL, { sqlState: '22003' }],
    [2 ** -100, '*', 2 ** -100, REAL, { sqlState: '22003' }],
    [0, '/', 0, DOUBLE, { sqlState: '22012' }],
    [1, '%', 0, DOUBLE, { sqlState: '22012' }],
  ];
  for (const [a, operator, b, type, expected] of cases) {
    it(`${a} ${operator} ${b} in ${type.kind}`, () => {
      const args = [argument(0, type), argument(1, type)];
      expect(outcome(() => compileValue(arithmetic(operator, ...args, type), args)([a, b]))).to.deep.equal(expected);
      expect(foldedOutcome(arithmetic(operator, constant(a, type), constant(b, type), type))).to.deep.equal(expected);
    });
  }
});
