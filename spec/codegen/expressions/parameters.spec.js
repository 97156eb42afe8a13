import { expect } from 'chai';
import { inspect } from 'node:util';
import { array, BIGINT, compileValue, constant, decimal, INTEGER, isNull, node, outcome, SMALLINT } from './harness.js';

const marker = (type, rounding) => node('Parameter', type, { index: 0, rounding });
const read = (expr, info, params) => compileValue(expr, [], { parameters: [{ type: expr.type, ...info }] })([], params);
const MISSING = { sqlState: '07000' };

describe('parameters', () => {
  const cases = [
    [{}, [5], 5],
    [{}, ['5'], 5],
    [{}, [null], null],
    [{}, [], MISSING],
    [{}, undefined, MISSING],
    [{}, [1, 2], MISSING],
    [{}, '5', MISSING],
    [{}, { 0: 5 }, MISSING],
    [{ optional: true }, undefined, null],
    [{ name: 'n' }, { n: 5, other: 1 }, 5],
    [{ name: 'n' }, { n: undefined }, null],
    [{ name: 'n' }, {}, MISSING],
    [{ name: 'n' }, null, MISSING],
    [{ name: 'n' }, [5], MISSING],
    [{ name: 'n', optional: true }, {}, null],
    [{ name: 'constructor' }, {}, MISSING],
    [{ name: '__proto__', optional: true }, {}, null],
    [{ name: 'n' }, { n: NaN }, { sqlState: '22005' }],
  ];
  for (const [info, params, expected] of cases) {
    it(`${inspect(info)} given ${inspect(params)}`, () => {
      expect(outcome(() => read(marker(INTEGER), info, params))).to.deep.equal(expected);
    });
  }

  it('are named in errors', () => {
    expect(() => read(marker(INTEGER), { name: 'top' }, { top: 'many' })).to.throw(/^Parameter :top: "many"/);
    expect(() => read(marker(array(INTEGER)), {}, [[1, true]])).to.throw(/^Parameter 1: element \[1\]: true/);
  });

  it('are required even if the plan does not use them', () => {
    expect(outcome(() => read(constant(1, INTEGER), { name: 'n' }, {}))).to.deep.equal(MISSING);
  });

  it('may be of any type under IS NULL', () => {
    expect([['x'], [null]].map((params) => read(isNull(marker(INTEGER)), {}, params))).to.deep.equal([false, true]);
  });

  /** The value rounded down, up and exactly. */
  const roundings = [
    [SMALLINT, 3, [3, 3, 3]],
    [SMALLINT, 1.5, [1, 2, 32768]],
    [SMALLINT, '-0.001', [-1, 0, 32768]],
    [SMALLINT, 1e300, [32767, 32768, 32768]],
    [SMALLINT, -40000, [-32769, -32768, -32769]],
    [BIGINT, '9007199254740993', Array(3).fill(9007199254740993n)],
    [decimal(4, 2), 0.29, [29, 29, 29]],
    [decimal(4, 2), 0.1 + 0.2, [30, 31, 10000]],
    [decimal(4, 2), '12.500', [1250, 1250, 1250]],
  ];
  for (const [type, given, expected] of roundings) {
    it(`${inspect(given)} keeps its digits when compared with a ${type.kind}`, () => {
      expect(['down', 'up', 'exact'].map((side) => read(marker(type, side), {}, [given]))).to.deep.equal(expected);
    });
  }
});
