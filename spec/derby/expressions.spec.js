// Corners where Derby's answer is easy to miss.
import { runCases } from '../support/index.js';

const schema = `
  CREATE TABLE hens (id INT PRIMARY KEY, eggs BIGINT, weight REAL, ring VARCHAR(4) FOR BIT DATA);
  CREATE INDEX byRing ON hens (ring);
  CREATE TABLE coops (id INT, hen INT);
  INSERT INTO hens VALUES (1, 16777217, 0.5, X'07'), (2, 3, 2, X'0700'), (3, NULL, NULL, X'0720'), (4, 0, 1, X'0721');
  INSERT INTO coops VALUES (1, 1), (2, 1)`;
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i)).join(', ');
const hint = (properties) => `--DERBY-PROPERTIES ${properties}\n`;

for (const dialect of ['derby', 'furlong']) {
  describe(`what both dialects answer (${dialect})`, () => {
    runCases(
      [
        { sql: 'SELECT weight - eggs + 16777216 FROM hens WHERE id = 1', rows: [[0]], types: ['REAL'] },
        { sql: 'SELECT CAST(16777216 AS REAL) - eggs FROM hens WHERE id = 1', rows: [[-1]] },
        { sql: "VALUES CASE WHEN 1 < 2 THEN 'hen' ELSE 'rooster' END || '!'", rows: [['hen!']] },
        { sql: 'SELECT AVG(w) FROM (VALUES 1.5e308, 1.5e308, CAST(NULL AS DOUBLE)) t (w)', rows: [[1.5e308]] },
        {
          sql: 'SELECT g, AVG(w) FROM (VALUES (1, 1e308), (1, 1e308), (2, 1e-300), (3, CAST(NULL AS DOUBLE))) t (g, w) GROUP BY g',
          rows: [
            [1, 1e308],
            [2, 1e-300],
            [3, null],
          ],
        },
        {
          sql: 'SELECT id, id FROM coops UNION SELECT id, id FROM coops ORDER BY id DESC',
          rows: [
            [2, 2],
            [1, 1],
          ],
        },
        { sql: 'SELECT id, hen AS id FROM coops UNION SELECT id, id FROM coops ORDER BY id', sqlState: '42X79' },
        { sql: "VALUES CASE WHEN 1 < 2 THEN ? ELSE 'hen' END", params: ['rooster'], rows: [['rooster']] },
        { sql: "VALUES NULLIF(?, 'hen')", params: ['rooster'], rows: [['rooster']] },
        {
          name: 'text that outgrew its type is checked when it is stored',
          steps: [
            'CREATE TABLE tags (tag CHAR(3))',
            {
              sql: "INSERT INTO tags SELECT CASE WHEN id > 0 THEN ? ELSE 'hen' END FROM coops",
              params: ['rooster'],
              sqlState: '22001',
            },
            "INSERT INTO tags SELECT CASE WHEN id > 1 THEN 'a' ELSE 'hen' END FROM coops",
            { sql: 'SELECT tag FROM tags', rows: [['a  '], ['hen']] },
          ],
          modes: ['connection'],
        },
        { sql: "CALL SYSCS_UTIL.SYSCS_BACKUP_DATABASE('barn')", sqlState: '0A000' },
        { sql: "VALUES SYSCS_UTIL.SYSCS_CHECK_TABLE('APP', 'HENS')", sqlState: '0A000' },
        { sql: 'VALUES farm.Hen::count()', sqlState: '0A000', message: 'Java' },
        ...['index = byRing', 'index = null'].map((access) => ({
          name: `bytes beyond the shorter value count unless they are blanks, with ${access}`,
          steps: [
            { sql: `SELECT id FROM hens ${hint(access)} WHERE ring = X'07'`, rows: [[1], [3]] },
            { sql: `SELECT id FROM hens ${hint(access)} WHERE ring < X'0721'`, rows: [[1], [2], [3]] },
            { sql: `SELECT id FROM hens ${hint(access)} WHERE ring > X'07'`, rows: [[2], [4]] },
            { sql: `SELECT id FROM hens ${hint(access)} WHERE id <> 3 ORDER BY ring`, rows: [[1], [2], [4]] },
          ],
        })),
        {
          sql: `SELECT h.id FROM coops c, hens h ${hint('joinStrategy = hash')} WHERE NOT (h.id <> c.hen)`,
          rows: [[1], [1]],
        },
        {
          sql: `SELECT 1 FROM coops c, hens h ${hint('joinStrategy = hash, index = byRing')} WHERE h.id = c.hen`,
          sqlState: '42Y69',
        },
        {
          sql: `SELECT 1 FROM coops c ${hint('joinStrategy = hash')}, hens h ${hint('joinStrategy = hash')} WHERE h.id = c.hen`,
          sqlState: '42Y69',
        },
        { sql: `SELECT id FROM hens ${hint('bulkFetch = 8')} FOR UPDATE`, sqlState: '42Y66' },
      ],
      { schema, options: { dialect } },
    );
  });
}

describe('what only the Derby dialect refuses', () => {
  runCases(
    [
      { sql: 'SELECT id FROM hens WHERE eggs = 9 AND 1 / 0 = 1', sqlState: '22012' },
      { sql: 'SELECT id FROM hens h WHERE EXISTS (SELECT 1 FROM coops GROUP BY h.eggs + 1)', sqlState: '42X04' },
      { sql: "VALUES TIMESTAMPADD(SQL_TSI_DAY, 1, DATE('2026-01-01'))", sqlState: '42X04' },
      {
        name: 'a hexadecimal literal of more than 16,336 digits',
        steps: [
          { sql: `VALUES LENGTH(X'${'0f'.repeat(8168)}')`, rows: [[8168]] },
          { sql: `VALUES LENGTH(X'${'0f'.repeat(8169)}')`, sqlState: '54002' },
        ],
      },
    ],
    { schema, options: { dialect: 'derby' } },
  );
});

describe('a named parameter among literals', () => {
  runCases([
    { sql: "SELECT COALESCE(:name, 'hen')", params: { name: 'rooster' }, rows: [['rooster']] },
    { sql: "SELECT COALESCE(:name, 'hen')", params: {}, rows: [['hen']] },
    { sql: 'SELECT CASE WHEN 1 < 2 THEN :price ELSE 1.5 END', params: { price: 120.25 }, rows: [[120.25]] },
  ]);
});

describe('long row values', () => {
  const pairs = list(2000, (i) => `(${i + 2}, ${i + 3})`);
  runCases(
    [
      { name: 'a long list filters', sql: `SELECT id FROM hens WHERE (id, eggs) IN (${pairs})`, rows: [[2]] },
      {
        name: 'a long list is unknown where a NULL might match',
        sql: `SELECT (id, eggs) IN (${pairs}, (4.0, NULL)) FROM hens ORDER BY id`,
        rows: [[false], [true], [null], [null]],
      },
      {
        name: 'a long list works in a CHECK',
        steps: [
          `CREATE TABLE steps (a INT, b INT, CHECK ((a, b) IN (${pairs})))`,
          'INSERT INTO steps VALUES (7, 8)',
          { sql: 'INSERT INTO steps VALUES (7, 9)', sqlState: '23513' },
        ],
        modes: ['connection'],
      },
      {
        name: 'the last of 500 fields decides',
        sql: `SELECT (${list(499, () => 'id')}, eggs) < (${list(499, () => 'id')}, 3) FROM hens ORDER BY id`,
        rows: [[false], [false], [null], [true]],
      },
    ],
    { schema },
  );
});
