import { expect } from 'chai';
import fc from 'fast-check';
import { insertRow, scanRange } from 'furlong/runtime';
import { atomically } from '../../../dist/runtime/storage/statement.js';
import { findDuplicate } from '../../../dist/runtime/storage/unique.js';
import { deleteRow, updateRow } from '../../../dist/runtime/storage/writes.js';
import { databaseWith, drain, index, INTEGER, tableDefinition, TEXT } from './fixtures.js';

const domains = [
  { type: INTEGER, values: [-(2 ** 31), -1, 0, 1, 2, 3, 65536, 2 ** 31 - 1] },
  { type: TEXT, values: ['', ' ', 'a', 'a  ', 'ab', 'b'] },
  { type: { kind: 'BIGINT' }, values: [-(2n ** 63n), -1, 0, 2 ** 32, 2 ** 53 - 1, 2n ** 53n, 2n ** 53n + 1n] },
  { type: { kind: 'DOUBLE' }, values: [-1.5, -0, 0, 0.1, 1, 1e300] },
  { type: { kind: 'BOOLEAN' }, values: [false, true] },
];

function compare(left, right) {
  if (left === null || right === null) return (left === null) - (right === null);
  if (typeof left === 'string') [left, right] = [left.trimEnd(), right.trimEnd()];
  return left < right ? -1 : Number(left > right);
}

const compareRows = (left, right) => compare(left[0], right[0]) || compare(left[1], right[1]);
const startsWith = (row, prefix) => prefix.every((value, i) => value !== null && compare(row[i], value) === 0);
const ascending = (numbers) => numbers.toSorted((left, right) => left - right);

function newTable(first = INTEGER, second = INTEGER, indexes = [index([0, 1], { unique: true }), index([0])]) {
  return databaseWith([tableDefinition('t', { a: first, b: second }, { indexes })]).tables.t;
}

/** A table of `count` rows in an open transaction, where positions stay put. */
function filled(count, rowAt) {
  const table = newTable();
  table.database.begin();
  for (let i = 0; i < count; i++) insertRow(table, rowAt(i));
  return table;
}

describe('indexes', () => {
  it('answer like a filtered and sorted list, through any writes and rollbacks', () => {
    const domain = fc.constantFrom(...domains);
    const scenario = fc.tuple(domain, domain).chain((columns) => {
      const [a, b] = columns.map(({ values }) => fc.constantFrom(null, ...values));
      const row = fc.tuple(a, b);
      const bound = (value) => fc.option(fc.record({ value, inclusive: fc.boolean() }), { freq: 3 });
      const step = fc.record({
        kind: fc.constantFrom('insert', 'insert', 'insert', 'update', 'delete', 'undo', 'equal', 'range'),
        row,
        other: row,
        pick: fc.nat(),
        bounds: fc.tuple(fc.tuple(bound(a), bound(a)), fc.tuple(bound(b), bound(b))),
      });
      return fc.tuple(fc.constant(columns), fc.array(step, { maxLength: 150, size: 'max' }));
    });

    const property = fc.property(scenario, ([columns, steps]) => {
      const table = newTable(columns[0].type, columns[1].type);
      const model = new Map();
      const where = (test) => ascending([...model.keys()].filter((position) => test(model.get(position))));
      table.database.begin();
      for (const { kind, row, other, pick, bounds } of steps) {
        const target = [...model.keys()][pick % model.size];
        const [both, first] = table.data.indexes;
        if (kind === 'insert') model.set(insertRow(table, row), row);
        if (kind === 'delete' && model.delete(target)) deleteRow(table, target);
        if (kind === 'update' && model.has(target)) {
          updateRow(table, target, [0, 1], row);
          model.set(target, row);
        }
        if (kind === 'undo') {
          table.database.begin();
          insertRow(table, row);
          for (const position of model.keys()) {
            if (position % 2) deleteRow(table, position);
            else updateRow(table, position, [0, 1], other);
          }
          table.database.rollback();
        }
        if (kind === 'equal') {
          const [prefix, second] = [row, other].map((key) => key.slice(0, 1 + (pick % 2)));
          expect(ascending(drain(both.equal(prefix)))).to.eql(where((r) => startsWith(r, prefix)));
          const either = where((r) => startsWith(r, prefix) || startsWith(r, second));
          expect(ascending(drain(both.anyOf([prefix, second, prefix])))).to.eql(either);
          const found = where((r) => startsWith(r, [row[0]]));
          expect(first.find(row[0])).to.be.oneOf(found.length > 0 ? found : [-1]);
          const repeated = where((r) => where((s) => startsWith(s, r)).length > 1);
          expect(findDuplicate(table, 0)).to.be.oneOf(repeated.length > 0 ? repeated : [-1]);
        }
        if (kind === 'range') {
          const prefix = row.slice(0, pick % 2);
          const [lower, upper] = bounds[prefix.length];
          const within = (value, bound, side) =>
            !bound ||
            (value !== null && bound.value !== null && side * compare(value, bound.value) >= (bound.inclusive ? 0 : 1));
          const expected = where(
            (r) => startsWith(r, prefix) && within(r[prefix.length], lower, 1) && within(r[prefix.length], upper, -1),
          ).sort((left, right) => compareRows(model.get(left), model.get(right)));
          expect(drain(scanRange(both, prefix, lower, upper, false))).to.eql(expected);
          expect(drain(scanRange(both, prefix, lower, upper, true))).to.eql(expected.toReversed());
        }
      }
    });
    fc.assert(property, { seed: 7, numRuns: 150 });
  });

  for (const built of ['before', 'after']) {
    it(`keep a deep tree in order when it is built ${built} the rows arrive`, () => {
      const table = filled(0);
      const scan = (lower = null) => drain(scanRange(table.data.indexes[1], [], lower, null, false));
      const keyAt = (position) => table.data.columns[0][position];
      if (built === 'before') scan();
      for (let i = 0; i < 20000; i++) insertRow(table, [i % 97 === 0 ? null : ((i * 7919) % 5003) - 2500, i]);
      for (const keep of [
        () => true,
        (position) => position % 3 > 0,
        (position) => keyAt(position) > 2400,
        () => false,
      ]) {
        for (const position of table.data.positions()) if (!keep(position)) deleteRow(table, position);
        const expected = table.data.positions().sort((left, right) => compare(keyAt(left), keyAt(right)));
        expect(scan()).to.eql(expected);
        expect(scan({ value: 17, inclusive: false })).to.eql(expected.filter((position) => keyAt(position) > 17));
      }
      const position = insertRow(table, [1, 1]);
      expect(scan()).to.eql([position]);
    });
  }

  it('find every key as the table grows and shrinks', () => {
    const table = filled(1, () => [0, 0]);
    const [, byKey] = table.data.indexes;
    expect(byKey.find(2 ** 32)).to.equal(-1);
    for (let i = 1; i < 30000; i++) insertRow(table, [i << 16, i]);
    for (let i = 0; i < 30000; i += 3) deleteRow(table, i);
    const found = Array.from({ length: 30000 }, (_, i) => byKey.find(i << 16));
    expect(found).to.eql(found.map((_, i) => (i % 3 === 0 ? -1 : i)));
  });

  it('count NULLs as duplicates only if asked to', () => {
    const table = newTable(
      INTEGER,
      INTEGER,
      [false, true].map((nullsEqual) => index([0, 1], { unique: true, nullsEqual })),
    );
    atomically(table.database, () => [insertRow(table, [1, null]), insertRow(table, [1, null])]);
    expect([findDuplicate(table, 0), findDuplicate(table, 1)]).to.eql([-1, 0]);
    expect(drain(table.data.indexes[1].equal([1, null]))).to.eql([]);
  });

  const scans = {
    equality: (byKey) => byKey.equal([5]),
    list: (byKey) => byKey.anyOf([[5], [6]]),
    range: (byKey) => scanRange(byKey, [], { value: 5, inclusive: true }, null, false),
  };
  const all = Array.from({ length: 300 }, (_, i) => i);
  const writes = [
    ['deleting each row', (table, at) => deleteRow(table, at), all],
    ['deleting the next row', (table, at) => deleteRow(table, at + 1), all.filter((at) => at % 2 === 0)],
    ['inserting the same key', (table) => insertRow(table, [5, 0]), all],
    ['moving each row ahead', (table, at) => updateRow(table, at, [0], [6]), all],
    ['moving each row away and back', (table, at) => [9, 5].forEach((key) => updateRow(table, at, [0], [key])), all],
    [
      'a rolled back delete',
      (table, at) => {
        table.database.begin();
        for (const position of [at, at + 1, at + 2]) deleteRow(table, position);
        table.database.rollback();
      },
      all,
    ],
  ];
  for (const [scanName, scan] of Object.entries(scans)) {
    for (const [writeName, change, expected] of writes) {
      it(`give each row once in a scan by ${scanName}, despite ${writeName}`, () => {
        const table = filled(all.length, (i) => [5, i]);
        const positions = scan(table.data.indexes[1]);
        const visited = [];
        for (let at = positions.next(); at >= 0 && visited.length < 1000; at = positions.next()) {
          visited.push(at);
          change(table, at);
        }
        expect(ascending(visited)).to.eql(expected);
      });
    }
  }
});
