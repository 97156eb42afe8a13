import { expect } from 'chai';
import { sandbox } from '../../support/cli.js';

const CLEAN = 'id,name,total,day\n1,Zoë,1234.50,2026-01-31\n2,Ann,-5.25,2026-02-03\n';
const DECLARED = 'id INTEGER PRIMARY KEY, name VARCHAR(5) NOT NULL, total DECIMAL(8,2), day DATE';

/** Each gives the rows of CLEAN, with a schema and without. The third item is a warning. */
const SAME_TABLE = [
  ['no last line end', CLEAN.trimEnd()],
  [
    'UTF-16 with tabs and CRLF',
    Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le'),
  ],
  ['decomposed accents', CLEAN.normalize('NFD')],
  ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',').replace('1234', '1.234')],
  ['a separator line', `sep=|\n${CLEAN.replaceAll(',', '|')}`],
  ['quotes and spaces everywhere', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
  ['stray spaces', CLEAN.replaceAll(',', ' , ')],
  ['empty rows and an empty last column', CLEAN.replaceAll('\n', ',\n,,,,\n  \n')],
  ['thousands and an accountant’s minus', CLEAN.replace('1234.50', '"1,234.50"').replace('-5.25', '(5.25)')],
  ['dates with the day first', CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3.$2.$1')],
  ['dates with the month first', CLEAN.replace(/(\d{4})-0(\d)-(\d\d)/g, '$2/$3/$1')],
  ['names of months', CLEAN.replace('2026-01-31', '31-Jan-26').replace('2026-02-03', '"February 3, 2026"')],
  ['a title', `Orders, as of today\n\n${CLEAN}`, 't.csv:3:1: warning: The column names were taken from this line'],
  ['padded export details', `Report,,,\nBy,Ann,,\n${CLEAN}`, '--skip 2'],
  ['a row of units', CLEAN.replace('\n', '\n,,[EUR],-\n'), 'units'],
];

/** A file, the flags, and the rows of `SELECT *` as CSV or a part of the message. `declare` gives a schema. */
const CASES = [
  { file: 'zip,id,phone\n01234,9007199254740993,+4712345678', rows: "01234,9007199254740993,'+4712345678" },
  { file: 'id\n123456789012345678901234567890123456', rows: '123456789012345678901234567890123456' },
  { file: 'a,b\n1,NA\nn/a,US', rows: '1,NA\n,US' },
  { file: 'a\n1.5e3\n2E-2', rows: '1500.00\n0.02' },
  { file: 'a\n0.30000000000000004\n1e300', rows: '0.30000000000000004\n1e+300' },
  { file: 'at,t\n1/31/2026 1:05 PM,9:05', rows: '2026-01-31T13:05:00.000Z,09:05:00' },
  { file: 'v\n1.2.10\n3.4.11', rows: '1.2.10\n3.4.11' },
  { file: 'a,b\n5" nail," x "', rows: '"5"" nail"," x "' },
  { file: ',a\n0,x\n1,y', rows: '0,x\n1,y' },
  { file: 'name\nSmith, J\nDoe, K', flags: '--delimiter ;', rows: '"Smith, J"\n"Doe, K"' },
  { file: '__proto__,constructor\nx,y', rows: 'x,y' },

  {
    file: 'd\n01/02/2026',
    error:
      "t.csv:2:1: '01/02/2026' in column d could be more than one date. Say which with --date-order dmy or --date-order mdy.",
  },
  { file: 'd,e\n01.02.2026,31.01.2026', declare: 'd DATE, e DATE', error: '--date-order' },
  { file: 'd\n31/01/26', error: '--date-order dmy or --date-order ymd' },
  { file: 'd\n01/02/2026', flags: '--date-order dmy', rows: '2026-02-01' },
  { file: 'd\n01/02/2026', declare: 'd VARCHAR', rows: '01/02/2026' },
  { file: 'd\n01/01/2026', rows: '2026-01-01' },
  { file: 'd\n31/01/2026\n01/31/2026', declare: 'd DATE', error: "t.csv:3:1: Column d: '01/31/2026' is not a date" },
  { file: 'd\n46053', declare: 'd DATE', error: "spreadsheet's day number" },

  { file: 'a;b\n1.234;x', error: "t.csv:2:1: '1.234' in column a could have thousands or decimals" },
  { file: 'a,b\n"1,234",x', error: '--decimal' },
  { file: 'a;b\n1.234;x', flags: '--decimal ,', rows: '1234,x' },
  { file: 'a;b\n1.234;0,5', rows: '1234,0.5' },
  { file: 'a;b\n1,234;x\n1,5;y', rows: '1.234,x\n1.500,y' },
  { file: 'a,b\n1.234,x', rows: '1.234,x' },
  { file: 'a\n1\n2\n?', rows: '1\n2\n?', warning: "t.csv:4:1: warning: Column a was read as text, because '?'" },
  { file: 'a,b\n1,x\n?,y', flags: '--null ?', rows: '1,x\n,y' },

  { file: 'a,b\nx,1\ny,2\nTotal,3', error: '--skip-last 1' },
  { file: 'a,b\nx,1\ny,2\nTotal,3', flags: '--skip-last 1', rows: 'x,1\ny,2' },
  { file: 'a,b\nx,1\ny,2\nTotal,3', flags: '--skip-last 0', rows: 'x,1\ny,2\nTotal,3' },
  { file: 'a,b\n1,2\n3,4\n5,6,7\n8,9', error: "t.csv:4:1: The table has 2 columns, but the row '5,6,7' has 3" },
  { file: 'a,b\n1,2,3\n4,5,6', error: 't.csv:2:1: The table has 2 columns' },
  { file: 'a,b,c\n1,2,3\n4,5', rows: '1,2,3\n4,5,', warning: 'only 2 of the 3 columns' },
  { file: 'a,b\n1,"x\n2,y', error: 't.csv:2:1: A quote opens on this line' },
  { file: '1,x\n2,y', rows: '2,y', warning: '--no-header' },
  { file: '1,x\n2,y', flags: '--no-header', declare: 'a INT, b CHAR', rows: '1,x\n2,y' },
  { file: '', error: 't.csv has no data' },

  { file: ' FULL name ,extra,Id\nAnn,x,1.0', declare: 'id INT, fullName VARCHAR, n INT DEFAULT 7', rows: '1,Ann,7' },
  { file: 'a,b\n"$1,200.005",yes', declare: 'a DECIMAL(6,2), b BOOLEAN', rows: '1200.01,true' },
  {
    file: 'a\n5',
    declare: 'id INT GENERATED ALWAYS AS IDENTITY, a INT, b GENERATED ALWAYS AS (a * 2)',
    rows: '1,5,10',
  },
  { file: 'a\n5\n-1', declare: 'a INT CHECK (a > 0)', error: 't.csv:3:1: ' },
  { file: 'a\n1.5', declare: 'a INT', error: "'1.5' is not a whole number" },
  { file: 'a\n1', declare: 'a INT, b INT NOT NULL', error: 't.csv has no column b' },
  { file: 'a\n1', declare: 'a INT, b INT', rows: '1,', warning: 'no column for b' },
  { file: 'a\n\n1\n2\n1', declare: 'a INT PRIMARY KEY', error: 't.csv:5:1: Line 3 and line 5 have the same a' },
  { file: 'a\nx\ntoo long', declare: 'a VARCHAR(3)', error: 't.csv:3:1: Column a: ' },

  {
    json: '[{"id":9007199254740993,"o":{"id":9007199254740995}}]',
    rows: '9007199254740993,"{""id"":9007199254740995}"',
  },
  { json: '{"a":1}\n\n{"b":"x"}', rows: '1,\n,x' },
  { json: '// Ours\n[{"a":1,},]', rows: '1' },
  { json: '{"data":[{"a":1},{"a":2}],"next":null}', rows: '1\n2', warning: "the property 'data'" },
  {
    json: '[{"A":"1,5","d":"31 Jan 2026","z":1234}]',
    declare: 'a DOUBLE, d DATE, z VARCHAR',
    rows: '1.5,2026-01-31,1234',
  },
  { json: `{"a":${'['.repeat(300)}`, error: 'nested more than 256 levels' },
  { json: '{"a":[1]}', flags: '--dialect derby', error: 'No table can be made for t.json.' },
  { file: `${'Why? '.repeat(30)},${'Why? '.repeat(31)}\nx,y`, rows: 'x,y' },
  { file: 'a\n2\n1', declare: "a INT) WITH (layout = 'columns'", rows: '2\n1' },
  { json: '[]', declare: 'a INT', rows: '' },
  { json: '[{"a":1},\n {"a":x}]', error: 't.json:2:7: This is not valid JSON' },
  { json: '[{"a":1},\n{"a":2}', error: 'the file ends inside an array' },
  { json: '[{"a":1},\n3]', error: 't.json:2:1: Each row of a JSON file must be an object' },
];

describe('data files', () => {
  const box = sandbox();

  function select({ file, json, declare, flags }) {
    const name = json === undefined ? 't.csv' : 't.json';
    box.write({ [name]: json ?? file });
    const sql = `${declare ? `CREATE TABLE t (${declare}); ` : ''}SELECT * FROM t`;
    return box.furlong(['run', sql, '-t', name, '-f', 'csv', ...(flags?.split(' ') ?? [])]);
  }

  for (const [name, file, warning] of SAME_TABLE) {
    it(`reads a table with ${name}`, async () => {
      for (const declare of [undefined, DECLARED]) {
        const { stdout, stderr } = await select({ file, declare });
        expect(stdout, stderr).to.equal(CLEAN);
        if (warning) expect(stderr).to.include(warning);
        else expect(stderr).to.equal('');
      }
    });
  }

  for (const { rows, error, warning, ...given } of CASES) {
    it(`${error ? 'refuses' : 'reads'} ${JSON.stringify(given).slice(0, 120)}`, async () => {
      const { code, stdout, stderr } = await select(given);
      if (error ?? warning) expect(stderr).to.include(error ?? warning);
      else expect(stderr).to.equal('');
      expect(code).to.equal(error ? 1 : 0);
      expect(stdout.replace(/^.*\n|\n$/g, '')).to.equal(rows ?? '');
    });
  }
});
