import { expect } from 'chai';
import { badRow, convertCell, openRows, query, SqlError, streamingQuery, write } from 'furlong/runtime';
import { expectError, statement } from '../storage/fixtures.js';

const table = { path: ['shop', 'items'], signature: '' };

function toNumber(raw) {
  if (typeof raw !== 'number') throw new SqlError('22018', 'Not a number.');
  return raw;
}

/** Reads one column the way that generated code does. */
function scan({ streams = true, key = 'n', nullable = true } = {}) {
  return function* (sources, params, out) {
    const source = openRows(sources, table, streams ? out : undefined);
    yield;
    for (let i = 0; i < source.length || source.advance(); i++) {
      const at = i < source.length ? i : 0;
      const row = source.rows[at] ?? badRow(source, at);
      const n = convertCell(source, at, key, toNumber, nullable, row[key]);
      out.push(out.arrays ? [n] : { n });
      if (out.full) yield;
    }
  };
}

/** The same, without pausing, and without heeding `out.full`. */
const inOneGo = (execute) => (sources, params, out) => void [...execute(sources, params, out)];

const sourcesOf = (items) => ({ shop: { items } });
const rows = Object.freeze([{ n: 1 }, { n: 2 }, { n: 3 }]);
const streaming = streamingQuery(statement(scan()));

describe('activations', () => {
  const kinds = {
    'a streaming query': streaming,
    'a query': query(statement(inOneGo(scan({ streams: false })))),
    'a write with RETURNING': write(statement(inOneGo(scan()), { columns: [{ key: 'n' }] })),
  };
  for (const [name, activation] of Object.entries(kinds)) {
    it(`give the rows of ${name} in every form`, () => {
      for (const sources of [sourcesOf(rows), sourcesOf(new Set(rows))]) {
        const visited = [];
        activation.each(sources, undefined, (row) => visited.push(row) < 2);
        expect(visited).to.eql(rows.slice(0, 2));
        expect(activation.all(sources)).to.eql(rows);
        expect(activation.values(sources)).to.eql([[1], [2], [3]]);
        expect(activation.get(sources)).to.eql({ n: 1 });
        expect([...activation.open(sources)]).to.eql(rows);
        expect(activation.run(sources)).to.eql({ changes: 0 });
      }
      expect(activation.get(sourcesOf([]))).to.equal(undefined);
    });
  }

  it('may be re-entered', () => {
    const sources = sourcesOf(rows);
    const cursor = streaming.open(sources);
    const seen = [];
    streaming.each(sources, undefined, ({ n }) => seen.push([n, cursor.next().value.n, streaming.all(sources).length]));
    expect(seen).to.eql([
      [1, 1, 3],
      [2, 2, 3],
      [3, 3, 3],
    ]);
  });

  it('hand out no row of a write that fails', () => {
    const visited = [];
    const run = () =>
      kinds['a write with RETURNING'].each(sourcesOf([{ n: 1 }, { n: 'x' }]), undefined, (row) => visited.push(row));
    expectError(run, '22018');
    expect(visited).to.eql([]);
  });

  it('report the changes of a write', () => {
    expect(write(statement((sources, [count], out) => (out.changes = count))).run({}, [4])).to.eql({ changes: 4 });
  });

  it('refuse a module from a later version', () => {
    expectError(() => query(statement(() => {}, { version: 1000 })), 'XCL10', /upgrade/);
  });
});

describe('row sources', () => {
  function endless(log, rowAt = (n) => ({ n })) {
    const iterator = {
      next: () => ({ value: rowAt(log.push('read')), done: false }),
      return: () => ({ value: log.push('closed'), done: true }),
    };
    return sourcesOf({ [Symbol.iterator]: () => iterator });
  }

  const stops = {
    get: (sources) => streaming.get(sources),
    each: (sources) => streaming.each(sources, undefined, () => false),
    'a throwing visitor': (sources) => expect(() => streaming.each(sources, undefined, () => expect.fail())).to.throw(),
    'leaving a loop': (sources) => {
      for (const row of streaming.open(sources)) if (row) break;
    },
    'closing a cursor twice': (sources) => {
      const cursor = streaming.open(sources);
      cursor.next();
      cursor.close();
      cursor.close();
      expect(cursor.next()).to.eql({ done: true, value: undefined });
    },
  };
  for (const [name, stop] of Object.entries(stops)) {
    it(`are read no further than needed, and closed, by ${name}`, () => {
      const log = [];
      stop(endless(log));
      expect(log).to.eql(['read', 'closed']);
    });
  }

  it('are closed on a bad value, whose error counts the streamed rows', () => {
    for (const read of [streaming.all, (sources) => [...streaming.open(sources)]]) {
      const log = [];
      expectError(() => read(endless(log, (n) => ({ n: n < 3 ? n : 'x' }))), '22018', /^shop\.items\[2\]\.n: Not a/);
      expect(log).to.eql(['read', 'read', 'read', 'closed']);
    }
  });

  it('must be there, and be iterable objects', () => {
    for (const sources of [undefined, null, {}, { shop: null }]) {
      expectError(() => streaming.open(sources), '42X05', /shop\.items is missing/);
    }
    for (const items of [null, 'text', 5, { n: 1 }, Promise.resolve([])]) {
      expectError(() => streaming.all(sourcesOf(items)), '42X05', /must be an array/);
    }
  });

  it('must hold row objects', () => {
    for (const items of [[null], [7], [[1]], new Map([[1, { n: 1 }]])]) {
      expectError(() => streaming.all(sourcesOf(items)), '22005', /items\[0\] must be a row/);
    }
  });

  it('may lack a value only in a nullable column', () => {
    const required = streamingQuery(statement(scan({ nullable: false })));
    expect(streaming.values(sourcesOf([{}, { n: null }, { n: undefined }]))).to.eql([[null], [null], [null]]);
    expectError(() => required.all(sourcesOf([{ n: 1 }, {}])), '23502', /items\[1\]\.n/);
  });

  for (const key of ['constructor', 'toString', '__proto__']) {
    it(`do not take an inherited ${key} for data`, () => {
      const items = [{}, new (class Item {})(), { [key]: 4 }];
      expect(streamingQuery(statement(scan({ key }))).values(sourcesOf(items))).to.eql([[null], [null], [4]]);
    });
  }
});
