import { expect } from 'chai';
import { loadRows, nextValue, SqlError } from 'furlong/runtime';
import { databaseWith, expectError, INTEGER, items, rowsOf, tableDefinition, TEXT } from './fixtures.js';

describe('loading rows', () => {
  it('converts and copies them', () => {
    const documents = tableDefinition('documents', { body: { kind: 'JSON' }, code: { kind: 'CHAR', length: 3 } });
    const db = databaseWith([items, { ...documents, path: ['archive', 'documents'] }]);
    const row = { id: '7', extra: true };
    const body = { tags: ['a'] };
    loadRows(db, { items: new Set([row]), archive: { documents: [{ body, code: 'x' }] } });
    row.id = 8;
    body.tags.push('b');
    expect(rowsOf(db.tables.items)).to.eql([[7, null]]);
    expect(rowsOf(db.tables.archive.documents)).to.eql([[{ tags: ['a'] }, 'x  ']]);
  });

  const refused = [
    ['a repeated key', { items: [{ id: 1 }, { id: 2 }, { id: 1 }] }, '23505', /items\[0\] and items\[2\].* id/],
    ['a key that the table has', { items: [{ id: 9 }] }, '23505', /id = 9/],
    ['a missing value', { items: [{ id: 1 }, {}] }, '23502', /items\[1\]\.id/],
    ['too long a text', { items: [{ id: 1, name: 'x'.repeat(21) }] }, '22001', /items\[0\]\.name/],
    ['a row that is no object', { items: [null] }, '22005', /items\[0\]/],
    ['rows that are no list', { items: { id: 1 } }, '42X05', /items must be an array/],
    ['a misspelt table', { items: [{ id: 1 }], itmes: [] }, '42X05', /itmes/],
    ['rows without a table name', [{ id: 1 }], 'XJ081', /entry per table/],
    ['what the schema refuses', { items: [{ id: 13 }] }, '23513', /unlucky/],
  ];
  for (const [name, given, sqlState, message] of refused) {
    it(`refuses ${name}, and loads nothing`, () => {
      const verify = ({ tables }) => {
        if (tables.items.data.indexes[0].find(13) >= 0) throw new SqlError('23513', 'That is unlucky.');
      };
      const db = databaseWith([items], { verify });
      loadRows(db, { items: [{ id: 9 }] });
      expectError(() => loadRows(db, given), sqlState, message);
      expect(rowsOf(db.tables.items)).to.eql([[9, null]]);
    });
  }

  it('fills in identities and defaults, and moves the identity past the given values', () => {
    const identity = { column: 0, start: 1, increment: 1, min: 1, max: 100, cycle: false };
    const complete = (row) => row[1] === undefined && (row[1] = 'default');
    const db = databaseWith([tableDefinition('t', { 'id!': INTEGER, name: TEXT }, { identity, complete })]);
    loadRows(db, { t: [{}, { id: 10, name: null }, { id: 5 }] });
    expect(rowsOf(db.tables.t)).to.eql([
      [1, 'default'],
      [10, null],
      [5, 'default'],
    ]);
    expect(nextValue(db.tables.t.identity)).to.equal(11);
  });
});
