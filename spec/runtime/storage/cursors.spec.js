import { expect } from 'chai';
import { currentPosition, loadRows, openTarget } from 'furlong/runtime';
import { atomically } from '../../../dist/runtime/storage/statement.js';
import { deleteRow, truncateTable } from '../../../dist/runtime/storage/writes.js';
import { databaseWith, expectError, INTEGER, items, scanOf, tableDefinition } from './fixtures.js';

describe('reading a Database', () => {
  const other = tableDefinition('other', { n: INTEGER });
  const scan = scanOf(items);
  const forUpdate = scanOf(items, { updatable: { table: items, fields: [1] } });
  let db, table;
  const remove = (id) => atomically(db, () => deleteRow(table, table.data.indexes[0].find(id)));
  beforeEach(() => {
    db = databaseWith([items, other]);
    table = db.tables.items;
    loadRows(db, { items: Array.from({ length: 2000 }, (_, id) => ({ id })) });
  });

  it('refuses a module that was compiled for other tables', () => {
    expectError(() => scanOf({ ...items, signature: 'v2' }).all(db), 'XCL10', /items.*rebuild/);
    expectError(() => scanOf({ ...items, signature: 'v2' }).all(db.tables), 'XCL10', /rebuild/);
    expectError(() => scanOf({ ...items, path: ['gone'] }).all(db), 'XCL10', /gone.*rebuild/);
  });

  it('refuses an array as the target of a write', () => {
    expectError(() => openTarget({ items: [] }, items), '42X05', /must come from a Database/);
  });

  const readers = {
    each: (sources, visit) => scan.each(sources, undefined, visit),
    'a cursor': (sources, visit) => Array.from(scan.open(sources), visit),
  };
  for (const [name, read] of Object.entries(readers)) {
    it(`lets ${name} see deletes ahead of it, and closes the gaps afterwards`, () => {
      const visited = [];
      read({ ...db.tables }, (id) => {
        visited.push(id);
        for (let ahead = id + 1; ahead < id + 10; ahead++) remove(ahead);
      });
      expect(visited).to.eql(Array.from({ length: 200 }, (_, i) => i * 10));
      expect(table.data.length).to.equal(200);
    });
  }

  it('keeps a cursor open across a commit and a failed statement, and closes it on a rollback', () => {
    const cursor = scan.open(db);
    db.transaction(() => remove(0));
    expectError(() => loadRows(db, { items: [{ id: 1 }] }), '23505');
    expect(cursor.next().value).to.equal(1);
    db.begin();
    db.rollback();
    expectError(() => cursor.next(), 'XCL16');
    expect(table.isBeingRead).to.equal(false);
  });

  it('knows the current row of a named cursor', () => {
    const cursor = forUpdate.open(db, undefined, { name: 'C' });
    expectError(() => currentPosition(table, 'C', null), '24000');
    cursor.next();
    cursor.next();
    expect(currentPosition(table, 'C', [1])).to.equal(1);
    expectError(() => currentPosition(table, 'C', [0]), '42X31');
    expectError(() => currentPosition(db.tables.other, 'C', [0]), '42X29');
    expectError(() => currentPosition(db.tables.other, 'C', null), '42X28');
    remove(1);
    expectError(() => currentPosition(table, 'C', null), '24000');
    cursor.close();
    expectError(() => currentPosition(table, 'C', null), '42X30');
  });

  it('has no current row after a commit, until it moves', () => {
    const cursor = forUpdate.open(db, undefined, { name: 'C' });
    db.transaction(() => cursor.next());
    expectError(() => currentPosition(table, 'C', null), '24000');
    cursor.next();
    expect(currentPosition(table, 'C', null)).to.equal(1);
  });

  it('has no current row once the table has new rows', () => {
    forUpdate.open(db, undefined, { name: 'C' }).next();
    atomically(db, () => truncateTable(table));
    loadRows(db, { items: [{ id: 5 }] });
    expectError(() => currentPosition(table, 'C', null), '24000');
  });

  it('gives a name to one unfinished cursor at a time', () => {
    const cursor = scan.open(db, undefined, { name: 'C' });
    expectError(() => scan.open(db, undefined, { name: 'C' }), 'X0X60');
    expectError(() => currentPosition(table, 'C', null), '42X23');
    expect([...cursor]).to.have.length(2000);
    forUpdate.open(db, undefined, { name: 'C' }).next();
    cursor.close();
    expect(currentPosition(table, 'C', null)).to.equal(0);
  });
});
