import { expect } from 'chai';
import { connect } from 'furlong';
import { errorOf, importSql, runCases } from '../../support/index.js';
import { events, external, inBothModes, LOG_TABLE, options } from './support.js';

const schema = `${LOG_TABLE}
  CREATE TABLE orders (id INTEGER);
  CREATE PROCEDURE divide(IN a INTEGER, OUT quotient INTEGER, b INTEGER, OUT remainder DECIMAL(3,1))
    PARAMETER STYLE JAVA NO SQL ${external('divide')};
  CREATE PROCEDURE adjust(json VARCHAR(40), INOUT due DATE) ${external('nothing')};
  CREATE PROCEDURE parsed(INOUT json VARCHAR(40)) ${external('parse')};
  CREATE PROCEDURE doubleAll(INOUT xs INTEGER...) PARAMETER STYLE DERBY ${external('doubleAll')};
  CREATE PROCEDURE notice(INTEGER) CONTAINS SQL ${external('noted')};
  CREATE PROCEDURE refuse(VARCHAR(20)) NO SQL ${external('fail')};
  CREATE PROCEDURE app.put(id INTEGER, note VARCHAR(40)) MODIFIES SQL DATA ${external('write')};
  CREATE PROCEDURE sneak(id INTEGER, note VARCHAR(40)) READS SQL DATA ${external('write')};
  CREATE PROCEDURE undeclared(id INTEGER, note VARCHAR(40)) ${external('write')};
  CREATE PROCEDURE putThen(id INTEGER, outcome VARCHAR(9), OUT result INTEGER) ${external('writeThen')};
  CREATE PROCEDURE putOrElse(id INTEGER) ${external('writeOrElse')};
  CREATE PROCEDURE report(OUT "count" INTEGER) READS SQL DATA DYNAMIC RESULT SETS 2 ${external('report')};
  CREATE PROCEDURE listing() DYNAMIC RESULT SETS 2 ${external('report')};
  CREATE PROCEDURE overflowing() DYNAMIC RESULT SETS 1 ${external('report')};
  CREATE PROCEDURE runText(VARCHAR(99)) ${external('runText')};
  CREATE FUNCTION slug(VARCHAR(20)) RETURNS VARCHAR(20) ${external('slug')};`;

const logged = (...rows) => ({ sql: 'SELECT * FROM log', rows });
const trigger = (timing, action, rest = 'REFERENCING NEW AS n FOR EACH ROW') =>
  `${schema} CREATE TRIGGER t ${timing} INSERT ON orders ${rest} ${action}`;
const BEFORE = 'NO CASCADE BEFORE';

const CASES = [
  {
    name: 'give their output parameters as a row',
    steps: [
      {
        sql: 'CALL divide(?, ?, 2 + 1, ?)',
        params: [11],
        rows: [[3, 2]],
        keys: ['quotient', 'remainder'],
        types: ['INTEGER', 'DECIMAL(3,1)'],
        parameters: ['INTEGER', 'INTEGER', 'DECIMAL(3,1)'],
      },
      { sql: 'CALL divide(7, ?, ?, ?)', params: [null, 2, null], rows: [[3, 1]] },
      { sql: 'CALL divide(7, ?, ?, ?)', params: [], sqlState: '07000' },
      { sql: 'CALL parsed(?)', params: ['{"json":"new"}'], rows: [['new']] },
      { sql: 'CALL parsed(?)', params: ['{"json":null}'], rows: [[null]] },
      { sql: `CALL adjust('', ?)`, params: ['2026-01-31'], rows: [['2026-01-31']] },
      { sql: 'CALL doubleAll(?, ?)', params: [1, 2], rows: [[[2, 4]]] },
      { sql: '{? = CALL slug(?)}', params: [null, 'A B'], rows: [['a-b']], keys: ['slug'] },
    ],
  },
  {
    name: 'refuse wrong calls and wrong outputs',
    steps: [
      { sql: 'CALL divide(1, 2, 3, ?)', sqlState: '42886' },
      { sql: 'CALL divide(1)', sqlState: '42Y03' },
      { sql: 'CALL devide()', sqlState: '42Y03', message: 'Did you mean DIVIDE' },
      { sql: `CALL slug('a')`, sqlState: '42Y03', message: 'function slug is not a procedure' },
      { sql: '? = CALL notice(1)', sqlState: '42Y03' },
      { sql: 'VALUES notice(1)', sqlState: '42Y03', message: 'CALL' },
      { sql: 'CALL notice(CURRENT_DATE)', sqlState: '42821' },
      { sql: 'CALL parsed(?)', params: ['7'], sqlState: '22005', message: 'an object with its outputs' },
      { sql: 'CALL overflowing()', sqlState: '39000', message: 'DYNAMIC RESULT SETS 1' },
    ],
  },
  {
    name: 'run statements, and may recover from their errors',
    steps: [`CALL put(1, slug('A B'))`, 'CALL putOrElse(1)', logged([1, 'a-b'], [2, 'second choice'])],
  },
  {
    name: 'are undone however they fail',
    steps: [
      { sql: `CALL putThen(1, '5', ?)`, rows: [[5]] },
      { sql: `CALL putThen(2, 'throw', ?)`, sqlState: '38000', message: 'changed my mind' },
      { sql: `CALL putThen(3, 'promise', ?)`, sqlState: '39000' },
      { sql: `CALL putThen(4, 'text', ?)`, sqlState: '22018' },
      { sql: `CALL putThen(5, 'commit', ?)`, sqlState: '38000' },
      { sql: `CALL sneak(6, 'read-only')`, sqlState: '38002' },
      logged([1, '5']),
    ],
  },
  {
    name: 'run in a row trigger, whose statement they fail with',
    schema: trigger('AFTER', `WHEN (n.id > 0) CALL put(n.id, 'ordered')`),
    steps: [
      { sql: 'INSERT INTO orders VALUES 0, 1, 2', changes: 3 },
      { sql: 'INSERT INTO orders VALUES 3, 1', sqlState: '38000' },
      logged([1, 'ordered'], [2, 'ordered']),
      { sql: 'SELECT COUNT(*) FROM orders', rows: [[3]] },
    ],
  },
  {
    name: 'can veto a change in a BEFORE trigger',
    schema: trigger(BEFORE, `WHEN (n.id < 0) CALL refuse('negative')`),
    steps: [
      { sql: 'INSERT INTO orders VALUES 1, -1', sqlState: '38000', message: 'negative' },
      { sql: 'INSERT INTO orders VALUES 1', changes: 1 },
    ],
  },
  {
    name: 'that modify data are refused in a BEFORE trigger',
    modes: ['connection'],
    sql: trigger(BEFORE, `CALL put(1, 'a')`).slice(schema.length),
    sqlState: '42Z9D',
  },
  { name: 'seed a database', schema: `${schema} CALL put(1, 'seed')`, ...logged([1, 'seed']) },
];

describe('procedures', () => {
  for (const dialect of ['furlong', 'derby']) {
    describe(`in the ${dialect} dialect`, () => runCases(CASES, { schema, options: { ...options, dialect } }));
  }

  runCases(
    [
      {
        name: 'take named markers, NULL for an output, and a value for INOUT',
        steps: [
          { sql: 'CALL divide(:a, :q, :b, NULL)', params: { a: 7, b: 2 }, rows: [[3, 1]] },
          { sql: `CALL parsed('{}')`, rows: [['{}']] },
          { sql: ':path = CALL slug(:title)', params: { title: 'A' }, rows: [['a']], keys: ['path'] },
        ],
      },
      {
        name: 'run in a statement trigger',
        schema: trigger(
          'AFTER',
          `CALL put((SELECT SUM(id) FROM n), 'sum')`,
          'REFERENCING NEW TABLE AS n FOR EACH STATEMENT',
        ),
        steps: ['INSERT INTO orders VALUES 1, 2', logged([3, 'sum'])],
      },
      {
        name: 'without an access clause may only read in a BEFORE trigger',
        schema: trigger(BEFORE, `CALL undeclared(n.id, 'a')`),
        steps: [{ sql: 'INSERT INTO orders VALUES 1', sqlState: '38002' }, logged()],
      },
      {
        name: 'have no connection when precompiled',
        modes: ['database'],
        sql: `CALL runText('')`,
        sqlState: '38000',
        message: 'this.database',
      },
      {
        name: 'run SQL text on a connection, and their DDL is undone too',
        modes: ['connection'],
        steps: [
          `CALL runText('CREATE TABLE a (n INT); INSERT INTO a VALUES 1')`,
          { sql: `CALL runText('DROP TABLE a; VALUES 1 / 0')`, sqlState: '38000' },
          { sql: 'SELECT * FROM a', rows: [[1]] },
        ],
      },
      {
        name: 'cannot run DDL in a trigger',
        modes: ['connection'],
        schema: trigger('AFTER', `CALL runText('DROP TABLE orders')`),
        sql: 'INSERT INTO orders VALUES 1',
        sqlState: '38000',
        message: 'DDL cannot run inside a trigger',
      },
    ],
    { schema, options },
  );

  inBothModes('return result sets', `${schema} CALL put(1, 'a')`, async (prepare) => {
    const resultSets = [[{ id: 1, note: 'a' }], [{ done: true }]];
    expect((await prepare('CALL report(?)')).run()).to.deep.equal({ changes: 0, output: { count: 1 }, resultSets });
    const listing = await prepare('CALL listing()');
    expect(listing.all()).to.deep.equal(resultSets[0]);
    expect([...listing.open()]).to.deep.equal(resultSets[0]);
    expect(listing.values()).to.deep.equal([[1, 'a']]);
  });

  inBothModes('are called once by each method', schema, async (prepare) => {
    const statement = await prepare('CALL notice(?)');
    ['run', 'all', 'get', 'open'].forEach((method, i) => statement[method]([i]));
    expect(events).to.deep.equal([0, 1, 2, 3]);
  });

  it('give their outputs and result sets to execute', () => {
    const connection = connect(options);
    connection.exec(schema);
    expect(connection.execute('CALL report(?)')).to.deep.include({
      rows: [[0]],
      changes: 0,
      resultSets: [[], [{ done: true }]],
    });
  });

  it('leave the rest of a transaction as it was when they fail', () => {
    const connection = connect(options);
    connection.exec(`${schema} BEGIN; CALL put(1, 'kept')`);
    expect(errorOf(() => connection.execute(`CALL runText('CALL put(2, ''a''); COMMIT')`)).sqlState).to.equal('38000');
    expect(connection.execute('SELECT id FROM log').rows).to.deep.equal([[1]]);
    connection.rollback();
    expect(connection.execute('SELECT id FROM log').rows).to.deep.equal([]);
  });

  it('stop when they call themselves without end', () => {
    const again = () => connection.execute('CALL again()');
    const connection = connect({ modules: { m: { again } } });
    connection.exec(`CREATE PROCEDURE again() LANGUAGE JAVASCRIPT EXTERNAL NAME 'm#again'`);
    expect(errorOf(again).cause.sqlState).to.equal('54038');
  });

  it('need a Database only if they use one', async () => {
    const call = async (sql) => (await importSql(sql, { schema })).default;
    expect((await call('CALL divide(7, ?, 2, ?)')).get()).to.deep.equal({ quotient: 3, remainder: 1 });
    const put = await call(`CALL put(1, 'a')`);
    expect(errorOf(() => put.run({})).cause.sqlState).to.equal('08003');
  });
});
