import { BOTH, checkExpressions, DEFAULT, DERBY } from '../../../support/expressions.js';

const truth = (cases) => cases.map(([expression, value, params]) => [expression, 'BOOLEAN', value, params]);

checkExpressions(
  'comparisons',
  BOTH,
  truth([
    ['whole > 6.5', true],
    ['whole <= 6.999', false],
    ['-whole < -6.5', true],
    ['7.5 >= whole', true],
    ['whole = 7.00', true],
    ['whole = 7.01', false],
    ['price > whole', true],
    ['big > 9007199254740992.5', true],
    ['single = 0.1', true],
    ['single = 0.1e0', false],
    ["code = 'ab'", true],
    ["born = '01/31/2024'", true],
    ["flag = 'true'", true],
    ['whole + 1 BETWEEN 7.5 AND price', true],
    ['whole NOT BETWEEN 8 AND absent', true],
    ['whole IN (6.5, 7.0, 8)', true],
    ['whole IN (1e0, small)', false],
    ['whole NOT IN (1, absent)', null],
    ["born IN ('2024-01-31', '2025-01-31')", true],
    ["code LIKE 'ab'", false],
    ['whole > ALL (VALUES 1, 6.5)', true],
    ['whole > ALL (VALUES 1, CAST(NULL AS INT))', null],
    ['absent = ANY (SELECT whole FROM sample WHERE 1 = 0)', false],
  ]),
);

checkExpressions('faulty predicates', BOTH, [
  ['whole = word', '42818'],
  ['born IN (alarm, born)', '42818'],
  ["whole LIKE '7'", '42884'],
  ["word LIKE 'a' ESCAPE 'xy'", '22019'],
  ['NOT whole', '42X40'],
  ['flag AND whole', '42Y94'],
  ['whole IN (SELECT whole, small FROM sample)', '42X39'],
]);
checkExpressions('faulty predicates', DERBY, [
  ['essay = essay', '42818'],
  ['born < seen', '42818'],
  ["whole = '7'", '42818'],
]);

checkExpressions(
  'added predicates',
  DEFAULT,
  truth([
    ["essay = 'essay'", true],
    ['born < seen', true],
    ["seen > '2024-02-29'", true],
    ["whole = '7'", true],
    ["whole = '7.4'", false],
    ["approx IN ('2.5', 1)", true],
    ['whole = NULL', null],
    ['NULL IN (1, 2)', null],
    ['NULL NOT IN ()', true],
    ['whole = ANY (ARRAY[7.0, 0.5])', true],
    ['whole <> ALL (NULL::INT ARRAY)', null],
    ["'yes'::BOOLEAN", true],
    ['CAST(NULL AS TEXT) IN (born, flag)', null],
    ['absent IS NOT DISTINCT FROM NULL', true],
    ['whole IS DISTINCT FROM 7.0', false],
    ['(absent > 1) IS NOT TRUE', true],
    ['(absent > 1) IS UNKNOWN', true],
    ["word ILIKE 'hE%'", true],
    ['(whole, absent) = (7, 1)', null],
    ['(whole, absent) <> (8, 1)', true],
    ['(whole, absent) < (8, 1)', true],
    ['(whole, small + 1, 1) >= (7, 3, 1)', true],
    ['(whole, small) > (7, 2)', false],
    ["(whole, word) IN ((1, 'a'), (7, 'Hello'))", true],
    ['(whole, small) IN (SELECT 7, 2.0)', true],
    ['(whole, absent) IS NULL OR (whole, absent) IS NOT NULL', false],
  ]),
);

checkExpressions('choices', BOTH, [
  ['CASE WHEN flag THEN whole ELSE price END', 'DECIMAL(12,2)', '7.00'],
  ['CASE WHEN flag THEN whole ELSE single END', 'DOUBLE', 7],
  ["CASE WHEN flag THEN 'a' ELSE 'long' END", 'CHAR(4)', 'a'],
  ["COALESCE(CASE WHEN flag THEN 'a' ELSE 'long' END, 'z')", 'CHAR(4)', 'a   '],
  ['CASE WHEN flag THEN 1 ELSE whole / 0 END', 'INTEGER', 1],
  ["CASE whole + 1 WHEN 1, 2 THEN 'a' WHEN > 7 THEN 'b' END", 'CHAR(1)', 'b'],
  ['CASE absent WHEN IS NULL THEN NULL ELSE born END', 'DATE', null],
  ['COALESCE(absent, price, whole / 0)', 'DECIMAL(12,2)', '12.34'],
  ['NULLIF(whole * 2, 14.0)', 'INTEGER', null],
  ['CASE WHEN whole THEN 1 END', '42X88'],
  ['CASE WHEN flag THEN whole ELSE word END', '42X89'],
  ['COALESCE(whole, word)', '42815'],
]);
checkExpressions('choices', DERBY, [['CASE WHEN flag THEN NULL END', '42X87']]);
checkExpressions('choices', DEFAULT, [
  ['CASE WHEN flag THEN NULL END + 1', 'INTEGER', null],
  ['COALESCE(NULL, NULL, whole)', 'INTEGER', 7],
  ['GREATEST(absent, whole, price, 3)', 'DECIMAL(12,2)', '12.34'],
  ['LEAST(whole, absent, small + 1)', 'INTEGER', 3],
  ['LEAST(absent, NULL)', 'INTEGER', null],
  ["LEAST('a', 'long')", 'VARCHAR(4)', 'a'],
  ["COALESCE(NULLIF(seen, seen), '2024-01-31')", 'TIMESTAMP', '2024-01-31T00:00:00.000Z'],
]);
