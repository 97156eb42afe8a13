import { quantifierNotAllowed, syntaxError } from '../errors.js';
import { wordSet } from '../lexer/keywords.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { permitNull, requireValue } from './expressions.js';
import { plainWord } from './names.js';
import { lengthOf } from './types.js';

// Derby's grammar has a rule for each of its built-in functions, so a call of the wrong shape is a syntax error there.

type ArgumentCounts = readonly [minimum: number, maximum: number];

function taking(counts: ArgumentCounts, names: string): [string, ArgumentCounts][] {
  return [...wordSet(names)].map((name) => [name, counts]);
}

const STATISTICAL_AGGREGATES = wordSet('VAR_POP VAR_SAMP STDDEV_POP STDDEV_SAMP');
const AGGREGATES = wordSet('COUNT SUM AVG MIN MAX');

const ARGUMENT_COUNTS: ReadonlyMap<string, ArgumentCounts> = new Map([
  ...taking([0, 0], 'IDENTITY_VAL_LOCAL ROW_NUMBER'),
  ...taking(
    [1, 1],
    `ABS ABSVAL SQRT LENGTH UPPER LOWER UCASE LCASE LTRIM RTRIM TRIM DATE TIME YEAR MONTH DAY HOUR MINUTE SECOND
     SMALLINT INT INTEGER BIGINT DOUBLE COUNT SUM AVG MIN MAX`,
  ),
  ...taking([1, 2], 'CHAR VARCHAR TIMESTAMP'),
  ...taking([2, 2], 'MOD NULLIF'),
  ...taking([2, 3], 'SUBSTR LOCATE'),
  ...taking([1, Infinity], 'COALESCE VALUE'),
]);

/** Reserved words of Derby that name a function only in the default dialect. */
const ADDED_FUNCTIONS = wordSet('CHARACTER_LENGTH LEFT RIGHT SUBSTRING TRANSLATE');

/** What `{fn ...}` takes besides the built-in functions above. */
const ESCAPED_FUNCTIONS = wordSet(`
  ACOS ASIN ATAN ATAN2 CEILING COS COT DEGREES EXP FLOOR LOG LOG10 PI RADIANS RAND SIGN SIN TAN TIMESTAMPADD
  TIMESTAMPDIFF`);

export function checkDerbyEscape(word: string, span: S.Span): void {
  const isScalar = ARGUMENT_COUNTS.has(word) && !AGGREGATES.has(word) && word !== 'NULLIF';
  if (!isScalar && !ESCAPED_FUNCTIONS.has(word)) {
    throw syntaxError(`${word} is not a function that {fn ...} can call`, span);
  }
}

function checkLength(type: 'CHAR' | 'VARCHAR', length: S.Expression): void {
  if (length.kind !== 'NumberLiteral' || length.text.startsWith('-')) {
    throw syntaxError(`the length in ${type}(...) must be a plain number`, length.span);
  }
  lengthOf(type, length.text, length.span);
}

/** DISTINCT and ALL are for aggregates, which can be user-defined. */
export function checkDerbyQuantifier(word: string, span: S.Span): void {
  if (STATISTICAL_AGGREGATES.has(word)) throw quantifierNotAllowed(word, span);
  if (ARGUMENT_COUNTS.has(word) && !AGGREGATES.has(word)) throw syntaxError(`${word} is not an aggregate`, span);
}

export function checkDerbyCall(call: S.FunctionCall, cx: Context): void {
  const { args, span } = call;
  const word = plainWord(call.name) ?? '';
  if (ADDED_FUNCTIONS.has(word)) cx.extension(`the function ${word}`, span);
  if (call.star && word !== 'COUNT') throw syntaxError('only COUNT takes *', span);
  if (call.over && word !== 'ROW_NUMBER') {
    cx.extension('window functions other than ROW_NUMBER', span, AGGREGATES.has(word) ? '0A000' : '42X01');
  }
  if (!call.over && word === 'ROW_NUMBER') throw syntaxError('ROW_NUMBER() needs an OVER clause', span);

  const counts = ARGUMENT_COUNTS.get(word);
  if (counts && !call.star && (args.length < counts[0] || args.length > counts[1])) {
    throw syntaxError(`${word} does not take ${args.length} argument${args.length === 1 ? '' : 's'}`, span);
  }
  if ((word === 'CHAR' || word === 'VARCHAR') && args.length === 2) checkLength(word, args[1]);
  for (const argument of args) {
    if (!counts) permitNull(argument, cx);
    else if (word !== 'NULLIF') requireValue(argument, cx);
  }
}
