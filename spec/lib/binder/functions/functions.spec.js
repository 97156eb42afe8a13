import { expect } from 'chai';
import { BOTH, checkExpressions, DEFAULT, DERBY, sampleConnection } from '../../../support/expressions.js';

checkExpressions('numeric functions', BOTH, [
  ['ABS(-price)', 'DECIMAL(7,2)', '12.34'],
  ['ABS(-2147483648)', '22003'],
  ['MOD(-whole, small)', 'INTEGER', -1],
  ['FLOOR(-price)', 'DOUBLE', -13],
  ['SIGN(-approx)', 'INTEGER', -1],
  ['SQRT(whole + small)', 'DOUBLE', 3],
  ['SQRT(-whole)', '22013'],
  ['LN(whole - 7)', '22003'],
  ['DEGREES(ATAN2(1, 1))', 'DOUBLE', 45],
  ['RAND(42)', 'DOUBLE', 0.7275636800328681],
  ['RANDOM() BETWEEN 0 AND 1', 'BOOLEAN', true],
  ['COS(word)', '42821'],
]);
checkExpressions('numeric functions', DEFAULT, [
  ['ROUND(-12.35, 1)', 'DECIMAL(4,1)', '-12.4'],
  ['ROUND(99.5)', 'DECIMAL(3,0)', '100'],
  ['ROUND(price, small - 1)', 'DECIMAL(8,2)', '12.30'],
  ['ROUND(whole, -1)', 'INTEGER', 10],
  ['ROUND(big, -1)', 'BIGINT', 9007199254740990n],
  ['ROUND(-approx)', 'DOUBLE', -3],
  ['ROUND(2.675e0, 2)', 'DOUBLE', 2.68],
  ['ROUND(1234.5e0, -2)', 'DOUBLE', 1200],
  ['TRUNC(0.29e0, 2)', 'DOUBLE', 0.29],
  ['TRUNC(-price, 1)', 'DECIMAL(6,1)', '-12.3'],
  ['POWER(small, 10)', 'DOUBLE', 1024],
  ['LOG(10, 1000)', 'DOUBLE', 3],
  ['POWER(2)', '42605'],
]);

checkExpressions('text functions', BOTH, [
  ['LENGTH(code)', 'INTEGER', 5],
  ['LENGTH(price)', 'INTEGER', 4],
  ['LENGTH(absent)', 'INTEGER', null],
  ['{fn LENGTH(code)}', 'INTEGER', 2],
  ['UPPER(code)', 'CHAR(5)', 'AB   '],
  ["TRIM(TRAILING 'o' FROM word)", 'VARCHAR(10)', 'Hell'],
  ['RTRIM(born)', 'VARCHAR(10)', '2024-01-31'],
  ['SUBSTR(word, 4, 3)', 'VARCHAR(3)', 'lo'],
  ['SUBSTR(book, small)', 'CLOB(50)', 'ook'],
  ['SUBSTR(word, 1, -1)', '22011'],
  ["LOCATE('l', word, 4)", 'INTEGER', 4],
  ["LOCATE('l', word, absent)", 'INTEGER', 3],
  ["LOCATE('l', word, 0)", '22014'],
  ['CHAR(price)', 'CHAR(9)', '12.34    '],
  ['VARCHAR(word, 2)', 'VARCHAR(2)', 'He'],
  ['CHAR(word, 300)', '42611'],
  ["DOUBLE('25e-1')", 'DOUBLE', 2.5],
  ['CURRENT_USER || CURRENT SCHEMA', 'VARCHAR(256)', 'APPAPP'],
]);
checkExpressions('text functions', DERBY, [
  ['SUBSTR(word, 5, 7)', '22011'],
  ["TRIM('He' FROM word)", '22020'],
]);
checkExpressions('text functions', DEFAULT, [
  ['SUBSTR(word, 5, 70)', 'VARCHAR(10)', 'o'],
  ['SUBSTRING(word FROM 0 FOR 3)', 'VARCHAR(3)', 'He'],
  ["TRIM('oH' FROM word)", 'VARCHAR(10)', 'ell'],
  ["POSITION('ll' IN word)", 'INTEGER', 3],
  ["REPLACE(word, 'l', '$&')", 'VARCHAR', 'He$&$&o'],
  ["CONCAT(word, absent, ' ', price)", 'VARCHAR', 'Hello 12.34'],
  ["CONCAT_WS('-', whole, NULL, born)", 'VARCHAR', '7-2024-01-31'],
  ['LEFT(word, -1) || RIGHT(word, 2)', 'VARCHAR', 'Helllo'],
  ["LPAD(whole, 3, '0') || RPAD(word, 2)", 'VARCHAR', '007He'],
  ["SPLIT_PART('a.b.c', '.', -1)", 'VARCHAR', 'c'],
  ["INITCAP('éLAN o''neil')", 'VARCHAR', "Élan O'Neil"],
  ["TRANSLATE(word, 'lo', 'L')", 'VARCHAR', 'HeLL'],
  ["REVERSE('a😀') || CHR(ASCII('é'))", 'VARCHAR', '😀aé'],
  ["OCTET_LENGTH('aé😀')", 'INTEGER', 7],
  ['REPEAT(word, 2000000000)', '54006'],
]);

checkExpressions('date and time functions', BOTH, [
  ['YEAR(born) + MONTH(seen) + MINUTE(alarm)', 'INTEGER', 2071],
  ['SECOND(seen)', 'DOUBLE', 30.123456789],
  ['HOUR(born)', '42X25'],
  ["DATE('2024060')", 'DATE', '2024-02-29'],
  ["DATE('2023366')", '22008'],
  ['DATE(whole)', 'DATE', '1970-01-07'],
  ['TIMESTAMP(born, alarm)', 'TIMESTAMP', '2024-01-31T13:45:30.000Z'],
  ["TIMESTAMP('20240131134530')", 'TIMESTAMP', '2024-01-31T13:45:30.000Z'],
  ['{fn TIMESTAMPADD(SQL_TSI_YEAR, 1, seen)}', 'TIMESTAMP', '2025-02-28T13:45:30.123456789Z'],
  ['{fn TIMESTAMPADD(SQL_TSI_FRAC_SECOND, -1, born)}', 'TIMESTAMP', '2024-01-30T23:59:59.999999999Z'],
  ['{fn TIMESTAMPADD(SQL_TSI_DAY, price, born)}', '42X45'],
  ['{fn TIMESTAMPDIFF(SQL_TSI_MONTH, born, seen)}', 'BIGINT', 1n],
  ['{fn TIMESTAMPDIFF(SQL_TSI_MONTH, seen, born)}', 'BIGINT', 0n],
  ['{fn TIMESTAMPDIFF(SQL_TSI_HOUR, seen, born)}', 'BIGINT', -709n],
  ['CURRENT_DATE = DATE(CURRENT_TIMESTAMP) AND CURRENT_TIME = TIME(CURRENT_TIMESTAMP)', 'BOOLEAN', true],
]);
checkExpressions('date and time functions', DEFAULT, [
  ['EXTRACT(DOW FROM born)', 'INTEGER', 3],
  ['EXTRACT(DOY FROM seen)', 'INTEGER', 60],
  ["EXTRACT(WEEK FROM DATE '2021-01-03')", 'INTEGER', 53],
  ["DATE_PART('isoyear', DATE '2024-12-30')", 'INTEGER', 2025],
  ['EXTRACT(EPOCH FROM alarm)', 'DOUBLE', 49530],
  ['EXTRACT(FORTNIGHT FROM born)', '42X01'],
  ["DATE_TRUNC('week', born)", 'DATE', '2024-01-29'],
  ["DATE_TRUNC('Quarter', seen)", 'TIMESTAMP', '2024-01-01T00:00:00.000Z'],
  ["DATE_TRUNC(:unit, TIMESTAMP '1969-12-31 23:59:59.5')", 'TIMESTAMP', '1969-12-31T23:00:00.000Z', { unit: 'HOUR' }],
  ["DATE_TRUNC('eon', born)", '22023'],
  [`TO_CHAR(seen, 'YYYY-MM-DD"T"HH24:MI:SS.US')`, 'VARCHAR', '2024-02-29T13:45:30.123456'],
  ["TO_CHAR(born, 'Dy, FMDD FMMonth YY, mon, Q')", 'VARCHAR', 'Wed, 31 January 24, jan, 1'],
  ["TO_CHAR(alarm, 'FMHH:MI am')", 'VARCHAR', '1:45 pm'],
  ["YEAR('2024-12-31T23:30:00-02:00') + DAY(DATE('2024-01-05T10:00Z'))", 'INTEGER', 2030],
  ['MAKE_DATE(2023, 2, 29)', '22008'],
]);

describe('the names of functions', () => {
  it('suggests the one that was meant', () => {
    expect(() => sampleConnection().prepare("SELECT REPLAC(word, 'a', 'b') FROM sample")).to.throw(
      /Did you mean REPLACE/,
    );
  });

  it('names an added function that the Derby dialect refuses', () => {
    for (const name of ['ROUND', 'MEDIAN']) {
      const prepare = () => sampleConnection('derby').prepare(`SELECT ${name}(price) FROM sample`);
      expect(prepare)
        .to.throw(new RegExp(`${name} is not part of the Derby dialect`))
        .with.property('sqlState', '42Y03');
    }
  });

  it('does not find the members of a JavaScript object', () => {
    expect(() => sampleConnection().prepare('SELECT "constructor"(1)'))
      .to.throw()
      .with.property('sqlState', '42Y03');
  });
});
