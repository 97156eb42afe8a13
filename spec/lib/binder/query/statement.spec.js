import { expect } from 'chai';
import { connect } from 'furlong';
import { errorOf, runCases } from '../../../support/index.js';
import { repeat } from '../../../support/lists.js';
import { refusals } from './farm.js';

const STORED = {
  modes: ['connection'],
  options: { dialect: 'derby' },
  schema: `
    CREATE TABLE a (id INT NOT NULL CONSTRAINT a_key PRIMARY KEY, n INT); CREATE INDEX a_n ON a (n);
    CREATE TABLE b (n INT); CREATE VIEW v AS SELECT n FROM a; CREATE SEQUENCE s;
    INSERT INTO a VALUES (1, 5), (2, 6); INSERT INTO b VALUES 6;`,
};

const hint = (properties) => `--DERBY-PROPERTIES ${properties}\n`;

describe('FOR UPDATE', () => {
  runCases(
    [
      { sql: 'SELECT n + 1 FROM a x WHERE id = 2 FOR UPDATE OF n', rows: [[7]] },
      ...refusals(
        ['42Y90', 'SELECT n FROM a ORDER BY n FOR UPDATE'],
        ['42Y90', 'SELECT DISTINCT n FROM a FOR UPDATE'],
        ['42Y90', 'SELECT n FROM v FOR UPDATE'],
        ['42Y90', 'SELECT 1 FROM a, b FOR UPDATE'],
        ['42Y90', 'SELECT n FROM a WHERE n IN (SELECT n FROM b) FOR UPDATE'],
        ['42X04', 'SELECT n FROM a FOR UPDATE OF m'],
      ),
    ],
    STORED,
  );
});

describe('optimizer overrides', () => {
  runCases(
    [
      {
        name: 'valid ones leave the answer alone',
        sql: `SELECT id FROM ${hint('joinOrder=fixed')} b, a ${hint('index=a_n, joinStrategy=hash')} WHERE a.n = b.n`,
        rows: [[2]],
      },
      ...refusals(
        ['42Y46', `SELECT 1 FROM a ${hint('index=a_m')}`, 'A_N'],
        ['42Y48', `SELECT 1 FROM a ${hint('constraint=a_n')}`],
        ['42Y50', `SELECT 1 FROM a ${hint('index=a_n, constraint=a_key')}`],
        ['42Y44', `SELECT 1 FROM v ${hint('index=a_n')}`],
        ['42Y56', `SELECT 1 FROM a ${hint('joinStrategy=fast')}`],
        ['42Y64', `SELECT 1 FROM a ${hint('bulkFetch=0')}`],
        ['42X17', `SELECT 1 FROM ${hint('joinOrder=any')} a`],
        ['42Y69', `SELECT 1 FROM a, b ${hint('joinStrategy=hash')} WHERE b.n = 6`],
        ['42Y69', `SELECT 1 FROM a ${hint('joinStrategy=hash')} LEFT JOIN b ON a.n = b.n`],
      ).map((refusal) => ({ ...refusal, name: refusal.name.replaceAll('\n', '') })),
    ],
    STORED,
  );
});

describe("sequences under Derby's rules", () => {
  runCases(
    refusals(
      ['42XAI', 'VALUES NEXT VALUE FOR s, NEXT VALUE FOR app.s'],
      ['42XAH', 'SELECT DISTINCT NEXT VALUE FOR s FROM a'],
      ['42XAH', 'SELECT NEXT VALUE FOR s FROM a ORDER BY n'],
    ),
    STORED,
  );
});

describe('large queries', function () {
  this.timeout(60_000);
  runCases(
    [
      {
        name: '20,000 rows of VALUES',
        sql: `SELECT COUNT(n) FROM (VALUES NULL, ${repeat(20_000, (i) => i, ',')}) t (n)`,
        rows: [[20_000]],
      },
      {
        name: '300 unions',
        sql: `SELECT COUNT(*) FROM (${repeat(300, (i) => `SELECT ${i % 7}`, ' UNION ')}) t`,
        rows: [[7]],
      },
      {
        name: 'too many tables',
        sql: `SELECT 1 FROM ${repeat(501, (i) => `(VALUES 1) t${i}`, ',')}`,
        sqlState: '54001',
      },
    ],
    { modes: ['connection'] },
  );

  it('refuses views that nest without end', () => {
    const connection = connect();
    connection.exec('CREATE VIEW v0 (n) AS VALUES 1');
    const views = repeat(120, (i) => `CREATE VIEW v${i + 1} AS SELECT n FROM v${i}`, ';');
    expect(errorOf(() => connection.exec(views)).sqlState).to.equal('54001');
  });
});
