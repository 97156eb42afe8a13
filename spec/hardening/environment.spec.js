import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const SCRIPT = `
  import { connect } from 'furlong';
  const connection = connect();
  connection.attach('events', [
    { at: new Date(Date.UTC(2026, 2, 8, 23, 30)), name: 'ılık' },
    { at: '2026-03-08T02:30:00', name: 'Zinc' },
    { at: '2026-03-08T00:30:00+14:00', name: 'äpfel' },
  ]);
  const { rows } = connection.execute(\`
    SELECT at + INTERVAL '1 day', at::DATE, TO_CHAR(at, 'Dy Mon HH24'), UPPER(name), name ILIKE 'ZI%', 1234.5e0::TEXT
    FROM events WHERE at > :since ORDER BY name\`, { since: '2026-03-07' });
  console.log(JSON.stringify(rows));`;

describe('the time zone and the locale', function () {
  this.timeout(60_000);

  for (const [TZ, LC_ALL] of [
    ['America/New_York', 'tr_TR.UTF-8'],
    ['Pacific/Chatham', 'de_DE.UTF-8'],
  ]) {
    it(`change no result (${TZ}, ${LC_ALL})`, () => {
      const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', SCRIPT], {
        cwd: fileURLToPath(new URL('../..', import.meta.url)),
        env: { ...process.env, TZ, LC_ALL },
        encoding: 'utf8',
      });
      expect(stderr).to.equal('');
      expect(JSON.parse(stdout)).to.deep.equal([
        ['2026-03-09T02:30:00.000Z', '2026-03-08', 'Sun Mar 02', 'ZINC', true, '1234.5'],
        ['2026-03-08T10:30:00.000Z', '2026-03-07', 'Sat Mar 10', 'ÄPFEL', false, '1234.5'],
        ['2026-03-09T23:30:00.000Z', '2026-03-08', 'Sun Mar 23', 'ILIK', false, '1234.5'],
      ]);
    });
  }
});
