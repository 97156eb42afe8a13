import { expect } from 'chai';
import { itEquates, itReads, outline, parse, parseExpression } from './support.js';

const call = (name, args, rest) => ({ kind: 'FunctionCall', name, ...(args && { args }), ...rest });

describe('grammar: expressions', () => {
  describe('precedence', () => {
    itEquates(parseExpression, [
      ['a - b - c', '(a - b) - c'],
      ['a + b * c % d', 'a + ((b * c) % d)'],
      ['a + b || c * d', 'a + ((b || c) * d)'],
      ['-a * b', '(-a) * b'],
      ['-a::int', '-(CAST(a AS INT))'],
      ["j -> 'a' ->> 0 || b", "((j -> 'a') ->> 0) || b"],
      ['a OR NOT b = c AND d', 'a OR ((NOT (b = c)) AND d)'],
      ['a BETWEEN b AND c AND d', '(a BETWEEN b AND c) AND d'],
      ['a = b IS NULL', '(a = b) IS NULL'],
      ["a NOT LIKE b || c ESCAPE '!'", "a NOT LIKE (b || c) {escape '!'}"],
    ]);
  });

  describe('spellings of one thing', () => {
    itEquates(parseExpression, [
      ['a != b', 'a <> b'],
      ['a = SOME (VALUES 1)', 'a = ANY ((VALUES 1))'],
      ['a IN ((VALUES 1))', 'a IN (VALUES 1)'],
      ['CURRENT DATE', 'current_date'],
      ['{fn CURTIME()}', 'CURRENT_TIME'],
      ['CURRENT SQLID', 'CURRENT SCHEMA'],
      ['SESSION_USER', '{fn USER()}'],
      ['{fn CONCAT(a, b)}', 'a || b'],
      ['{fn SUBSTRING(a, 2)}', 'SUBSTR(a, 2)'],
      ['{fn LENGTH(a)}', 'LENGTH(TRIM(TRAILING FROM a))'],
      ['TRIM(a)', 'TRIM(BOTH FROM a)'],
      ['SUBSTRING(a FROM 2 FOR 3)', 'SUBSTRING(a, 2, 3)'],
      ['SUBSTRING(a FOR 3)', 'SUBSTRING(a, 1, 3)'],
      ['POSITION(a IN (b))', 'POSITION(a, b)'],
      ["{ts '2026-01-31 10:00:00'}", "TIMESTAMP '2026-01-31 10:00:00'"],
      ['(a, b)', 'ROW(a, b)'],
      ['a::double precision', 'CAST(a AS FLOAT)'],
      ['a::float(23)', 'CAST(a AS REAL)'],
      ['a::dec(9, 2) array', 'CAST(a AS DECIMAL(9, 2)[])'],
      ['a::character varying(3)', 'CAST(a AS VARCHAR(3))'],
      ['a::binary large object(2K)', 'CAST(a AS BLOB(2048))'],
      ['a::clob(2G)', 'CAST(a AS CLOB(2147483647))'],
      ['a::timestamp without time zone', 'CAST(a AS TIMESTAMP)'],
      ['SUM(a) OVER (ROWS 2 PRECEDING)', 'SUM(a) OVER (ROWS BETWEEN 2 PRECEDING AND CURRENT ROW)'],
    ]);
  });

  describe('nodes', () => {
    const operand = { kind: 'CaseOperand' };
    itReads(parseExpression, [
      ['-2147483648', '-2147483648'],
      ['-(1)', { kind: 'Unary', operator: '-', operand: '1' }],
      ['- -1', { kind: 'Unary', operator: '-', operand: '-1' }],
      ["'it''s'", "'it's'"],
      ["X'0aFF'", { kind: 'BinaryLiteral', hex: '0aFF' }],
      ['a OR b OR c', { kind: 'Logical', operator: 'OR', operands: ['A', 'B', 'C'] }],
      ['a IS NOT UNKNOWN', { kind: 'IsTruth', operand: 'A', value: null, negated: true }],
      ['a ILIKE b', { kind: 'Like', operand: 'A', pattern: 'B', ignoreCase: true }],
      ['o.address.city', 'O.ADDRESS.CITY'],
      ['a[1].b', { kind: 'FieldAccess', operand: { kind: 'Subscript', operand: 'A', index: '1' }, field: 'B' }],
      ['ARRAY[1]', { kind: 'ArrayValue', items: ['1'] }],
      ['ROW(1 AS x)', { kind: 'RowValue', fields: [{ kind: 'RowField', value: '1', alias: 'X' }] }],
      ["INTERVAL '3' DAYS", { kind: 'Interval', value: "'3'", unit: 'DAY' }],
      ['NEXT VALUE FOR s.q', { kind: 'NextValue', sequence: 'S.Q' }],
      ["TRIM(LEADING 'x' FROM a)", call('TRIM', ['A', "'x'"], { keyword: 'LEADING' })],
      ['EXTRACT(year FROM a)', call('EXTRACT', ['A'], { keyword: 'YEAR' })],
      ['{fn TIMESTAMPADD(SQL_TSI_WEEK, 1, a)}', call('TIMESTAMPADD', ['1', 'A'], { keyword: 'WEEK' })],
      ['COUNT(*) FILTER (WHERE a)', call('COUNT', undefined, { star: true, filter: 'A' })],
      [
        'ARRAY_AGG(DISTINCT a ORDER BY a DESC)',
        call('ARRAY_AGG', ['A'], { distinct: true, orderBy: [{ kind: 'SortKey', expression: 'A', descending: true }] }),
      ],
      ['RANK() OVER w', call('RANK', undefined, { over: { kind: 'WindowSpecification', base: 'W' } })],
      ["XMLEXISTS('/a' PASSING BY REF doc)", { kind: 'XmlExists', path: "'/a'", operand: 'DOC' }],
      [
        'CASE a WHEN 1, IS NULL THEN 2 END',
        {
          kind: 'SimpleCase',
          operand: 'A',
          branches: [
            {
              kind: 'SimpleWhen',
              tests: [
                { kind: 'Comparison', operator: '=', left: operand, right: '1' },
                { kind: 'IsNull', operand },
              ],
              result: '2',
            },
          ],
        },
      ],
    ]);
  });

  it('tells the three forms of number apart', () => {
    const forms = ['1', '1.', '.5', '1e3', '1.5E-3'].map((sql) => parseExpression(sql).form);
    expect(forms).to.deep.equal(['integer', 'decimal', 'decimal', 'approximate', 'approximate']);
  });

  it('numbers parameters in text order, and gives a repeated name one number', () => {
    const indexes = (sql) => [...JSON.stringify(outline(parse(sql))).matchAll(/"index":(\d+)/g)].map(([, n]) => +n);
    expect(indexes('SELECT ? FROM t WHERE a IN (?, ?) AND b = ?')).to.deep.equal([0, 1, 2, 3]);
    expect(indexes('VALUES (:a, :b), (:b, :a), (:c + 1, :a)')).to.deep.equal([0, 1, 1, 0, 2, 0]);
    expect(parseExpression('TRIM(? FROM ?)').args.map(({ index }) => index)).to.deep.equal([1, 0]);
  });

  it('gives each node the span of its text', () => {
    const sql = "/* first */ SELECT (a + 1) * f(b) AS x FROM s.t WHERE c IN (-1, DATE '2026-01-31');";
    const { items, from, where } = parse(sql).query.body;
    const { left, right } = items[0].expression;
    const texts = [items[0], left, right, from[0], where, ...where.items].map(({ span }) =>
      sql.slice(span.start, span.end),
    );
    expect(texts).to.deep.equal([
      '(a + 1) * f(b) AS x',
      'a + 1',
      'f(b)',
      's.t',
      "c IN (-1, DATE '2026-01-31')",
      '-1',
      "DATE '2026-01-31'",
    ]);
  });
});
