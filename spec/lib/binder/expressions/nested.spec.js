import { checkExpressions, DEFAULT } from '../../../support/expressions.js';

checkExpressions('rows and arrays', DEFAULT, [
  [
    'ROW(WHOLE, price AS cost, 1)',
    'ROW(whole INTEGER, cost DECIMAL(7,2), 3 INTEGER)',
    { whole: 7, cost: '12.34', 3: 1 },
  ],
  ['(ROW(whole, word)).word', 'VARCHAR(10)', 'Hello'],
  ['ROW(1 AS a, 2 AS a)', '42X12'],
  ["ARRAY['a', 'long', NULL]", 'VARCHAR(4) ARRAY', ['a', 'long', null]],
  ['ARRAY[whole, 0.5]', 'DECIMAL(11,1) ARRAY', ['7.0', '0.5']],
  ['ARRAY[whole, word]', '42815'],
  ['(ARRAY[4, whole])[2]', 'INTEGER', 7],
  ['(ARRAY[4, whole])[0]', 'INTEGER', null],
  ['whole[1]', '42X25'],
  ['ARRAY[1] || ARRAY[2] || whole', 'INTEGER ARRAY', [1, 2, 7]],
  ['ARRAY[1, 2] < ARRAY[1, 2.5]', 'BOOLEAN', true],
  ['ARRAY(SELECT n FROM (VALUES 1, 3, 2) t(n) ORDER BY n DESC)', 'INTEGER ARRAY', [3, 2, 1]],
  ['ARRAY(SELECT whole FROM sample WHERE whole < 0)', 'INTEGER ARRAY', []],
  ['COALESCE(CASE WHEN whole < 0 THEN ARRAY[born] END, ARRAY[])', 'DATE ARRAY', []],
  ["CARDINALITY(STRING_TO_ARRAY('a,b,', ','))", 'INTEGER', 3],
  ["ARRAY_TO_STRING(ARRAY[1, NULL, whole], '+')", 'VARCHAR', '1+7'],
]);

checkExpressions(
  'JSON',
  DEFAULT,
  [
    ["doc -> 'tags'", 'JSON', ['x', 2, null]],
    ["doc -> 'tags' ->> 0", 'VARCHAR', 'x'],
    ["doc -> 'tags' -> -2", 'JSON', 2],
    ["doc['tags'][2] IS NULL", 'BOOLEAN', true],
    ["doc ->> 'size'", 'VARCHAR', '{"w":1.5}'],
    ["(doc -> 'size' -> 'w')::DECIMAL(4,2)", 'DECIMAL(4,2)', '1.50'],
    ["doc -> 'constructor'", 'JSON', null],
    ["doc -> 'tags' -> 'length'", 'JSON', null],
    ['doc ->> :key', 'VARCHAR', '["x",2,null]', { key: 'tags' }],
    ["JSON_ARRAY_LENGTH(doc -> 'tags')", 'INTEGER', 3],
    ['JSON_ARRAY_LENGTH(doc)', '22023'],
    ["JSON_TYPEOF(doc -> 'size')", 'VARCHAR', 'object'],
    [`'"2024-01-31T10:00:00Z"'::JSON::DATE`, 'DATE', '2024-01-31'],
    ['doc = doc', '42818'],
    ["1 -> 'a'", '42Y95'],
  ],
  `(VALUES '{"tags": ["x", 2, null], "size": {"w": 1.5}}'::JSON) t(doc)`,
);
