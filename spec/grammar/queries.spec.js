import { expect } from 'chai';
import { itEquates, itReads, outline, parse } from './support.js';

const table = (name) => ({ kind: 'NamedTable', name });
const set = (...expressions) => ({ kind: 'GroupingSet', ...(expressions.length > 0 && { expressions }) });

describe('grammar: queries', () => {
  itEquates(parse, [
    ['VALUES 1 UNION VALUES 2 INTERSECT VALUES 3', 'VALUES 1 UNION DISTINCT (VALUES 2 INTERSECT VALUES 3)'],
    ['VALUES 1 EXCEPT VALUES 2 UNION ALL VALUES 3', '(VALUES 1 EXCEPT VALUES 2) UNION ALL VALUES 3'],
    ['((SELECT a FROM t))', 'SELECT ALL a FROM t'],
    ['SELECT a FROM t LIMIT 5 OFFSET 2', 'SELECT a FROM t OFFSET 2 ROWS FETCH NEXT 5 ROWS ONLY'],
    ['SELECT a FROM t FETCH FIRST ROW ONLY', 'SELECT a FROM t LIMIT 1'],
    ['SELECT a FROM t LIMIT ALL', 'SELECT a FROM t'],
    ['SELECT * FROM a JOIN b ON p JOIN c ON q', 'SELECT * FROM (a INNER JOIN b ON p) JOIN c ON q'],
    ['SELECT * FROM a JOIN b JOIN c ON p ON q', 'SELECT * FROM a JOIN (b JOIN c ON p) ON q'],
    ['SELECT * FROM {oj a LEFT OUTER JOIN b ON p}', 'SELECT * FROM a LEFT JOIN b ON p'],
    ['SELECT * FROM TABLE (VALUES 1) v', 'SELECT * FROM ((VALUES 1)) AS v'],
    ['SELECT * FROM f(1) v', 'SELECT * FROM TABLE (f(1)) v'],
    ['SELECT * FROM t, LATERAL UNNEST(a)', 'SELECT * FROM t, UNNEST(a)'],
  ]);

  describe('rows of VALUES', () => {
    const lengths = (sql) => parse(sql).query.body.rows.map(({ items }) => items.length);
    itReads(lengths, [
      ['VALUES 1, 2', [1, 1]],
      ['VALUES (1, 2)', [2]],
      ['VALUES (1), (2) + 3', [1, 1]],
      ['VALUES (1, 2), (3, 4), (a, 5), (6, 7) ORDER BY 1', [2, 2, 2, 2]],
      ['VALUES ((1, 2)), ROW(3, 4)', [1, 1]],
    ]);

    it('reads rows of constants as it reads any others', () => {
      const row = "-1.5, 'a''b', NULL, TRUE, FALSE, ?, X'00', TIME '10:00:00'";
      const plain = row.replaceAll(/[^,]+/g, '($&)');
      const [folded, general] = [row, plain].map((items) =>
        outline(parse(`VALUES (${items}), (${items}), (${items})`)),
      );
      expect(folded).to.deep.equal(general);
    });
  });

  describe('FROM', () => {
    itReads(
      (sql) => parse(`SELECT * FROM ${sql}`).query.body.from[0],
      [
        ['s.t x (a, b)', { ...table('S.T'), correlation: { kind: 'Correlation', name: 'X', columns: ['A', 'B'] } }],
        ['a NATURAL FULL JOIN b', { kind: 'Join', type: 'FULL', natural: true, left: table('A'), right: table('B') }],
        [
          'a RIGHT JOIN b USING (k)',
          { kind: 'Join', type: 'RIGHT', left: table('A'), right: table('B'), using: ['K'] },
        ],
        ['UNNEST(a, b) WITH ORDINALITY', { kind: 'Unnest', arrays: ['A', 'B'], withOrdinality: true }],
        [
          't -- derby-properties index = "by day", joinStrategy=hash',
          {
            ...table('T'),
            properties: [
              { kind: 'Property', key: 'index', value: 'by day' },
              { kind: 'Property', key: 'joinStrategy', value: 'HASH' },
            ],
          },
        ],
      ],
    );
  });

  describe('GROUP BY', () => {
    itReads(
      (sql) => parse(`SELECT 1 FROM t GROUP BY ${sql}`).query.body.groupBy,
      [
        ['a, (b)', [set('A'), set('B')]],
        ['ROLLUP (a, (b, c))', [{ kind: 'Rollup', sets: [set('A'), set('B', 'C')] }]],
        [
          'GROUPING SETS ((), CUBE (a))',
          [{ kind: 'GroupingSets', elements: [set(), { kind: 'Cube', sets: [set('A')] }] }],
        ],
      ],
    );
  });

  it('gives ORDER BY to the whole of a set operation, unless it is in parentheses', () => {
    const { body, orderBy } = parse('(SELECT a FROM t ORDER BY a) UNION SELECT b FROM u ORDER BY 1 NULLS LAST').query;
    expect(outline(orderBy)).to.deep.equal([{ kind: 'SortKey', expression: '1', nulls: 'LAST' }]);
    expect([body.left.kind, body.right.kind]).to.deep.equal(['Query', 'Select']);
  });

  it('reads WITH RECURSIVE', () => {
    const common = parse('WITH RECURSIVE r (n) AS (VALUES 1), s AS (VALUES 2) SELECT * FROM r').query.with;
    expect(common.recursive).to.equal(true);
    expect(outline(common.tables.map(({ name, columns }) => [name, columns]))).to.deep.equal([
      ['R', ['N']],
      ['S', []],
    ]);
  });

  it('reads the clauses of a cursor', () => {
    const { updatability, isolation } = parse('SELECT a FROM t FOR UPDATE OF a WITH RS', 'derby');
    expect(outline(updatability)).to.deep.equal({ kind: 'Updatability', mode: 'UPDATE', columns: ['A'] });
    expect(isolation).to.equal('REPEATABLE READ');
  });
});
