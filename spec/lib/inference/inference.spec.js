import { expect } from 'chai';
import { inferColumns } from '../../../dist/lib/inference/index.js';
import { typeName } from '../../../dist/runtime/values/index.js';

const infer = (rows) => inferColumns(rows, { table: 't' });
const cyclic = {};
cyclic.self = cyclic;

describe('type inference', () => {
  for (const [type, values] of [
    ['INTEGER', [1, -5, null]],
    ['BIGINT', [2 ** 40]],
    ['BIGINT', [2e9, 2e9]],
    ['BIGINT', [1n, 2]],
    ['DECIMAL(31,0)', [2n ** 70n]],
    ['DOUBLE', [1, 0.5]],
    ['BOOLEAN', [true]],
    ['VARCHAR', [null]],
    ['VARCHAR', ['007', '12']],
    ['VARCHAR', ['2026-01-31', '2026-02-31']],
    ['DATE', ['2026-01-31']],
    ['TIMESTAMP', ['2026-01-31', '2026-01-31T10:00:00+01:00', new Date(0)]],
    ['JSON', [1, 'one']],
    ['JSON', [{}]],
    ['VARCHAR(32672) FOR BIT DATA', [Uint8Array.of(1)]],
    ['DOUBLE ARRAY', [[], [1], [1.5]]],
    ['ROW(a INTEGER, b ROW(c BOOLEAN) ARRAY)', [{ a: 1 }, { b: [{ c: true }] }]],
    ['JSON', Array.from({ length: 300 }, (_, i) => ({ [`k${i}`]: i }))],
  ]) {
    it(`gives ${type} for ${values.slice(0, 3).map(String).join(', ')}`, () => {
      expect(typeName(infer(values.map((v) => ({ v })))[0].type)).to.equal(type);
    });
  }

  it('makes a column nullable if it is ever null or missing', () => {
    const columns = infer([
      { a: 1, b: 1 },
      { a: 2, b: null, c: 3 },
    ]);
    expect(columns.map(({ nullable }) => nullable)).to.deep.equal([false, true, true]);
  });

  it('gives every property a name of its own', () => {
    const columns = infer([{ fullName: 1, fullname: 1, id: 1, ID: 1, 'a b': 1 }]);
    expect(columns.map(({ name }) => name)).to.deep.equal(['FULLNAME', 'fullname', 'id', 'ID', 'a b']);
  });

  it('sees the getters of a class, but not its methods', () => {
    class Square {
      side = 2;
      grow = () => this.side++;
      get area() {
        return this.side ** 2;
      }
    }
    expect(infer([new Square()]).map(({ key }) => key)).to.deep.equal(['side', 'area']);
  });

  it('stops at a cycle', () => {
    expect(typeName(infer([cyclic])[0].type)).to.equal('JSON');
  });
});
