import { expect } from 'chai';
import { connect } from 'furlong';
import { errorOf } from '../../support/index.js';

describe('attached rows', () => {
  let connection;
  const rowsOf = (sql) => connection.execute(sql).rows;
  beforeEach(() => (connection = connect()));

  it('are read in place on every call, under unquoted names', () => {
    const people = [{ fullName: 'Ann', home: { cityName: 'Oslo' }, 'shoe size': 38 }];
    connection.attach('somePeople', people);
    const query = connection.prepare('SELECT FULLNAME, p.home.cityName, "shoe size" FROM somePeople p');
    people.push({ fullName: 'Bo' });
    expect(query.all()).to.deep.equal([
      { fullName: 'Ann', cityName: 'Oslo', 'shoe size': 38 },
      { fullName: 'Bo', cityName: null, 'shoe size': null },
    ]);
  });

  it('can be named in quotes too', () => {
    connection.attach('order', [{ group: 1 }]);
    expect(rowsOf('SELECT "group" FROM "order"')).to.deep.equal([[1]]);
  });

  it('take the types of a declared table, and are not trusted', () => {
    connection.exec('CREATE TABLE shop.items (id INT PRIMARY KEY, price DECIMAL(5,2) NOT NULL)');
    const items = [
      { id: 1, price: 0.1 },
      { id: 2, price: '0.2' },
    ];
    connection.attach('shop.items', items);
    expect(rowsOf('SELECT SUM(price) FROM shop.items')).to.deep.equal([[0.3]]);
    items.push({ id: 3 });
    expect(errorOf(() => rowsOf('SELECT SUM(price) FROM shop.items')).message).to.match(/items\[2\]\.price/);
  });

  it('can be replaced, by rows of another shape too', () => {
    connection.attach('t', [{ a: 1 }]);
    const query = connection.prepare('SELECT * FROM t');
    connection.attach('t', new Set([{ a: 'x', b: true }]));
    expect(query.all()).to.deep.equal([{ a: 'x', b: true }]);
    connection.attach('t', []);
    expect([query.all(), query.columns.length]).to.deep.equal([[], 2]);
  });

  it('can be copied into a table, but not changed', () => {
    const rows = Object.freeze([Object.freeze({ a: 1 })]);
    connection.attach('t', rows);
    connection.exec('CREATE TABLE u AS SELECT * FROM t; UPDATE u SET a = 2');
    expect(errorOf(() => connection.exec('UPDATE t SET a = 3')).message).to.match(/^t reads attached rows/);
    expect(rowsOf('SELECT * FROM t, u')).to.deep.equal([[1, 2]]);
  });

  it('fill a table in the column layout', () => {
    connection.exec("CREATE TABLE t (a INT, b VARCHAR(1)) WITH (layout = 'columns')");
    connection.attach('t', [{ a: 9 }]);
    connection.attach('t', { a: Int32Array.of(1, 2), b: ['x', 'y'] });
    connection.exec('ALTER TABLE t ADD c INT DEFAULT 5 CHECK (c > 0)');
    expect(rowsOf('SELECT * FROM t')).to.deep.equal([
      [1, 'x', 5],
      [2, 'y', 5],
    ]);
  });

  it('are detached by a rollback', () => {
    connection.begin();
    connection.attach('t', [{ a: 1 }]);
    connection.rollback();
    expect(errorOf(() => rowsOf('SELECT * FROM t')).sqlState).to.equal('42X05');
  });

  it('are refused where they would hide data or have no shape', () => {
    connection.exec('CREATE TABLE t (a INT); INSERT INTO t VALUES 1; CREATE VIEW v AS SELECT * FROM t');
    const refusals = [
      ['t', [], 'X0Y32'],
      ['v', [], 'X0Y32'],
      ['u', [], '42X05'],
      ['u', [1], '22005'],
      ['u', 'rows', 'XJ081'],
      ['', [], 'XJ081'],
    ];
    for (const [name, rows, sqlState] of refusals)
      expect(errorOf(() => connection.attach(name, rows)).sqlState).to.equal(sqlState);
    expect(rowsOf('SELECT * FROM t')).to.deep.equal([[1]]);
  });
});
