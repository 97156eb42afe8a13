import { expect } from 'chai';
import { connect } from 'furlong';
import { connectionTo, explainStatement, openSession } from '../../../dist/lib/connection/index.js';
import { errorOf } from '../../support/index.js';

const PETS = "CREATE TABLE pets (id INT PRIMARY KEY, nick VARCHAR(9)); INSERT INTO pets VALUES (1, 'Rex'), (2, 'Bo')";

describe('a connection', () => {
  let session, connection;
  beforeEach(() => {
    session = openSession();
    connection = connectionTo(session);
    connection.exec(PETS);
  });

  it('gives columns, rows and changes', () => {
    expect(connection.execute('SELECT nick FROM pets WHERE id = ?', [2])).to.deep.equal({
      columns: [{ name: 'NICK', key: 'nick', type: 'VARCHAR(9)', nullable: true }],
      rows: [['Bo']],
      changes: 0,
    });
    expect(connection.execute('DELETE FROM pets RETURNING id')).to.deep.include({ rows: [[1], [2]], changes: 2 });
    expect(connection.execute('DROP TABLE pets')).to.deep.equal({ columns: [], rows: [], changes: 0 });
  });

  it('has every method of an activation on a prepared statement', () => {
    const from = connection.prepare('SELECT id FROM pets WHERE id >= :least ORDER BY id');
    const seen = [];
    from.each({ least: 1 }, ({ id }) => seen.push(id) > 5);
    expect(seen).to.deep.equal([1]);
    expect(from.parameters).to.deep.equal([{ name: 'least', type: 'INTEGER' }]);
    expect(from.all({ least: 2 })).to.deep.equal([{ id: 2 }]);
    expect(from.get({ least: 3 })).to.equal(undefined);
    expect(from.values({ least: 1 })).to.deep.equal([[1], [2]]);
    expect([...from.open({ least: 2 })]).to.deep.equal([{ id: 2 }]);
  });

  it('stops a script at the statement that fails, and says where that is', () => {
    const error = errorOf(() =>
      connection.exec('DELETE FROM pets WHERE id = 1;\n  INSERT INTO pets VALUES (2, NULL);\nDROP TABLE pets'),
    );
    expect(error).to.deep.include({ sqlState: '23505', location: { file: '<sql>', line: 2, column: 3 } });
    expect(connection.execute('SELECT id FROM pets').rows).to.deep.equal([[2]]);
  });

  it('compiles a prepared statement again after DDL', () => {
    const all = connection.prepare('SELECT * FROM pets WHERE id = 1');
    connection.exec('ALTER TABLE pets ADD legs INT DEFAULT 4');
    expect(all.get()).to.deep.equal({ id: 1, nick: 'Rex', legs: 4 });
    expect(all.columns).to.have.length(3);
    connection.exec('DROP TABLE pets');
    expect(errorOf(() => all.get()).sqlState).to.equal('42X05');
    connection.exec(PETS);
    expect(all.get()).to.deep.equal({ id: 1, nick: 'Rex' });
  });

  it('plans a statement again once a table has grown a lot', () => {
    const sql = 'SELECT COUNT(*) FROM pets';
    const codeOf = () => (connection.execute(sql), session.statements.get(sql).compiled.activation);
    const first = codeOf();
    connection.exec('INSERT INTO pets VALUES (3, NULL)');
    expect(codeOf()).to.equal(first);
    const insert = connection.prepare('INSERT INTO pets (id) VALUES ?');
    for (let id = 4; id < 500; id++) insert.run([id]);
    expect(codeOf()).not.to.equal(first);
  });

  it('keeps a bounded number of statements', () => {
    for (let i = 0; i < 600; i++) connection.execute(`SET ISOLATION SERIALIZABLE -- ${i}`);
    expect(session.statements.size).to.equal(500);
  });

  it('keeps the schema that a statement was prepared in', () => {
    connection.exec('CREATE TABLE zoo.pets (id INT)');
    const sql = 'SELECT COUNT(*) FROM pets';
    const early = connection.prepare(sql);
    connection.execute('SET SCHEMA ?', ['ZOO']);
    connection.exec('CREATE TABLE cages (id INT)');
    expect([early.values(), connection.execute(sql).rows]).to.deep.equal([[[2]], [[0]]]);
  });

  it('checks DDL when it is prepared, and runs it only when asked', () => {
    expect(errorOf(() => connection.prepare('CREATE VIEW v AS SELECT age FROM pets')).sqlState).to.equal('42X04');
    const create = connection.prepare('CREATE TABLE pets (a INT)');
    connection.exec('DROP TABLE pets');
    expect(create.run()).to.deep.equal({ changes: 0 });
    expect(errorOf(() => create.run()).sqlState).to.equal('X0Y32');
  });

  it('explains a statement with actual rows, and undoes what that changes', () => {
    const { text } = explainStatement(session, "DELETE FROM pets WHERE nick <> 'Bo'", { analyze: true });
    expect(text)
      .to.match(/actual 1\b/)
      .and.to.match(/actual 2\b/);
    expect(connection.execute('SELECT COUNT(*) FROM pets').rows).to.deep.equal([[2]]);
  });

  it('refuses bad arguments', () => {
    const calls = [
      () => connect({ dialect: 'oracle' }),
      () => connect({ exactNumber: true }),
      () => connect(null),
      () => connection.exec(),
      () => connection.execute(5),
      () => connection.prepare({}),
    ];
    for (const call of calls) expect(errorOf(call).sqlState).to.equal('XJ081');
    expect(errorOf(() => connection.execute('VALUES 1; VALUES 2')).sqlState).to.equal('42X01');
  });
});
