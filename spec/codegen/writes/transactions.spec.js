import { expect } from 'chai';
import { errorOf } from '../../support/index.js';
import { MODES } from './databases.js';

const schema = `
  CREATE TABLE seats (
    id INTEGER CONSTRAINT seatKey PRIMARY KEY INITIALLY DEFERRED,
    price INTEGER CONSTRAINT priced CHECK (price > 0) DEFERRABLE);
  CREATE TABLE tickets (seat INTEGER CONSTRAINT seated REFERENCES seats INITIALLY DEFERRED);
  INSERT INTO seats VALUES (1, 10), (2, 20)`;

const statements = {
  addSeat: 'INSERT INTO seats VALUES (?, ?)',
  dropSeat: 'DELETE FROM seats WHERE price = ?',
  addTicket: 'INSERT INTO tickets VALUES (?)',
  deferAll: 'SET CONSTRAINTS ALL DEFERRED',
  enforceAll: 'SET CONSTRAINTS ALL IMMEDIATE',
  enforceKey: 'SET CONSTRAINTS seatKey IMMEDIATE',
  seats: 'SELECT * FROM seats ORDER BY id',
  walk: 'SELECT id FROM seats FOR UPDATE OF price',
  reprice: 'UPDATE seats SET price = price + ? WHERE CURRENT OF c',
  renumber: 'UPDATE seats SET id = 9 WHERE CURRENT OF c',
  remove: 'DELETE FROM seats WHERE CURRENT OF c',
  empty: 'TRUNCATE TABLE tickets',
  tickets: 'SELECT * FROM tickets',
};
const SEEDED = [
  [1, 10],
  [2, 20],
];

for (const [mode, prepare] of Object.entries(MODES)) {
  describe(`writes in a transaction (${mode})`, () => {
    let create, db, call;
    const run = (name, ...params) => call(name, 'run', params);
    const stateOf = (name, ...params) => errorOf(() => run(name, ...params)).sqlState;
    before(async () => (create = await prepare(schema, statements)));
    beforeEach(() => ({ db, call } = create()));

    it('deferred constraints may be broken and mended', () => {
      db.transaction(() => {
        run('addTicket', 3);
        run('addSeat', 3, 30);
        run('addSeat', 3, 31);
        run('dropSeat', 30);
      });
      expect(call('seats', 'values')).to.deep.equal([...SEEDED, [3, 31]]);
    });

    const breaches = [
      ['key', ['addSeat', 1, 5], '23506', '23507'],
      ['check', ['addSeat', 3, 0], '23514', '23515'],
      ['foreign key', ['addTicket', 7], '23516', '23517'],
      ['foreign key, from the parent', ['dropSeat', 10], '23516', '23517'],
    ];
    for (const [kind, breach, atCommit, atImmediate] of breaches) {
      it(`a broken ${kind} rolls the commit back`, () => {
        run('addTicket', 1);
        db.begin();
        run('deferAll');
        run(...breach);
        expect(stateOf('enforceAll')).to.equal(atImmediate);
        expect(db.inTransaction).to.equal(true);
        expect(errorOf(() => db.commit()).sqlState).to.equal(atCommit);
        expect(db.inTransaction).to.equal(false);
        expect(call('seats', 'values')).to.deep.equal(SEEDED);
      });
    }

    it('a mode lasts until the transaction ends', () => {
      db.transaction(() => {
        run('deferAll');
        run('enforceKey');
        expect(stateOf('addSeat', 1, 5)).to.equal('23505');
      });
      expect(stateOf('addSeat', 1, 5)).to.equal('23506');
      expect(stateOf('addSeat', 3, 0)).to.equal('23513');
    });

    it('a cursor changes its current row', () => {
      expect(stateOf('remove')).to.equal('42X30');
      const cursor = call('walk', 'open', [], { name: 'C' });
      expect(stateOf('remove')).to.equal('24000');
      cursor.next();
      expect(stateOf('renumber')).to.equal('42X31');
      expect(run('reprice', 1)).to.deep.equal({ changes: 1 });
      run('reprice', 1);
      cursor.next();
      run('remove');
      cursor.close();
      expect(call('seats', 'values')).to.deep.equal([[1, 12]]);
    });

    it('TRUNCATE waits for cursors, and can be rolled back', () => {
      run('addTicket', 1);
      const cursor = call('tickets', 'open', []);
      cursor.next();
      expect(stateOf('empty')).to.equal('X0X95');
      cursor.close();
      db.begin();
      run('empty');
      db.rollback();
      expect(call('tickets', 'values')).to.deep.equal([[1]]);
    });
  });
}
