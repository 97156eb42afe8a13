import { expect } from 'chai';
import fc from 'fast-check';
import { foldConstant } from '../../../dist/codegen/expressions/index.js';
import {
  and,
  argument,
  arithmetic,
  array,
  BOOLEAN,
  char,
  compare,
  compileCondition,
  compileValue,
  constant,
  INTEGER,
  isNull,
  node,
  not,
  or,
  outcome,
  TIMESTAMP,
  varchar,
} from './harness.js';

const TEXT = varchar(9);
const ARGS = [
  argument(0, INTEGER),
  argument(1, INTEGER, false),
  argument(2, TEXT),
  argument(3, char(2)),
  argument(4, BOOLEAN),
];
const PARAMETERS = [
  { name: 'n', type: INTEGER },
  { name: 's', type: TEXT },
  { name: 'list', type: array(INTEGER) },
];
const parameter = (index) => node('Parameter', PARAMETERS[index].type, { index });

const all = (values) => (values.includes(false) ? false : values.includes(null) ? null : true);
const opposite = (value) => (value === null ? null : !value);
const any = (values) => opposite(all(values.map(opposite)));

function compared(operator, left, right) {
  const [a, b] = [left, right].map((value) => (typeof value === 'string' ? value.padEnd(9) : value));
  if (operator === 'same') return a === b;
  if (a === null || b === null) return null;
  return { '=': a === b, '<>': a !== b, '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b }[operator];
}

/** The meaning of each node, as plainly as it can be put. */
function model(expr, values, params) {
  const of = (part) => model(part, values, params);
  const meanings = {
    Constant: () => expr.value,
    ColumnRef: () => values[expr.column.id],
    Parameter: () => params[PARAMETERS[expr.index].name],
    Compare: () => compared(expr.operator, of(expr.left), of(expr.right)),
    And: () => all(expr.operands.map(of)),
    Or: () => any(expr.operands.map(of)),
    Not: () => opposite(of(expr.operand)),
    IsNull: () => of(expr.operand) === null,
    InList: () => any(expr.items.map((item) => compared('=', of(expr.operand), of(item)))),
    InArray: () => of(expr.array) && any(of(expr.array).map((item) => compared('=', of(expr.operand), item))),
    Case: () => of(expr.branches.find(({ when }) => of(when))?.then ?? expr.otherwise),
    Coalesce: () => expr.operands.map(of).find((value) => value !== null) ?? null,
    Arithmetic: () => (of(expr.left) === null || of(expr.right) === null ? null : of(expr.left) + of(expr.right)),
  };
  return meanings[expr.kind]();
}

const numbers = fc.constantFrom(0, 1, 2, null);
const texts = fc.constantFrom('', ' ', 'a', 'a ', 'a\t', 'a b', 'b', null);
const truths = fc.constantFrom(true, false, null);
const several = (item, maxLength = 6) => fc.array(item, { minLength: 1, maxLength, size: 'max' });
const operators = fc.constantFrom('=', '<>', '<', '<=', '>', '>=', 'same');
const numberConstants = fc.option(fc.nat(20)).map((value) => constant(value, INTEGER));
const textConstants = texts.map((value) => constant(value, TEXT));

const { condition } = fc.letrec((tie) => {
  const nested = (leaf, ...others) => fc.oneof({ maxDepth: 3, depthIdentifier: 'tree' }, leaf, leaf, ...others);
  const choices = (name, type) => [
    fc
      .tuple(several(fc.record({ when: tie('condition'), then: tie(name) }, { noNullPrototype: true })), tie(name))
      .map(([branches, otherwise]) => node('Case', type, { branches, otherwise })),
    several(tie(name)).map((operands) => node('Coalesce', type, { operands })),
  ];
  const tests = (name, constants, index) => [
    fc.tuple(operators, tie(name), tie(name)).map((parts) => compare(...parts)),
    fc
      .tuple(
        tie(name),
        fc.oneof(
          several(tie(name), 3),
          several(constants, 16),
          several(fc.oneof(constants, fc.constant(parameter(index))), 16),
        ),
      )
      .map(([operand, items]) => node('InList', BOOLEAN, { operand, items })),
    tie(name).map(isNull),
  ];
  return {
    number: nested(
      fc.oneof(
        fc.constantFrom(ARGS[0], ARGS[1], parameter(0)),
        numbers.map((value) => constant(value, INTEGER)),
      ),
      fc.tuple(tie('number'), tie('number')).map(([a, b]) => arithmetic('+', a, b, INTEGER)),
      ...choices('number', INTEGER),
    ),
    text: fc.oneof(fc.constantFrom(ARGS[2], ARGS[3], parameter(1)), textConstants),
    condition: nested(
      fc.oneof(
        fc.constant(ARGS[4]),
        truths.map((value) => constant(value, BOOLEAN)),
      ),
      ...tests('number', numberConstants, 0),
      ...tests('text', textConstants, 1),
      tie('number').map((operand) => node('InArray', BOOLEAN, { operand, array: parameter(2) })),
      several(tie('condition'), 4).map(and),
      several(tie('condition'), 4).map(or),
      tie('condition').map(not),
      ...choices('condition', BOOLEAN),
    ),
  };
});

const inputs = fc.tuple(
  fc.tuple(numbers, fc.nat(2), texts, fc.constantFrom('a ', '  ', 'ab', 'a', null), truths),
  fc.record({ n: numbers, s: texts, list: fc.option(fc.array(numbers, { maxLength: 3 })) }),
);

describe('conditions', function () {
  this.timeout(60_000);

  it('follow three-valued logic as values, as tests, negated and folded', () => {
    const options = { parameters: PARAMETERS };
    const property = fc.property(condition, several(inputs, 8), (expr, rows) => {
      const [value, folded] = [expr, foldConstant(expr)].map((form) => compileValue(form, ARGS, options));
      const [isTrue, isFalse] = [expr, not(expr)].map((form) => compileCondition(form, ARGS, options));
      for (const input of rows) {
        const expected = model(expr, ...input);
        const results = [value, folded, isTrue, isFalse].map((run) => run(...input));
        expect(results).to.deep.equal([expected, expected, expected === true, expected === false]);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 1500 });
  });

  const [n] = ARGS;
  const integer = (value) => constant(value, INTEGER);
  const quotient = (by) => arithmetic('/', integer(6), by, INTEGER);
  const depthOf = (code) => Math.max(...code.split('\n').map((line) => line.search(/\S/))) / 2;

  it('keep 2,000 ORs flat', () => {
    const run = compileCondition(
      or(Array.from({ length: 2000 }, (_, i) => compare('=', arithmetic('+', n, integer(1), INTEGER), integer(i)))),
      [n],
    );
    expect([run([1998]), run([1999])]).to.deep.equal([true, false]);
    expect(depthOf(run.code)).to.be.below(6);
  });

  it('keep a CASE of 2,000 branches flat', () => {
    const branches = Array.from({ length: 2000 }, (_, i) => ({ when: compare('=', n, integer(i)), then: integer(-i) }));
    const run = compileValue(node('Case', INTEGER, { branches, otherwise: integer(null) }), [n]);
    expect([run([1999]), run([2000])]).to.deep.equal([-1999, null]);
    expect(depthOf(run.code)).to.be.below(6);
  });

  for (const [name, divisor] of [
    ['constant', integer(0)],
    ['parameter', parameter(0)],
  ]) {
    it(`raise the error of a ${name} only in a branch that is taken`, () => {
      const expr = node('Case', INTEGER, { branches: [{ when: isNull(n), then: quotient(divisor) }], otherwise: n });
      const run = compileValue(foldConstant(expr), [n], { parameters: [{ ...PARAMETERS[0], optional: true }] });
      expect([5, null].map((value) => outcome(() => run([value], { n: 0 })))).to.deep.equal([5, { sqlState: '22012' }]);
    });
  }

  it('evaluate no operand of COALESCE after the first that is not NULL', () => {
    expect(compileValue(node('Coalesce', INTEGER, { operands: [n, quotient(n)] }), [n])([0])).to.equal(0);
  });

  it('let a tentative test pass if it raises an error', () => {
    const run = compileCondition(node('Tentative', BOOLEAN, { operand: compare('=', quotient(n), integer(3)) }), [n]);
    expect([2, 3, null, 0].map((value) => run([value]))).to.deep.equal([true, false, false, true]);
  });

  const binaryOrders = [
    ['VARBINARY', ['', '\x00\x10', '\x00\x20', '\x01', '\x01\x00', '\x01\x30', '\xff']],
    ['BINARY', ['\x00\x10', '\x00\x20', '\x00\x30', '\x01\x00']],
  ];
  for (const [kind, ascending] of binaryOrders) {
    it(`order ${kind} strings by their bytes`, () => {
      const args = [0, 1].map((id) => argument(id, { kind, length: 2 }));
      const isBefore = compileValue(compare('<', ...args), args);
      ascending.forEach((a, i) => ascending.forEach((b, j) => expect(isBefore([a, b])).to.equal(i < j)));
    });
  }

  it('order timestamps with and without parts of a millisecond', () => {
    const args = [argument(0, TIMESTAMP), argument(1, TIMESTAMP)];
    const isEarlier = compileValue(compare('<', ...args), args);
    const ascending = [-1, -999_999n, 0, 1n, 1, 1_000_001n, 2];
    ascending.forEach((a, i) => ascending.forEach((b, j) => expect(isEarlier([a, b])).to.equal(i < j)));
  });
});
