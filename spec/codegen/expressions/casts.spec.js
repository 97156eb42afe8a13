import { expect } from 'chai';
import { inspect } from 'node:util';
import { converterOf, exporterOf, typeName } from '../../../dist/runtime/values/index.js';
import {
  argument,
  array,
  BIGINT,
  BOOLEAN,
  cast,
  char,
  compileValue,
  constant,
  DATE,
  decimal,
  DOUBLE,
  foldedOutcome,
  INTEGER,
  JSON_TYPE,
  outcome,
  REAL,
  row,
  SMALLINT,
  TIME,
  TIMESTAMP,
  varchar,
} from './harness.js';

const TEXT = varchar(40);
const bits = (kind, length) => ({ kind, length });
const bytes = (...values) => new Uint8Array(values);
const fails = (sqlState) => ({ sqlState });

/** From, to, pairs of a value and its result, and the mode. */
const groups = [
  [
    TEXT,
    INTEGER,
    [
      [' +12 ', 12],
      ['-0', 0],
      ['1.5', fails('22018')],
      ['', fails('22018')],
      ['0x10', fails('22018')],
    ],
  ],
  [
    TEXT,
    BIGINT,
    [
      ['-9223372036854775808', -(2n ** 63n)],
      ['9223372036854775808', fails('22018')],
    ],
  ],
  [
    TEXT,
    decimal(5, 2),
    [
      ['1.999', '1.99'],
      ['-.5', '-0.50'],
      ['1e2', '100.00'],
      ['1e-400', '0.00'],
      ['0e999999999', '0.00'],
      ['1e3', fails('22003')],
      ['1e999999999', fails('22003')],
      ['.', fails('22018')],
    ],
  ],
  [
    TEXT,
    DOUBLE,
    [
      [' 1.5e3', 1500],
      ['1e999', fails('22003')],
      ['Infinity', fails('22018')],
      ['', fails('22018')],
    ],
  ],
  [
    TEXT,
    BOOLEAN,
    [
      [' True ', true],
      ['FALSE', false],
      ['unknown', null],
      ['1', fails('22018')],
    ],
  ],
  [
    TEXT,
    DATE,
    [
      ['2020-1-2', '2020-01-02'],
      ['1/2/2020', '2020-01-02'],
      ['1.2.2020 ', '2020-02-01'],
      ['2020-01-02-10.11.12', '2020-01-02'],
      ['1900-02-29', fails('22007')],
      ['20-01-02', fails('22007')],
      ['0000-01-01', fails('22007')],
    ],
  ],
  [
    TEXT,
    TIME,
    [
      ['1:02:03', '01:02:03'],
      ['01.02', '01:02:00'],
      ['1 pm', '13:00:00'],
      ['12:01 AM', '00:01:00'],
      ['12:00 PM', '12:00:00'],
      ['24:00:00', '00:00:00'],
      ['2020-01-02 10:11:12.5', '10:11:12'],
      ['1:2:3', fails('22007')],
      ['01.02:03', fails('22007')],
      ['13:00 PM', fails('22007')],
      ['24:00:01', fails('22007')],
    ],
  ],
  [
    TEXT,
    TIMESTAMP,
    [
      ['2020-1-2 1:11:12', '2020-01-02T01:11:12.000Z'],
      ['1969-12-31-23.59.59.999999', '1969-12-31T23:59:59.999999Z'],
      ['2020-01-02 24:00:00', '2020-01-03T00:00:00.000Z'],
      ['9999-12-31 24:00:00', fails('22007')],
      ['2020-01-02', fails('22007')],
      ['2020-01-02T10:11:12', fails('22007')],
    ],
  ],
  [
    TEXT,
    char(3),
    [
      ['a', 'a  '],
      ['abcd', 'abc'],
    ],
  ],
  [
    TEXT,
    char(3),
    [
      ['a', 'a  '],
      ['abc  ', 'abc'],
      ['abcd', fails('22001')],
    ],
    'assign',
  ],
  [TEXT, varchar(3), [['abcd', 'abcd']], 'implicit'],
  [
    TEXT,
    JSON_TYPE,
    [
      ['{"a":[1]}', { a: [1] }],
      ['null', null],
      ['{', fails('22032')],
      ['1e999', fails('22005')],
    ],
  ],
  [
    DOUBLE,
    INTEGER,
    [
      [-1.9, -1],
      [2147483647.5, 2147483647],
      [3e9, fails('22003')],
    ],
  ],
  [
    DOUBLE,
    BIGINT,
    [
      [1234567890123456768, 1234567890123456768n],
      [1e19, fails('22003')],
    ],
  ],
  [
    DOUBLE,
    decimal(5, 2),
    [
      [0.29, '0.29'],
      [-1.999, '-1.99'],
      [1e-7, '0.00'],
      [1e21, fails('22003')],
    ],
  ],
  [
    DOUBLE,
    REAL,
    [
      [0.1, 0.1],
      [1e-40, 1e-40],
      [1e39, fails('22003')],
      [1e-50, fails('22003')],
    ],
  ],
  [
    DOUBLE,
    TEXT,
    [
      [1.5, '1.5'],
      [100, '100.0'],
      [1e7, '1.0E7'],
      [-1.25e-4, '-1.25E-4'],
      [0, '0.0'],
    ],
  ],
  [REAL, decimal(5, 2), [[0.7, '0.70']]],
  [REAL, DOUBLE, [[0.1, 0.10000000149011612]]],
  [REAL, TEXT, [[0.1, '0.1']]],
  [decimal(5, 2), SMALLINT, [['-1.99', -1]]],
  [decimal(31, 30), DOUBLE, [['0.1', 0.1]]],
  [decimal(9, 8), char(11), [['0.00000001', '0.00000001 ']]],
  [
    INTEGER,
    char(2),
    [
      [5, '5 '],
      [-10, fails('22001')],
    ],
  ],
  [
    BOOLEAN,
    char(4),
    [
      [true, 'true'],
      [false, fails('22001')],
    ],
  ],
  [BOOLEAN, INTEGER, [[true, 1]]],
  [DATE, TIMESTAMP, [['0001-01-01', '0001-01-01T00:00:00.000Z']]],
  [DATE, varchar(5), [['2020-01-02', fails('22001')]]],
  [
    TIMESTAMP,
    TEXT,
    [
      ['2020-01-02T01:02:03Z', '2020-01-02 01:02:03.0'],
      ['1969-01-02T01:02:03.12Z', '1969-01-02 01:02:03.12'],
      ['1969-01-02T01:02:03.000000001Z', '1969-01-02 01:02:03.000000001'],
    ],
  ],
  [TIMESTAMP, DATE, [['1969-12-31T23:59:59.999999999Z', '1969-12-31']]],
  [TIMESTAMP, TIME, [['1969-12-31T23:59:59.999999999Z', '23:59:59']]],
  [
    bits('VARBINARY', 9),
    bits('BINARY', 2),
    [
      [bytes(1), bytes(1, 32)],
      [bytes(1, 2, 3), bytes(1, 2)],
    ],
  ],
  [bits('BLOB', 9), bits('BLOB', 1), [[bytes(1, 32), fails('22001')]], 'assign'],
  [
    JSON_TYPE,
    INTEGER,
    [
      [12, 12],
      [[1], fails('22018')],
    ],
  ],
  [JSON_TYPE, TEXT, [[{ a: 'b' }, '{"a":"b"}']]],
  [
    array(INTEGER),
    array(decimal(3, 1)),
    [
      [
        [1, null],
        ['1.0', null],
      ],
      [[100], fails('22003')],
    ],
  ],
  [array(INTEGER), array(INTEGER, false), [[[1, null], fails('23502')]], 'assign'],
  [
    row({ a: TEXT, b: array(INTEGER) }),
    row({ x: char(2), y: array(SMALLINT) }),
    [
      [
        { a: 'a', b: [1] },
        { x: 'a ', y: [1] },
      ],
      [{}, { x: null, y: null }],
    ],
  ],
];

describe('casts', () => {
  for (const [from, to, pairs, mode = 'explicit'] of groups) {
    for (const [given, expected] of [...pairs, [null, null]]) {
      it(`${mode}: ${inspect(given)} from ${typeName(from)} to ${typeName(to)}`, () => {
        const value = given === null ? null : converterOf(from)(given);
        const shown = (result) => (result?.sqlState ? result : exporterOf(to, true)(result));
        const arg = argument(0, from);
        expect(shown(outcome(() => compileValue(cast(arg, to, mode), [arg])([value])))).to.deep.equal(expected);
        expect(shown(foldedOutcome(cast(constant(value, from), to, mode)))).to.deep.equal(expected);
      });
    }
  }
});
