import { expect } from 'chai';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { js } from '../../../dist/codegen/builder/index.js';
import { converterFor, guardInput, toJavaScript } from '../../../dist/codegen/values/index.js';
import { converterOf, exporterOf, parseExact, roundNearest, typeName } from '../../../dist/runtime/values/index.js';
import {
  array,
  BIGINT,
  BOOLEAN,
  char,
  DATE,
  decimal,
  DOUBLE,
  generate,
  INTEGER,
  JSON_TYPE,
  outcome,
  REAL,
  row,
  SMALLINT,
  TIME,
  TIMESTAMP,
  varchar,
} from '../expressions/harness.js';

function guarded(block, raw, type) {
  return guardInput(block, raw, type, true, js`${converterFor(block.module, type)}(${raw})`);
}

/** Takes a value in and gives it back, by generated code and by the runtime's own functions. */
function roundTrips(type, exactNumbers) {
  const fill = (block, [raw]) => toJavaScript(block, { code: guarded(block, raw, type), nullable: true }, type);
  const generated = generate(1, fill, { exactNumbers });
  return [
    (raw) => generated([raw]),
    (raw) => exporterOf(type, exactNumbers)(raw === null ? null : converterOf(type)(raw)),
  ];
}

const [WRONG_TYPE, BAD_TEXT, RANGE, BAD_DATE, TOO_LONG] = ['22005', '22018', '22003', '22007', '22001'].map(
  (sqlState) => ({ sqlState }),
);
const INSTANT = '2026-03-01T10:00:00.000Z';
const circular = [];
circular.push(circular);

/** For each type: what is given, what comes back, and what comes back with `exactNumbers` if that differs. */
const table = [
  [
    SMALLINT,
    [
      [-32768, -32768],
      [7n, 7],
      ['12', 12],
      [32768, RANGE],
      [1.5, WRONG_TYPE],
    ],
  ],
  [
    INTEGER,
    [
      [2147483647, 2147483647],
      [-0, 0],
      ['-007', -7],
      [2 ** 31, RANGE],
      ['1.0', BAD_TEXT],
      ['', BAD_TEXT],
      [true, WRONG_TYPE],
    ],
  ],
  [
    BIGINT,
    [
      [5, 5, 5n],
      [-0, 0, 0n],
      [2n ** 53n - 1n, 2 ** 53 - 1, 2n ** 53n - 1n],
      ['9007199254740993', RANGE, 9007199254740993n],
      [2 ** 60, RANGE, 2n ** 60n],
      [2n ** 63n, RANGE],
    ],
  ],
  [
    decimal(5, 2),
    [
      [1.5, 1.5, '1.50'],
      [0.1 + 0.2, 0.3, '0.30'],
      [1.005, 1.01, '1.01'],
      [-1.005, -1.01, '-1.01'],
      [-0.001, 0, '0.00'],
      [7n, 7, '7.00'],
      ['1.239', 1.23, '1.23'],
      ['12345e-2', 123.45, '123.45'],
      [999.995, RANGE],
      [1e300, RANGE],
      ['1,5', BAD_TEXT],
      [Infinity, WRONG_TYPE],
    ],
  ],
  [
    decimal(31, 10),
    [
      [1e20, 1e20, '100000000000000000000.0000000000'],
      ['1234567890.1234567891', 1234567890.1234567, '1234567890.1234567891'],
    ],
  ],
  [
    decimal(31, 31),
    [
      [0.1, 0.1, `0.1${'0'.repeat(30)}`],
      [1e-31, 1e-31, `0.${'0'.repeat(30)}1`],
    ],
  ],
  [
    REAL,
    [
      [0.1, 0.1],
      ['2.5', 2.5],
      [16777217, 16777216],
      [-0, 0],
      [1e39, RANGE],
      [1e-50, RANGE],
    ],
  ],
  [
    DOUBLE,
    [
      [0.1, 0.1],
      ['-1e3', -1000],
      [-0, 0],
      ['NaN', BAD_TEXT],
      [' ', BAD_TEXT],
      [-Infinity, WRONG_TYPE],
    ],
  ],
  [
    char(3),
    [
      ['abc', 'abc'],
      ['a', 'a  '],
      ['abc  ', 'abc'],
      ['abcd', TOO_LONG],
      [123, WRONG_TYPE],
    ],
  ],
  [
    varchar(3),
    [
      ['', ''],
      ['a ', 'a '],
      ['abcd', TOO_LONG],
      [['a'], WRONG_TYPE],
    ],
  ],
  [
    BOOLEAN,
    [
      [false, false],
      [1, WRONG_TYPE],
      ['true', BAD_TEXT],
    ],
  ],
  [
    DATE,
    [
      ['2024-02-29', '2024-02-29'],
      ['0001-01-01', '0001-01-01'],
      [new Date('2026-01-31T23:59:59Z'), '2026-01-31'],
      [runInNewContext('new Date(0)'), '1970-01-01'],
      ['2026-01-31T23:00:00-05:00', '2026-02-01'],
      ['2026-02-29', BAD_DATE],
      ['2026-02-30T00:00:00Z', BAD_DATE],
      ['0000-01-01', BAD_DATE],
      ['01/02/2026', BAD_DATE],
      [new Date(NaN), WRONG_TYPE],
      [20260131, WRONG_TYPE],
    ],
  ],
  [
    TIME,
    [
      ['13:45:00', '13:45:00'],
      ['00:00:00', '00:00:00'],
      ['13:45', '13:45:00'],
      ['13:60:00', BAD_DATE],
      ['1:45 PM', BAD_DATE],
    ],
  ],
  [
    TIMESTAMP,
    [
      [INSTANT, INSTANT],
      ['2026-03-01 10:00:00', INSTANT],
      ['2026-03-01T11:00+01:00', INSTANT],
      ['2026-03-01 04:30:00-0530', INSTANT],
      [new Date(INSTANT), INSTANT],
      [new Date(0), '1970-01-01T00:00:00.000Z'],
      ['2026-03-01', '2026-03-01T00:00:00.000Z'],
      ['2026-03-01T10:00:00.5', '2026-03-01T10:00:00.500Z'],
      ['2026-03-01T10:00:00.1234Z', '2026-03-01T10:00:00.123400Z'],
      ['1969-03-01T10:00:00.123456789Z', '1969-03-01T10:00:00.123456789Z'],
      ['2026-03-01T25:00:00.000Z', BAD_DATE],
      ['0001-01-01T00:00:00+01:00', BAD_DATE],
      [new Date(8e15), WRONG_TYPE],
      [0, WRONG_TYPE],
    ],
  ],
  [
    { kind: 'BINARY', length: 2 },
    [
      [Buffer.from([255]), new Uint8Array([255, 32])],
      [new Uint8Array(3), TOO_LONG],
      ['ab', WRONG_TYPE],
    ],
  ],
  [{ kind: 'BLOB', length: 1e6 }, [[new Uint8Array(300_000).fill(200), new Uint8Array(300_000).fill(200)]]],
  [
    array(decimal(3, 1)),
    [
      [[], []],
      [
        [1.5, null, undefined],
        [1.5, null, null],
        ['1.5', null, null],
      ],
      [['2'], [2], ['2.0']],
      [[100], RANGE],
      ['[]', WRONG_TYPE],
    ],
  ],
  [array(INTEGER, false), [[[1, null], { sqlState: '23502' }]]],
  [
    row({ on: DATE, constructor: array(BIGINT) }),
    [
      [
        { on: '2026-01-31', extra: 1 },
        { on: '2026-01-31', constructor: null },
      ],
      [{ constructor: [1] }, { on: null, constructor: [1] }, { on: null, constructor: [1n] }],
      [{ on: 'soon' }, BAD_DATE],
      [[], WRONG_TYPE],
    ],
  ],
  [
    row({ n: INTEGER }, false),
    [
      [{ n: 1 }, { n: 1 }],
      [{}, { sqlState: '23502' }],
    ],
  ],
  [
    JSON_TYPE,
    [
      [{ a: [1, null], b: undefined }, { a: [1, null] }],
      ['text', 'text'],
      [{ at: new Date(INSTANT) }, { at: INSTANT }],
      [JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
      [[NaN], WRONG_TYPE],
      [new Map(), WRONG_TYPE],
      [circular, { sqlState: '54001' }],
    ],
  ],
];

describe('values between JavaScript and SQL', function () {
  this.timeout(60_000);

  for (const [type, cases] of table) {
    for (const [given, plain, exact = plain] of [
      ...cases,
      [null, null],
      [NaN, WRONG_TYPE],
      [Symbol('s'), WRONG_TYPE],
    ]) {
      it(`${typeName(type)} takes ${inspect(given, { maxArrayLength: 3, breakLength: Infinity })}`, () => {
        // Wrapped, so that a -0 would show.
        const results = (exactNumbers) => roundTrips(type, exactNumbers).map((run) => outcome(() => [run(given)]));
        const twice = (expected) => Array(2).fill(expected?.sqlState ? expected : [expected]);
        expect(results(false)).to.deep.equal(twice(plain));
        expect(results(true)).to.deep.equal(twice(exact));
      });
    }
  }

  it('names the option that a large BIGINT needs', () => {
    expect(() => exporterOf(BIGINT, false)(2n ** 53n)).to.throw(/exactNumbers/);
  });

  for (const type of [decimal(4, 0), decimal(9, 2), decimal(13, 4), decimal(15, 2), decimal(31, 10), decimal(31, 22)]) {
    it(`rounds to ${typeName(type)} by the shortest digits, on the fast path too`, () => {
      const run = generate(1, (block, [raw]) => guarded(block, raw, type));
      const digits = fc
        .integer({ min: 0, max: Math.min(type.precision, 17) })
        .chain((size) => fc.bigInt(1n - 10n ** BigInt(size), 10n ** BigInt(size) - 1n));
      const property = fc.property(
        digits,
        fc.constantFrom('', '5', '49', '499999', '500001', '25', '75'),
        (whole, rest) => {
          const raw = Number(`${whole}.${rest}e-${type.scale}`);
          const rounded = parseExact(String(raw), type.scale, roundNearest);
          const fits = BigInt(rounded) ** 2n < 100n ** BigInt(type.precision);
          expect(outcome(() => run([raw]))).to.deep.equal(fits ? rounded : RANGE);
        },
      );
      fc.assert(property, { seed: 52, numRuns: 3000 });
    });
  }
});
