import { expect } from 'chai';
import fc from 'fast-check';
import { checkUnique, insertRow, nextValue, sequenceOf } from 'furlong/runtime';
import { releaseSavepoint, rollbackToSavepoint, setSavepoint } from '../../../dist/runtime/storage/savepoints.js';
import { atomically } from '../../../dist/runtime/storage/statement.js';
import { deleteRow, truncateTable, updateRow } from '../../../dist/runtime/storage/writes.js';
import { addTable, alterTable, dropTable } from '../../../dist/runtime/storage/ddl.js';
import { checkAtCommit } from '../../../dist/runtime/storage/statement.js';
import { databaseWith, drain, expectError, index, INTEGER, items, rowsOf, tableDefinition } from './fixtures.js';

describe('transactions', () => {
  let db, table;
  const add = (id) => atomically(db, () => insertRow(table, [id, null]));
  const ids = () => rowsOf(table).map(([id]) => id);
  const fail = () => {
    throw new RangeError('on purpose');
  };
  const reset = () => {
    db = databaseWith([items]);
    table = db.tables.items;
  };
  beforeEach(reset);

  it('leave the rows that a stack of copies would', () => {
    const kinds = ['insert', 'insert', 'shift', 'delete', 'truncate', 'begin', 'commit', 'rollback', 'save', 'back'];
    const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(400), fc.boolean());
    const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      reset();
      let model = [];
      const frames = [];
      for (const [kind, n, fails] of steps) {
        const statement = (write, after) => {
          const run = () => atomically(db, () => [write(), checkUnique(table, 0), fails && n % 2 && fail()]);
          if (new Set(after).size < after.length) return expectError(run, '23505');
          if (fails && n % 2) return expect(run).to.throw(RangeError);
          run();
          model = after;
        };
        const eachRow = (visit) => () => table.data.positions().forEach((at) => visit(at, table.data.columns[0][at]));
        const added = Array.from({ length: n }, (_, i) => n * 200 + i);
        const frame = frames.at(-1);
        if (kind === 'insert')
          statement(() => added.forEach((id) => insertRow(table, [id, null])), model.concat(added));
        if (kind === 'shift') {
          const shifted = (id) => (id >= n * 200 ? id + 1 : id);
          statement(
            eachRow((at, id) => updateRow(table, at, [0], [shifted(id)])),
            model.map(shifted),
          );
        }
        if (kind === 'delete') {
          statement(
            eachRow((at, id) => id % 5 > n % 5 && deleteRow(table, at)),
            model.filter((id) => id % 5 <= n % 5),
          );
        }
        if (kind === 'truncate') statement(() => truncateTable(table), []);
        if (kind === 'begin') {
          db.begin();
          frames.push({ start: model, saved: [] });
        }
        if (frame && (kind === 'commit' || kind === 'rollback')) {
          db[kind]();
          frames.pop();
          if (kind === 'rollback') model = frame.start;
        }
        if (frame && kind === 'save') setSavepoint(db, `S${frame.saved.push(model)}`);
        if (frame?.saved.length && kind === 'back') {
          frame.saved.length = 1 + (n % frame.saved.length);
          rollbackToSavepoint(db, `S${frame.saved.length}`);
          model = frame.saved.at(-1);
        }
        const found = model.map((id) => table.data.columns[0][table.data.indexes[0].find(id)]);
        expect([ids().join(), found.join(), table.size]).to.eql([model.join(), model.join(), model.length]);
        expect(db.inTransaction).to.equal(frames.length > 0);
      }
    });
    fc.assert(property, { seed: 11, numRuns: 80 });
  });

  it('nest, return what their function returns, and undo only the one that throws', () => {
    const result = db.transaction(() => {
      add(1);
      expect(() => db.transaction(() => [add(2), fail()])).to.throw(RangeError);
      db.transaction(() => add(3));
      return 'done';
    });
    expect([result, ids(), db.inTransaction]).to.eql(['done', [1, 3], false]);
  });

  it('refuse an async function without starting it, and undo one that returns a promise', () => {
    expectError(() => db.transaction(async () => add(1)), '25000', /async/);
    expectError(() => db.transaction(() => Promise.resolve(add(2))), '25000', /promise/);
    expectError(() => db.transaction(), 'XJ081');
    expect([ids(), db.inTransaction]).to.eql([[], false]);
  });

  it('cannot be ended twice, or from inside their function or a statement', () => {
    expectError(() => db.commit(), '25000');
    expectError(() => db.rollback(), '25000');
    expectError(() => db.transaction(() => [add(1), db.commit()]), '2D521');
    db.begin();
    expectError(() => atomically(db, () => db.rollback()), '2D521');
    db.commit();
    expect(ids()).to.eql([]);
  });

  it('take over a transaction that was left open inside them', () => {
    db.transaction(() => [db.begin(), add(1)]);
    expect(() => atomically(db, () => [db.begin(), add(2), fail()])).to.throw(RangeError);
    expect([ids(), db.inTransaction]).to.eql([[1], false]);
  });

  it('run deferred checks at the outermost commit, and roll back if one fails', () => {
    db.begin();
    db.transaction(() => atomically(db, () => [add(1), add(1), checkAtCommit(db, 'key', () => checkUnique(table, 0))]));
    expectError(() => db.commit(), '23505', /items would have id = 1/);
    expect([ids(), db.inTransaction]).to.eql([[], false]);
    add(2);
    expect(() => atomically(db, () => [add(3), checkAtCommit(db, 'key', fail)])).to.throw(RangeError);
    expect(ids()).to.eql([2]);
  });

  it('forget a deferred check with the changes that asked for it', () => {
    db.transaction(() => {
      add(1);
      setSavepoint(db, 'A');
      atomically(db, () => checkAtCommit(db, 'key', fail));
      rollbackToSavepoint(db);
    });
    expect(ids()).to.eql([1]);
  });

  it('report misused savepoints', () => {
    expectError(() => setSavepoint(db, 'A'), 'XJ010');
    db.begin();
    setSavepoint(db, 'A');
    setSavepoint(db, 'B');
    expectError(() => setSavepoint(db, 'A'), '3B501');
    releaseSavepoint(db, 'A');
    expectError(() => rollbackToSavepoint(db, 'B'), '3B001');
  });

  it('close gaps once they outnumber the rows', () => {
    for (let id = 0; id < 5000; id++) {
      add(id);
      if (id % 100 > 0) atomically(db, () => deleteRow(table, table.data.indexes[0].find(id)));
    }
    expect(ids()).to.eql(Array.from({ length: 50 }, (_, i) => i * 100));
    expect(table.data.length).to.be.below(500);
  });

  it('undo DDL', () => {
    add(1);
    db.begin();
    atomically(db, () => {
      addTable(db, tableDefinition('more', { n: INTEGER }));
      alterTable(table, { ...items, indexes: [index([1])] });
      insertRow(table, [2, 'two']);
      expect(drain(table.data.indexes[0].equal(['two']))).to.eql([1]);
      alterTable(table, tableDefinition('renamed', { added: INTEGER, id: INTEGER }), [null, 0]);
    });
    expect(rowsOf(db.tables.renamed)).to.eql([
      [null, 1],
      [null, 2],
    ]);
    atomically(db, () => dropTable(table));
    expect(db.tables).to.have.keys('more');
    db.rollback();
    expect(db.tables).to.have.keys('items');
    expect([rowsOf(table), table.data.indexes[0].find(1), table.data.indexes[0].find(2)]).to.eql([[[1, null]], 0, -1]);
  });
});

describe('sequences', () => {
  const counter = (rest) => {
    const sequence = { schema: 'APP', name: 'S', start: 1, increment: 1, min: 1, max: 2, cycle: false, ...rest };
    return sequenceOf(databaseWith([], { sequences: [sequence] }), 'APP', 'S');
  };
  const take = (from, count) => Array.from({ length: count }, () => nextValue(from));

  it('cycle in either direction, or run out', () => {
    expect(take(counter({ cycle: true }), 3)).to.eql([1, 2, 1]);
    expect(take(counter({ increment: -1, cycle: true }), 3)).to.eql([1, 2, 1]);
    expectError(() => take(counter(), 3), '2200H');
  });

  it('cross 2^53 exactly', () => {
    expect(take(counter({ start: 2 ** 53 - 1, increment: 2, max: 2n ** 63n }), 2)).to.eql([
      2 ** 53 - 1,
      2n ** 53n + 1n,
    ]);
    expect(take(counter({ start: 2n ** 53n, increment: -1, max: 2n ** 63n }), 2)).to.eql([2n ** 53n, 2 ** 53 - 1]);
  });
});
