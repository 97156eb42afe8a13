import { expect } from 'chai';
import { errorOf, importSql } from '../../support/index.js';

describe('the keys of tables and columns', () => {
  it('keeps a quoted period apart from a schema', async () => {
    const schema = 'CREATE TABLE s1.t1 (a INT); CREATE TABLE "S1.T1" (b INT)';
    const { default: query } = await importSql('SELECT * FROM s1.t1, "S1.T1"', { schema });
    expect(query.all({ s1: { t1: [{ a: 1 }] }, 'S1.T1': [{ b: 2 }] })).to.deep.equal([{ a: 1, b: 2 }]);
  });

  it('gives a suffix to whichever of two like spellings comes second', async () => {
    const schema = 'CREATE TABLE t (a INT, "a" INT); CREATE TABLE "t" (b INT); CREATE TABLE t.u (c INT)';
    const { default: query } = await importSql('SELECT * FROM t, "t", t.u', { schema });
    const sources = { t: [{ a: 1, a_2: 2 }], t_2: [{ b: 3 }], t_3: { u: [{ c: 4 }] } };
    expect(query.values(sources)).to.deep.equal([[1, 2, 3, 4]]);
  });

  it('treats __proto__ as any other name', async () => {
    const { createDatabase, q } = await importSql(`CREATE TABLE "__proto__" ("__proto__" INT, "constructor" INT);
      -- name: q
      SELECT * FROM "__proto__"`);
    const sources = JSON.parse('{ "__proto__": [{ "__proto__": 1 }, {}] }');
    const rows = '[{"__proto__":1,"constructor":null},{"__proto__":null,"constructor":null}]';
    expect(JSON.stringify(q.all(sources))).to.equal(rows);
    expect(JSON.stringify(q.all(createDatabase(sources)))).to.equal(rows);
  });
});

describe('the signature of a table', () => {
  const schema = 'CREATE TABLE t (a INT PRIMARY KEY, b INT DEFAULT 1 CHECK (b > 0));';
  const insertInto = async (other) => {
    const { default: insert } = await importSql('INSERT INTO t (a) VALUES 1', { schema });
    const { createDatabase } = await importSql(other);
    return () => insert.run(createDatabase());
  };

  it('ignores layout of the text, and other tables', async () => {
    const run = await insertInto(`CREATE TABLE other (x INT); -- moved\n${schema.replaceAll(' ', '  ')}`);
    expect(run()).to.deep.equal({ changes: 1 });
  });

  for (const change of [
    'ALTER TABLE t ADD c INT',
    'ALTER TABLE t ALTER b DEFAULT 2',
    'ALTER TABLE t ALTER b NOT NULL',
    'ALTER TABLE t ADD CHECK (a > 5)',
    'CREATE INDEX i ON t (b)',
    'CREATE TABLE u (a INT REFERENCES t)',
    'CREATE TRIGGER g AFTER INSERT ON t VALUES 1',
  ]) {
    it(`makes a module stale after ${change}`, async () => {
      expect(errorOf(await insertInto(schema + change)).message).to.match(/rebuild/i);
    });
  }
});
