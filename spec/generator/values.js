// Values are drawn from small sets, so that joins match and groups have several rows. A family is a set of types whose
// values can stand in for each other in a query:
//
//   int    small integers, safe in any arithmetic       dec    small decimals
//   big    integers and decimals of many digits         float  quarters, whose sums are exact in any order
export const FAMILIES = ['int', 'int', 'int', 'text', 'text', 'dec', 'big', 'float', 'date', 'stamp', 'bool'];

const SMALL = [0, 1, 2, 3, 1, 2, 4, 5, -1, -7, 9, 40];
const SPARSE = [0, 1, 2, -7, 65536, 1000003, 2147483647, -2147483648, 1073741824];
const HUGE = [
  '0',
  '1',
  '2',
  '-7',
  '4294967296',
  '4294967297',
  '9007199254740991',
  '9007199254740992',
  '9007199254740993',
  '-9007199254740993',
];
const WIDE = [
  '0',
  '1',
  '2.5',
  '-0.0001',
  '900719925474.0991',
  '900719925474.0993',
  '9007199254740993',
  '-12345678901234567890.1234',
];
const WORDS = ['a', 'b', 'ab', 'abc', '', 'B', 'ba', 'a b', 'a%', 'c_', "it's", 'zz'];
const DATES = [
  '2024-01-31',
  '2024-02-29',
  '2023-12-31',
  '2024-01-01',
  '2025-01-01',
  '2014-01-31',
  '1999-06-15',
  '2024-12-31',
];
const STAMPS = [
  '2024-01-31 00:00:00',
  '2024-01-31 12:30:00',
  '2024-01-31 12:30:00.5',
  '2024-01-31 12:30:00.500001',
  '1969-12-31 23:59:59',
];

/** The types of columns. `hasBlanks` marks those whose values may end in blanks. */
export const COLUMN_TYPES = [
  { type: 'INTEGER', family: 'int', values: SMALL },
  { type: 'SMALLINT', family: 'int', values: SMALL },
  { type: 'INTEGER', family: 'big', values: SPARSE },
  { type: 'BIGINT', family: 'big', values: HUGE },
  { type: 'DECIMAL(25,4)', family: 'big', values: WIDE },
  { type: 'DECIMAL(7,2)', family: 'dec', values: ['0', '1', '1.5', '2', '-0.25', '0.1', '19.99', '3'] },
  { type: 'DECIMAL(12,3)', family: 'dec', values: ['0', '1', '1.5', '2', '0.125', '-7', '0.1', '100.001'] },
  { type: 'DECIMAL(2,2)', family: 'dec', values: ['0', '0.1', '0.99', '-0.25'] },
  { type: 'DOUBLE PRECISION', family: 'float', values: [0, 1, 1.5, 2, -0.25, 3, 1024.75] },
  { type: 'REAL', family: 'float', values: [0, 1, 1.5, 2, -0.25, 3] },
  { type: 'VARCHAR(8)', family: 'text', values: WORDS },
  { type: 'VARCHAR(6)', family: 'text', values: [...WORDS, 'a ', 'ab  ', ' ', 'b '], hasBlanks: true },
  { type: 'CHAR(4)', family: 'text', values: WORDS, hasBlanks: true },
  { type: 'CHAR(1)', family: 'text', values: ['a', 'b', 'B', '', 'c'], hasBlanks: true },
  { type: 'DATE', family: 'date', values: DATES },
  { type: 'TIMESTAMP', family: 'stamp', values: STAMPS },
  { type: 'BOOLEAN', family: 'bool', values: [false, true] },
];

/** The type that each family's NULL is cast to. */
export const FAMILY_TYPES = {
  int: 'INTEGER',
  big: 'BIGINT',
  dec: 'DECIMAL(7,2)',
  float: 'DOUBLE PRECISION',
  text: 'VARCHAR(8)',
  date: 'DATE',
  stamp: 'TIMESTAMP',
  bool: 'BOOLEAN',
};

export function valueOf(dice, family) {
  return dice.pick(dice.pick(COLUMN_TYPES.filter((type) => type.family === family)).values);
}

/** The value without trailing blanks, which comparisons ignore. */
export function trimmed(value) {
  return typeof value === 'string' ? value.trimEnd() : value;
}

export function literal(family, value) {
  if (value === null) return `CAST(NULL AS ${FAMILY_TYPES[family]})`;
  if (family === 'text') return `'${value.replaceAll("'", "''")}'`;
  if (family === 'date' || family === 'stamp') return `CAST('${value}' AS ${FAMILY_TYPES[family]})`;
  if (family === 'float') return `CAST(${value} AS DOUBLE PRECISION)`;
  return value < 0 ? `(${value})` : String(value).toUpperCase();
}
