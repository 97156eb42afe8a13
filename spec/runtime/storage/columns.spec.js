import * as arrow from 'apache-arrow';
import { expect } from 'chai';
import { columnLayout, loadRows, openColumns, openTarget } from 'furlong/runtime';
import { databaseWith, expectError, INTEGER, items, rowsOf, tableDefinition, TEXT } from './fixtures.js';

const packedItems = { ...items, layout: columnLayout };

function load(definition, source) {
  const db = databaseWith([{ ...definition, layout: columnLayout }]);
  loadRows(db, { [definition.path[0]]: source });
  return db;
}

const columnOf = (type, source) => load(tableDefinition('t', { value: type }), source);

describe('the column layout', () => {
  const rows = [
    { id: 1, name: 'a' },
    { id: 2, name: null },
    { id: 300, name: 'a' },
  ];
  const sources = {
    rows,
    'column arrays': { id: Int32Array.of(1, 2, 300), name: ['a', undefined, 'a'] },
    'an Arrow table': arrow.tableFromJSON(rows),
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`fills from ${name}, with or without a Database`, () => {
      const expected = {
        length: 3,
        columns: [
          { values: Uint16Array.of(1, 2, 300), dictionary: [], nulls: new Uint8Array(0) },
          { values: Uint8Array.of(0, 0, 0), dictionary: ['a'], nulls: Uint8Array.of(0, 1, 0) },
        ],
      };
      expect(openColumns(load(items, source), items, items.columns)).to.eql(expected);
      expect(openColumns({ items: source }, items, items.columns)).to.eql(expected);
    });
  }

  const widths = [
    [[0, 255], Uint8Array],
    [[-128, 127], Int8Array],
    [[-1, 128], Int16Array],
    [[-1, 32768], Int32Array],
    [[2 ** 31], Float64Array],
    [[1, 2n ** 53n], Array],
  ];
  for (const [values, Holder] of widths) {
    it(`holds ${values} in a ${Holder.name}`, () => {
      const { packed } = columnOf({ kind: 'BIGINT' }, { value: values }).tables.t.contents;
      expect(packed.columns[0].values).to.eql(Holder.from(values));
    });
  }

  it('keeps text that hardly repeats', () => {
    const value = Array.from({ length: 40000 }, (_, i) => `text ${i % 30000}`);
    expect(rowsOf(columnOf(TEXT, { value }).tables.t).flat()).to.eql(value);
  });

  it('copies the arrays that it is given', () => {
    const value = Int32Array.of(1, 2 ** 30);
    const db = columnOf(INTEGER, { value });
    value.fill(0);
    expect(rowsOf(db.tables.t)).to.eql([[1], [2 ** 30]]);
  });

  it('is checked like any table, and is read-only', () => {
    expectError(() => load(items, { id: [1, 2, 1] }), '23505', /items\[0\] and items\[2\]/);
    expectError(() => load(items, { name: ['a'] }), '23502', /items\[0\]\.id/);
    expectError(() => load(items, { id: [1, 2], name: ['a'] }), '22005', /items\.name has 1 values/);
    expectError(() => load(items, { id: 1 }), '22005', /items\.id must be an array/);
    expectError(() => load(items, { ID: [1] }), '42X05', /items/);
    expectError(() => openTarget(databaseWith([packedItems]), items), '25502');
  });

  const vector = (values, type) => arrow.vectorFromArray([...values, null], type);
  const raw = (type, data) =>
    arrow.makeVector(arrow.makeData({ type, length: 3, nullCount: 1, nullBitmap: Uint8Array.of(3), data }));
  const day = new Date('1969-07-20');
  const list = new arrow.List(new arrow.Field('item', new arrow.DateDay(), true));
  const struct = new arrow.Struct([new arrow.Field('days', list, true)]);
  const days = { kind: 'ARRAY', element: { kind: 'DATE' }, nullableElements: true };
  const arrowColumns = [
    [{ kind: 'BIGINT' }, vector([-5n, 2n ** 62n], new arrow.Int64()), [-5, 2n ** 62n]],
    [{ kind: 'DOUBLE' }, vector([0.5], new arrow.Float32()), [0.5]],
    [{ kind: 'BOOLEAN' }, vector([true, false], new arrow.Bool()), [true, false]],
    [TEXT, vector(['é', ''], new arrow.Utf8()), ['é', '']],
    [{ kind: 'BLOB', length: 9 }, vector([Uint8Array.of(0, 255)], new arrow.Binary()), [Uint8Array.of(0, 255)]],
    [{ kind: 'DATE' }, vector([day], new arrow.DateDay()), [day]],
    [{ kind: 'DATE' }, vector([day], new arrow.DateMillisecond()), [day]],
    [{ kind: 'TIME' }, vector([3661000000n], new arrow.TimeMicrosecond()), ['01:01:01']],
    [{ kind: 'TIMESTAMP' }, vector([day.getTime()], new arrow.TimestampSecond()), [day]],
    [
      { kind: 'TIMESTAMP' },
      raw(new arrow.TimestampNanosecond(), BigInt64Array.of(-1n, 1767225600000000001n, 0n)),
      ['1969-12-31 23:59:59.999999999', '2026-01-01 00:00:00.000000001'],
    ],
    [
      { kind: 'DECIMAL', precision: 31, scale: 2 },
      raw(new arrow.Decimal(2, 31, 128), Uint32Array.of(-5, -1, -1, -1, 1, 0, 1, 0, 0, 0, 0, 0)),
      ['-0.05', '184467440737095516.17'],
    ],
    [
      { kind: 'ROW', fields: tableDefinition('', { days }).columns },
      vector([{ days: [day] }], struct),
      [{ days: [day] }],
    ],
  ];
  for (const [type, value, expected] of arrowColumns) {
    it(`reads Arrow's ${value.type} as ${type.kind}, across chunks and slices`, () => {
      const whole = arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table({ value })));
      const cells = [...expected, null];
      const plain = columnOf(type, { value: [...cells, ...cells.slice(1)] });
      expect(rowsOf(columnOf(type, whole.concat(whole.slice(1))).tables.t)).to.eql(rowsOf(plain.tables.t));
    });
  }
});
