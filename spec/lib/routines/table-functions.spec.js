import { expect } from 'chai';
import { errorOf, runCases } from '../../support/index.js';
import { events, external, inBothModes, options } from './support.js';

const schema = `
  CREATE TABLE sizes (size INTEGER);
  INSERT INTO sizes VALUES 2, 0, NULL, 1;
  CREATE FUNCTION series(n INTEGER) RETURNS TABLE (n INTEGER) PARAMETER STYLE DERBY_JDBC_RESULT_SET READS SQL DATA
    RETURNS NULL ON NULL INPUT ${external('series')};
  CREATE FUNCTION events(json VARCHAR(99)) RETURNS TABLE (heldOn DATE, fee DECIMAL(5,2)) ${external('parsedRows')};
  CREATE FUNCTION breaks() RETURNS TABLE (n INTEGER) ${external('breaksAfterOne')};
  CREATE FUNCTION throws(VARCHAR(9)) RETURNS TABLE (n INTEGER) ${external('fail')};
  CREATE FUNCTION whatever(VARCHAR(9)) RETURNS TABLE (n INTEGER) ${external('same')};
  CREATE FUNCTION later() RETURNS TABLE (n INTEGER) ${external('later')};
  CREATE FUNCTION stream() RETURNS TABLE (n INTEGER) ${external('stream')};
  CREATE FUNCTION scalar() RETURNS INTEGER ${external('nothing')};`;

const ENDLESS = 'TABLE (series(2000000000)) t';
const OPEN = 'open 2000000000';

describe('table functions', () => {
  for (const dialect of ['furlong', 'derby']) {
    runCases(
      [
        {
          name: `give rows in the ${dialect} dialect`,
          steps: [
            {
              sql: 'SELECT * FROM TABLE (series(?)) t',
              params: [2],
              rows: [[1], [2]],
              keys: ['n'],
              parameters: ['INTEGER'],
            },
            { sql: 'SELECT x FROM TABLE (series(3)) AS t (x) WHERE x > 1 ORDER BY x DESC', rows: [[3], [2]] },
            {
              sql: `SELECT * FROM TABLE (events('[{"heldOn":"2026-01-31","fee":1.256,"other":1},{}]')) t`,
              rows: [
                ['2026-01-31', 1.26],
                [null, null],
              ],
            },
            {
              sql: 'SELECT size, n FROM sizes, TABLE (series(size)) t',
              rows: [
                [2, 1],
                [2, 2],
                [1, 1],
              ],
            },
            {
              sql: 'SELECT size, n FROM sizes LEFT JOIN TABLE (series(size)) t ON n > 1',
              rows: [
                [2, 2],
                [0, null],
                [null, null],
                [1, null],
              ],
            },
            { sql: 'SELECT (SELECT SUM(n) FROM TABLE (series(size)) t) FROM sizes', rows: [[3], [null], [null], [1]] },
            { sql: 'INSERT INTO sizes SELECT n FROM TABLE (series(3)) t', changes: 3 },
          ],
        },
        {
          name: `report faults in the ${dialect} dialect`,
          steps: [
            { sql: 'SELECT * FROM TABLE (scalar()) t', sqlState: '42ZB4' },
            { sql: 'SELECT * FROM TABLE (serie(1)) t', sqlState: '42ZB4', message: 'Did you mean SERIES' },
            { sql: 'SELECT * FROM TABLE (series(1, 2)) t', sqlState: '42Y03' },
            { sql: 'VALUES series(1)', sqlState: '42Y03', message: 'FROM TABLE' },
            { sql: 'SELECT * FROM TABLE (series(size)) t, sizes', sqlState: '42X04' },
            { sql: 'SELECT * FROM TABLE (series(MAX(1))) t', sqlState: '42903' },
            { sql: 'SELECT * FROM TABLE (breaks()) t', sqlState: '38000', message: 'no more' },
            { sql: `SELECT * FROM TABLE (throws('at once')) t`, sqlState: '38000', message: 'at once' },
            { sql: `SELECT * FROM TABLE (whatever('text')) t`, sqlState: '22005', message: 'an iterable of rows' },
            { sql: `SELECT * FROM TABLE (events('[[1]]')) t`, sqlState: '22005', message: 'an object for each row' },
            { sql: `SELECT * FROM TABLE (events('[{"fee":true}]')) t`, sqlState: '22005', message: 'fee .* events' },
            { sql: 'SELECT * FROM TABLE (later()) t', sqlState: '39000' },
            { sql: 'SELECT * FROM TABLE (stream()) t', sqlState: '39000' },
          ],
        },
      ],
      { schema, options: { ...options, dialect } },
    );
  }

  runCases(
    [
      {
        name: 'need neither TABLE nor a correlation name, and may have NOT NULL columns',
        schema: `CREATE FUNCTION ids(TEXT) RETURNS TABLE (id INTEGER NOT NULL) ${external('parsedRows')}`,
        steps: [
          { sql: `SELECT ids.id FROM ids('[{"id":1}]')`, rows: [[1]], nullable: [false] },
          { sql: `SELECT * FROM ids('[{}]')`, sqlState: '23502' },
        ],
      },
    ],
    { options },
  );

  const ONCE = ['open 2', 'close at 3'];
  const HISTORIES = [
    [`SELECT n FROM ${ENDLESS} FETCH FIRST 2 ROWS ONLY`, 2, [OPEN, 'close at 2']],
    [`SELECT size FROM sizes WHERE EXISTS (SELECT 1 FROM ${ENDLESS} WHERE n > 2)`, 4, [OPEN, 'close at 3']],
    ['SELECT n FROM sizes, TABLE (series(2)) t', 8, ONCE],
    ['SELECT n FROM sizes LEFT JOIN TABLE (series(2)) t ON n > size', 5, ONCE],
    ['SELECT (SELECT MAX(n + size) FROM TABLE (series(2)) t) FROM sizes', 4, ONCE],
    ['SELECT size FROM sizes WHERE size IN (SELECT n FROM TABLE (series(2)) t)', 2, ONCE],
    ['SELECT 1 FROM TABLE (series(2)) a, TABLE (series(2)) b WHERE a.n = b.n', 2, [...ONCE, ...ONCE]],
    ['SELECT n FROM sizes a, TABLE (series(a.size)) t, sizes b WHERE a.size = 2', 8, ONCE],
    ['SELECT n FROM sizes b, sizes a, TABLE (series(a.size)) t WHERE a.size = 2 AND b.size = 1', 2, ONCE],
    [
      'WITH RECURSIVE r (i) AS (VALUES 1 UNION SELECT i + n FROM r, TABLE (series(2)) t WHERE i < 3) SELECT i FROM r',
      4,
      ONCE,
    ],
    ['SELECT CASE WHEN size > 9 THEN (SELECT MAX(n) FROM TABLE (series(2)) t) END FROM sizes', 4, []],
  ];
  for (const [sql, count, history] of HISTORIES) {
    inBothModes(`open and close as needed for ${sql}`, schema, async (prepare) => {
      expect((await prepare(sql)).all()).to.have.length(count);
      expect(events).to.deep.equal(history);
    });
  }

  inBothModes('stream, and are closed when the caller stops', schema, async (prepare) => {
    const statement = await prepare(`SELECT n FROM ${ENDLESS}`);
    expect(statement.get()).to.deep.equal({ n: 1 });
    statement.each(undefined, ({ n }) => n < 3);
    const cursor = statement.open();
    expect([cursor.next().value, cursor.next().value]).to.deep.equal([{ n: 1 }, { n: 2 }]);
    expect(events).to.deep.equal([OPEN, 'close at 1', OPEN, 'close at 3', OPEN]);
    cursor.close();
    expect(events.at(-1)).to.equal('close at 2');
  });

  inBothModes('are closed from the innermost out when a cursor is', schema, async (prepare) => {
    const cursor = (await prepare('SELECT b.n FROM TABLE (series(5)) a, TABLE (series(a.n + 1)) b')).open();
    for (let i = 0; i < 3; i++) cursor.next();
    cursor.close();
    expect(events).to.deep.equal(['open 5', 'open 2', 'close at 3', 'open 3', 'close at 1', 'close at 2']);
  });

  inBothModes('are closed on an error', schema, async (prepare) => {
    const dividing = await prepare(`SELECT SUM(1 / (3 - n)) FROM ${ENDLESS}`);
    expect(errorOf(() => dividing.all()).sqlState).to.equal('22012');
    const converting = await prepare(`SELECT * FROM TABLE (events('[{"fee":"x"},{}]')) t`);
    expect(errorOf(() => converting.all()).sqlState).to.equal('22018');
    expect(events).to.deep.equal([OPEN, 'close at 3', 'close']);
  });
});
