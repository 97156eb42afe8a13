import { expect } from 'chai';
import { samples } from '../../support/docs.js';
import { temporaryProject } from '../../support/index.js';

describe('the examples of routines and XML in the docs', () => {
  const project = temporaryProject();

  it('run as they are written', () => {
    project.build('bank.sql', [...samples('routines', 'sql'), ...samples('xml', 'sql')].join('\n'));
    for (const code of samples('routines', 'js')) {
      const name = /^\/\/ (\w+\.js)$/m.exec(code)?.[1];
      if (name) project.write(name, code);
    }
    project.write(
      'main.js',
      `import * as sql from './bank.sql.js';
       const db = sql.createDatabase();
       const rows = [sql.paths, sql.allWords, sql.factorial, sql.englishTitles].map((query) => query.values(db).flat());
       console.log(JSON.stringify([...rows, sql.pay.run(db, { payer: 1, payee: 2, amount: 30 })]));`,
    );
    const { stdout, stderr } = project.node('main.js');
    expect(stderr).to.equal('');
    expect(JSON.parse(stdout)).to.deep.equal([
      ['hello-world'],
      ['Hello', 'World'],
      [24],
      ['Tides'],
      { changes: 0, output: { remaining: 70 }, resultSets: [[{ id: 2, balance: 30 }]] },
    ]);
  });

  it('in TypeScript have the right types', () => {
    project.build('schema.sql', samples('routines', 'sql')[0]);
    project.write('typed.ts', samples('routines', 'ts')[0]);
    expect(project.typeErrors('typed.ts')).to.equal('');
  });
});
