import { expect } from 'chai';
import { PassThrough } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { sandbox, SCHEMA, screen, until } from '../../support/cli.js';

describe('furlong shell', () => {
  const box = sandbox();
  beforeEach(() => box.write({ 'schema.sql': SCHEMA, 'my pets.csv': 'id;name;age\n1;Rex;3\n2;Tom;?\n' }));

  it('runs a script from a pipe, goes on after an error, and then fails', async () => {
    const input = `.load pets="my pets.csv" --null ?
      SELECT name, ';
' AS s -- not the end;
      FROM pets WHERE age IS NULL;
      SELECT nme FROM pets;
      .tables
      SELECT COUNT(*) AS n FROM pets`;
    const { code, stdout, stderr } = await box.furlong('shell -s schema.sql -f csv', { input });
    expect(stdout).to.equal('name,s\nTom,";\n"\nname,kind,rows\npets,table,2\nn\n2\n');
    expect(stderr).to.include('[42X04]');
    expect(code).to.equal(1);
  });

  it('describes a table', async () => {
    const { stdout } = await box.furlong('shell -s schema.sql', { input: '.d PETS' });
    expect(stdout)
      .to.match(/name +VARCHAR\(20\) +false/)
      .and.include('PRIMARY KEY (id)');
  });

  it('leaves nothing behind when a load fails', async () => {
    const input = '.load pets=my pets.csv\n.tables';
    const { stdout, stderr } = await box.furlong('shell -s schema.sql -f csv', { input });
    expect(stderr).to.include("my pets.csv:3:1: Column age: '?' is not a number");
    expect(stdout).to.include('pets,table,0');
  });

  it('completes names, drops a statement at Ctrl+C, and recalls whole statements in a later session', async () => {
    async function session(...steps) {
      const [stdin, stdout] = [
        Object.assign(new PassThrough(), { isTTY: true }),
        screen({ isTTY: true, columns: 200 }),
      ];
      const running = box.furlong('shell -s schema.sql', {
        stdin,
        stdout,
        env: { FURLONG_HISTORY: box.path('history') },
      });
      for (const [keys, answer] of [['', 'furlong> '], ...steps]) {
        stdout.text = '';
        stdin.write(keys);
        await until(() => stripVTControlCharacters(stdout.text).includes(answer));
      }
      stdin.write('\x04');
      expect((await running).code).to.equal(0);
    }
    await session(
      ['oops\r', '...> '],
      ['\x03', 'furlong> '],
      ['SELECT na', 'na'],
      ['\t', 'me'],
      [' -- a remark\r', '...> '],
      ['FROM pe', 'pe'],
      ['\t', 'ts'],
      [';\r', '0 rows'],
    );
    expect(box.read('history')).to.equal('SELECT name FROM pets;\n');
    await session(['\x1b[A', 'SELECT name FROM pets;'], ['\r', '0 rows']);
  });
});
