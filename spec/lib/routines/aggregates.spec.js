import { expect } from 'chai';
import { runCases } from '../../support/index.js';
import { events, external, inBothModes, options } from './support.js';

const named = (name) => external(name).replace('LANGUAGE JAVASCRIPT ', '');

const schema = `
  CREATE TABLE t (id INTEGER PRIMARY KEY, g CHAR(1), n SMALLINT);
  INSERT INTO t VALUES (1, 'a', 2), (2, 'a', 3), (3, 'a', 3), (4, 'b', NULL), (5, 'c', 5);
  CREATE DERBY AGGREGATE product FOR INTEGER RETURNS BIGINT ${named('Product')};
  CREATE DERBY AGGREGATE util.joined FOR VARCHAR(2000) ${named('Joined')};
  CREATE DERBY AGGREGATE wrongType FOR INTEGER RETURNS DATE ${named('Product')};
  CREATE DERBY AGGREGATE noClass FOR INTEGER ${named('same')};
  CREATE DERBY AGGREGATE median FOR INTEGER ${named('Product')};`;

describe('user-defined aggregates', () => {
  for (const dialect of ['furlong', 'derby']) {
    runCases(
      [
        {
          name: `work like the built-in ones in the ${dialect} dialect`,
          steps: [
            { sql: 'SELECT product(n), product(DISTINCT n), util.joined(g) FROM t', rows: [[90, 30, 'aaabc']] },
            {
              sql: 'SELECT g, product(n) FROM t GROUP BY g HAVING product(id) > 4',
              rows: [
                ['a', 18],
                ['c', 5],
              ],
              types: ['CHAR(1)', 'BIGINT'],
            },
            { sql: 'SELECT product(n), util.joined(g) FROM t WHERE id > 9', rows: [[1, null]] },
            {
              sql: 'SELECT (SELECT product(b.n) FROM t b WHERE b.id = a.id + 4) FROM t a WHERE id < 3',
              rows: [[5], [1]],
            },
            {
              sql: 'SELECT g, product(n) FROM t GROUP BY ROLLUP (g)',
              rows: [
                ['a', 18],
                ['b', 1],
                ['c', 5],
                [null, 90],
              ],
            },
            { sql: 'SELECT median(n) FROM t', rows: [[90]] },
          ],
        },
        {
          name: `report faults in the ${dialect} dialect`,
          steps: [
            { sql: 'SELECT id, product(n) FROM t', sqlState: '42Y35' },
            { sql: 'SELECT id FROM t WHERE product(n) > 1', sqlState: '42903' },
            { sql: 'SELECT product(n, n) FROM t', sqlState: '42Y03' },
            { sql: 'SELECT product(g) FROM t', sqlState: '42821' },
            { sql: 'SELECT product(n + 10) FROM t', sqlState: '38000', message: 'aggregate product failed: unlucky' },
            { sql: 'SELECT wrongType(n) FROM t', sqlState: '22005' },
            { sql: 'SELECT noClass(n) FROM t', sqlState: '42ZC4' },
          ],
        },
      ],
      { schema, options: { ...options, dialect } },
    );
  }

  runCases(
    [
      { sql: 'SELECT util.joined(g ORDER BY id DESC), product(n) FILTER (WHERE id > 2) FROM t', rows: [['cbaaa', 15]] },
      { sql: 'SELECT product(n) OVER (ORDER BY id) FROM t ORDER BY id', rows: [[2], [6], [18], [18], [90]] },
      {
        sql: 'SELECT product(n) OVER (ORDER BY id ROWS 1 PRECEDING) FROM t ORDER BY id',
        rows: [[2], [6], [9], [3], [5]],
      },
      { sql: 'SELECT product(n) OVER (PARTITION BY g) FROM t ORDER BY id', rows: [[18], [18], [18], [1], [5]] },
    ],
    { schema, options },
  );

  inBothModes('see each row of a sliding frame once if they can merge', schema, async (prepare) => {
    const statement = await prepare('SELECT util.joined(g) OVER (ORDER BY id ROWS 2 PRECEDING) FROM t ORDER BY id');
    expect(statement.values().flat()).to.deep.equal(['a', 'aa', 'aaa', 'aab', 'abc']);
    expect(events).to.have.length(5);
  });
});
