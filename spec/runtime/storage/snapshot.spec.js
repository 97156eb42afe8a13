import { expect } from 'chai';
import { columnLayout, loadRows, nextValue, sequenceOf } from 'furlong/runtime';
import { databaseWith, expectError, index, INTEGER, items, rowsOf, tableDefinition, TEXT } from './fixtures.js';

const throughJson = (data) => JSON.parse(JSON.stringify(data));
const BLOB = { kind: 'BLOB', length: 1000 };
const BIGINT = { kind: 'BIGINT' };

describe('snapshots', () => {
  const samples = [
    [INTEGER, [-(2 ** 31), 0]],
    [BIGINT, [1, 2n ** 63n - 1n, -(2n ** 63n)]],
    [{ kind: 'DECIMAL', precision: 31, scale: 4 }, ['-0.0001', '123456789012345678901234567.8901']],
    [{ kind: 'REAL' }, [0.1, 3e38]],
    [{ kind: 'DOUBLE' }, [0.1, 5e-324, Number.MAX_VALUE]],
    [{ kind: 'CHAR', length: 3 }, ['', 'a']],
    [TEXT, ['a ', '\ud800', '"\u2028\0']],
    [BLOB, [new Uint8Array(0), Uint8Array.from({ length: 256 }, (_, i) => i)]],
    [{ kind: 'BINARY', length: 2 }, [Uint8Array.of(1)]],
    [{ kind: 'BOOLEAN' }, [true, false]],
    [{ kind: 'DATE' }, ['0001-01-01', '9999-12-31']],
    [{ kind: 'TIME' }, ['00:00:00', '23:59:59']],
    [{ kind: 'TIMESTAMP' }, ['0001-01-01 00:00:00', '1969-12-31 23:59:59.999999999', '2026-01-31T10:00:00.5Z']],
    [{ kind: 'JSON' }, [{ a: [1, null, { b: 'c' }] }, 'text', '{"a":1}', 0, false, JSON.parse('{"__proto__":1}')]],
    [{ kind: 'ARRAY', element: BIGINT, nullableElements: true }, [[], [null, 2n ** 60n]]],
    [{ kind: 'ROW', fields: tableDefinition('', { data: BLOB, n: BIGINT }).columns }, [{ data: Uint8Array.of(255) }]],
  ];
  for (const [type, values] of samples) {
    it(`carry ${type.kind} through JSON, between both layouts`, () => {
      const [first, packed, last] = [undefined, columnLayout, undefined].map((layout) =>
        databaseWith([tableDefinition('t', { value: type }, { layout })]),
      );
      loadRows(first, { t: [...values, null].map((value) => ({ value })) });
      packed.restore(throughJson(first.snapshot()));
      last.restore(throughJson(packed.snapshot()));
      expect(rowsOf(last.tables.t)).to.have.length(values.length + 1);
      expect(rowsOf(last.tables.t)).to.eql(rowsOf(first.tables.t));
    });
  }

  const counter = { start: 1, increment: 1, min: 1, max: 2n ** 63n - 1n, cycle: false };
  function shop(
    changes = {},
    rows = [
      { id: 1, name: 'one' },
      { id: 2, name: 'two' },
    ],
  ) {
    const table = { ...items, identity: { ...counter, column: 0 }, ...changes };
    const db = databaseWith([table], { sequences: [{ ...counter, schema: 'APP', name: 'S', start: 2n ** 60n }] });
    loadRows(db, { items: rows });
    return db;
  }

  it('have the documented form', () => {
    expect(shop().snapshot()).to.eql({
      format: 'furlong-snapshot',
      version: 1,
      tables: [
        {
          path: ['items'],
          columns: [
            { name: 'ID', type: 'INTEGER' },
            { name: 'NAME', type: 'VARCHAR(20)' },
          ],
          identity: '3',
          rows: [
            [1, 'one'],
            [2, 'two'],
          ],
        },
      ],
      sequences: [{ schema: 'APP', name: 'S', next: '1152921504606846976' }],
      checksum: 4218897636,
    });
  });

  it('replace rows and counters, and can be rolled back', () => {
    const source = shop();
    nextValue(sequenceOf(source, 'APP', 'S'));
    const db = shop({}, [{ id: 50 }]);
    const before = db.snapshot();
    db.begin();
    db.restore(source.snapshot());
    expect(db.snapshot()).to.eql(source.snapshot());
    expect([nextValue(db.tables.items.identity), nextValue(sequenceOf(db, 'APP', 'S'))]).to.eql([3, 2n ** 60n + 1n]);
    db.rollback();
    expect(db.snapshot()).to.eql(before);
  });

  it('open after new indexes, reordered columns and a longer VARCHAR', () => {
    const { columns } = tableDefinition('', { name: { ...TEXT, length: 99 }, id: INTEGER });
    const changes = { columns, signature: 'v2', indexes: [index([0])], identity: { ...counter, column: 1 } };
    const db = shop(changes, []);
    db.restore(shop().snapshot());
    expect(rowsOf(db.tables.items)).to.eql([
      ['one', 1],
      ['two', 2],
    ]);
    expect(db.tables.items.data.indexes[0].find('two')).to.equal(1);
  });

  it('can be edited once their checksum is removed', () => {
    const db = shop();
    const saved = db.snapshot();
    saved.tables[0].rows.pop();
    db.restore({ ...saved, checksum: undefined });
    expect(db.tables.items.size).to.equal(1);
  });

  const damage = [
    ['a later version', (saved) => (saved.version = 2), 'XCL10', /newer/],
    ['a missing table', (saved) => saved.tables.pop(), 'XCL10', /snapshot has no table "items"/],
    ['an extra table', (saved, t) => saved.tables.push({ ...t, path: ['x'] }), 'XCL10', /database has no table "x"/],
    ['a repeated table', (saved, t) => saved.tables.push(t), 'XJ001', /repeats/],
    ['another column', (_, t) => (t.columns[1].name = 'TITLE'), 'XCL10', /no column NAME/],
    ['another type', (_, t) => (t.columns[0].type = 'BIGINT'), 'XCL10', /was BIGINT/],
    ['a short row', (_, t) => t.rows[1].pop(), 'XJ001', /items\[1\]/],
    ['a repeated key', (_, t) => (t.rows[1][0] = 1), '23505', /items\[1\]/],
    ['a NULL key', (_, t) => (t.rows[1][0] = null), '23502', /items\[1\]\.id/],
    ['too long a text', (_, t) => (t.rows[1][1] = 'x'.repeat(21)), '22001', /items\[1\]\.name/],
    ['a changed value', (_, t) => (t.rows[1][1] = 'twp'), 'XJ001', /checksum/],
    ['a lost row', (_, t) => t.rows.pop(), 'XJ001', /checksum/],
    ['a bad counter', (saved) => (saved.sequences[0].next = 'soon'), 'XJ001', /not an integer/],
    ['a counter out of range', (_, t) => (t.identity = '0'), 'XCL10', /range/],
  ];
  for (const [name, change, sqlState, message] of damage) {
    it(`are refused with ${name}, and change nothing`, () => {
      const db = shop({}, [{ id: 50 }]);
      const before = db.snapshot();
      const saved = shop().snapshot();
      change(saved, saved.tables[0]);
      expectError(() => db.restore(saved), sqlState, message);
      expect(db.snapshot()).to.eql(before);
    });
  }

  it('are refused with a SqlError whichever part is replaced', () => {
    const db = shop();
    const before = db.snapshot();
    const saved = { root: db.snapshot() };
    const replaceEachPart = (parent) => {
      for (const [key, part] of Object.entries(parent)) {
        for (const junk of [null, -1.5, 'junk', {}, [[]]]) {
          parent[key] = junk;
          expect(() => db.restore(saved.root), `${key} = ${junk}`)
            .to.throw()
            .with.property('sqlState');
        }
        parent[key] = part;
        if (typeof part === 'object') replaceEachPart(part);
      }
    };
    replaceEachPart(saved);
    expect(db.snapshot()).to.eql(before);
  });
});
