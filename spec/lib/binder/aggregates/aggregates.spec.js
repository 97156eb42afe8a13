import { BOTH, checkExpressions, DEFAULT, DERBY } from '../../../support/expressions.js';

const SCORES = `(VALUES (1, 2, 1.50, 'b'), (2, 4, 2.25, 'a'), (3, 4, 0.25, 'c'), (4, 9, 1.50, 'a'),
  (5, CAST(NULL AS INT), CAST(NULL AS DECIMAL(3,2)), CAST(NULL AS CHAR))) t(id, n, amount, tag)`;

checkExpressions(
  'aggregates',
  BOTH,
  [
    ['COUNT(DISTINCT n)', 'INTEGER', 3],
    ['SUM(amount)', 'DECIMAL(4,2)', '5.50'],
    ['AVG(n * 1e0)', 'DOUBLE', 4.75],
    ['MIN(tag)', 'CHAR(1)', 'a'],
    ['VAR_POP(n)', 'DOUBLE', 6.6875],
    ['STDDEV_SAMP(CASE WHEN id = 1 THEN n END)', 'DOUBLE', null],
    ['SUM(tag)', '42Y22'],
  ],
  SCORES,
);

checkExpressions(
  'aggregates',
  DERBY,
  [
    ['AVG(n)', 'INTEGER', 4],
    ['AVG(1.5e308)', 'DOUBLE', 1.5e308],
    ['AVG(2147483640 + id)', 'INTEGER', 2147483643],
    ['AVG(DISTINCT amount)', 'DECIMAL(6,4)', '1.3333'],
    ['MAX(CAST(tag AS CLOB))', '42Y22'],
    ['COUNT(DISTINCT CAST(tag AS CLOB))', 'X0X67'],
  ],
  SCORES,
);

checkExpressions(
  'aggregates',
  DEFAULT,
  [
    ['AVG(n)', 'DOUBLE', 4.75],
    ['AVG(DISTINCT amount)', 'DOUBLE', 4 / 3],
    ['AVG(9223372036854775800 + id)', 'DOUBLE', 2 ** 63],
    ['AVG(n) FILTER (WHERE id > 4)', 'DOUBLE', null],
    ['SUM(NULL)', 'INTEGER', null],
    ['BOOL_AND(n > 2)', 'BOOLEAN', false],
    ['BOOL_OR(n > 4)', 'BOOLEAN', true],
    ["STRING_AGG(tag, ', ' ORDER BY id DESC)", 'VARCHAR', 'a, c, a, b'],
    ['STRING_AGG(DISTINCT tag, NULL ORDER BY tag)', 'VARCHAR', 'abc'],
    ['ARRAY_AGG(n ORDER BY id DESC)', 'INTEGER ARRAY', [null, 9, 4, 4, 2]],
    ['ARRAY_AGG(ROW(id, tag)) FILTER (WHERE id = 2)', 'ROW(id INTEGER, tag CHAR(1)) ARRAY', [{ id: 2, tag: 'a' }]],
    ['MEDIAN(amount)', 'DOUBLE', 1.5],
    ['PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY n DESC)', 'DOUBLE', 5.25],
    ['PERCENTILE_DISC(:p) WITHIN GROUP (ORDER BY tag)', 'CHAR(1)', 'b', { p: 0.75 }],
    ['PERCENTILE_DISC(1.5) WITHIN GROUP (ORDER BY tag)', '22023'],
    ['PERCENTILE_CONT(0.5)', '42X01'],
    ['MODE() WITHIN GROUP (ORDER BY n)', 'INTEGER', 4],
    ['COVAR_POP(id, n)', 'DOUBLE', 2.625],
    ['CORR(id, -id)', 'DOUBLE', -1],
  ],
  SCORES,
);

checkExpressions(
  'window calls',
  DEFAULT,
  [
    ['RANK() OVER (ORDER BY n DESC NULLS LAST)', 'BIGINT', 4n],
    ['LAG(n, 1, 0.5) OVER (ORDER BY id)', 'DECIMAL(11,1)', '0.5'],
    ['AVG(n) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 1 FOLLOWING)', 'DOUBLE', 3],
    ['MEDIAN(n) OVER (ORDER BY id ROWS BETWEEN 1 FOLLOWING AND 3 FOLLOWING)', 'DOUBLE', 4],
    ['RANK()', '42X01'],
    ['COUNT(DISTINCT n) OVER ()', '0A000'],
  ],
  `${SCORES} ORDER BY id`,
);
