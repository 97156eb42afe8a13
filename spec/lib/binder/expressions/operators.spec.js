import { BOTH, checkExpressions, DEFAULT, DERBY } from '../../../support/expressions.js';

checkExpressions('literals', BOTH, [
  ['-2147483648', 'INTEGER', -2147483648],
  ['2147483648', 'BIGINT', 2147483648n],
  ['9223372036854775808', 'DECIMAL(19,0)', '9223372036854775808'],
  ['007.50', 'DECIMAL(3,2)', '7.50'],
  ['-.25', 'DECIMAL(2,2)', '-0.25'],
  ['2.5e2', 'DOUBLE', 250],
  ['2e308', '22003'],
  ['2e-400', '22003'],
  ["X'0aFF'", 'CHAR(2) FOR BIT DATA', new Uint8Array([10, 255])],
  ["{d '2023-02-29'}", '22007'],
]);

checkExpressions('arithmetic', BOTH, [
  ['small * small', 'SMALLINT', 4],
  ['whole / small', 'INTEGER', 3],
  ['big + 2', 'BIGINT', 9007199254740995n],
  ['price + whole', 'DECIMAL(13,2)', '19.34'],
  ['price * price', 'DECIMAL(14,4)', '152.2756'],
  ['price / 8', 'DECIMAL(31,26)', '1.54250000000000000000000000'],
  ['approx - price', 'DOUBLE', 2.5 - 12.34],
  ['-price', 'DECIMAL(7,2)', '-12.34'],
  ['absent / 0', 'INTEGER', null],
  ['whole / 0', '22012'],
  ['whole * 2147483647', '22003'],
  ["whole + '5'", 'INTEGER', 12],
  ["price + '5'", 'DECIMAL(10,3)', '17.340'],
  ["whole + '0.5'", '22018'],
  ['word + word', '42Y95'],
  ['-flag', '42X37'],
]);

checkExpressions('arithmetic', DERBY, [
  ['CAST(2 AS DECIMAL(31,0)) / 3', 'DECIMAL(31,0)', '0'],
  ["approx + '1'", '42846'],
  ['MOD(price, 2)', '42Y95'],
  ['born + 1', '42Y95'],
  ['(small + whole) * price', 'DECIMAL(12,2)', '111.06'],
]);

checkExpressions('arithmetic', DEFAULT, [
  ['CAST(2 AS DECIMAL(31,0)) / 3', 'DECIMAL(41,10)', '0.6666666666'],
  ['-whole % 4', 'INTEGER', -3],
  ['price % 5', 'DECIMAL(7,2)', '2.34'],
  ['approx % 2', 'DOUBLE', 0.5],
  ['price * NULL', 'DECIMAL(14,4)', null],
  ['NULL + - NULL', 'INTEGER', null],
  ['(SELECT NULL) + whole', 'INTEGER', null],
]);

checkExpressions('dates and intervals', DEFAULT, [
  ['born + 30', 'DATE', '2024-03-01'],
  ["born - DATE '2023-01-31'", 'INTEGER', 365],
  ["born + INTERVAL '1' MONTH", 'DATE', '2024-02-29'],
  ["INTERVAL '1 day 1 month' + born", 'DATE', '2024-03-01'],
  ["born - whole * INTERVAL '1' WEEK", 'DATE', '2023-12-13'],
  ["born + INTERVAL '90 minutes'", 'TIMESTAMP', '2024-01-31T01:30:00.000Z'],
  ["born + INTERVAL '1.5 days'", 'TIMESTAMP', '2024-02-01T12:00:00.000Z'],
  ["seen - INTERVAL '1 year 01:45:30.1'", 'TIMESTAMP', '2023-02-28T12:00:00.023456789Z'],
  ["alarm + INTERVAL '12' HOUR", 'TIME', '01:45:30'],
  ['born - INTERVAL :n DAY', 'DATE', '2023-12-31', { n: 31 }],
  ["born + INTERVAL '8000' YEAR", '22003'],
  ["born + INTERVAL '2 fortnights'", '22007'],
  ["alarm + INTERVAL '1' DAY", '42Y95'],
  ["INTERVAL '1' DAY", '0A000'],
  ['seen - seen', '42Y95'],
]);

checkExpressions('concatenation', BOTH, [
  ["code || '|'", 'CHAR(6)', 'ab   |'],
  ['word || code', 'VARCHAR(15)', 'Helloab   '],
  ['word || essay', 'LONG VARCHAR', 'Helloessay'],
  ['book || word', 'CLOB(60)', 'bookHello'],
  ["'' || seen", 'VARCHAR(26)', '2024-02-29 13:45:30.123456789'],
  ["bytes || X'03'", 'VARCHAR(5) FOR BIT DATA', new Uint8Array([1, 2, 3])],
  ['word || bytes', '42884'],
]);
checkExpressions('concatenation', DERBY, [['word || whole', '42846']]);
checkExpressions('concatenation', DEFAULT, [
  ['word || price', 'VARCHAR', 'Hello12.34'],
  ['word || NULL', 'LONG VARCHAR', null],
]);

checkExpressions('casts', BOTH, [
  ['CAST(-price AS INTEGER)', 'INTEGER', -12],
  ['CAST(price AS CHAR(6))', 'CHAR(6)', '12.34 '],
  ['CAST(price AS CHAR(4))', 'CHAR(4)', '12.3'],
  ['CAST(price AS CHAR(1))', '22001'],
  ['CAST(word AS CHAR(2))', 'CHAR(2)', 'He'],
  ["CAST('2.9' AS INTEGER)", 'INTEGER', 2],
  ["CAST('9007199254740993' AS BIGINT)", 'BIGINT', 9007199254740993n],
  ["CASE WHEN whole = 0 THEN CAST('soon' AS DATE) END", '22007'],
  ["CAST('unknown' AS BOOLEAN)", 'BOOLEAN', null],
  ['CAST(CAST(alarm AS TIMESTAMP) AS DATE) = CURRENT_DATE', 'BOOLEAN', true],
  ['CAST(born AS TIME)', '42846'],
  ['CAST(word AS BLOB)', '42846'],
  ['CAST(NULL AS intger)', '42X94'],
]);
checkExpressions('casts', DERBY, [
  ['CAST(whole AS VARCHAR(9))', '42846'],
  ["CAST('1' AS DOUBLE)", '42846'],
  ["CAST('2024-01-31' AS TIMESTAMP)", '22007'],
]);
checkExpressions('casts', DEFAULT, [
  ['approx::TEXT', 'VARCHAR', '2.5'],
  ["'1e3'::DOUBLE", 'DOUBLE', 1000],
  ['flag::INTEGER', 'INTEGER', 1],
  ["'2024-01-31T10:00:00+02:00'::TIMESTAMP", 'TIMESTAMP', '2024-01-31T08:00:00.000Z'],
]);
