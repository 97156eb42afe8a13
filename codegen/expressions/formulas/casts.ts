import {
  isBinary,
  isExact,
  isFloat,
  isInteger,
  isPadded,
  isString,
  isText,
  precisionOf,
  rangeOf,
  scaleOf,
  typeName,
  UNLIMITED_LENGTH,
  type BinaryType,
  type ExactType,
  type SqlType,
  type TextType,
} from '../../../runtime/values/index.js';
import type { Cast, RuntimeName } from '../../ir/expression.js';
import { fitExact } from './exact.js';
import { input, partial, total, type Formula, type Part } from './formula.js';

type Mode = Cast['mode'];

const UNBOUNDED_TEXT: TextType = { kind: 'VARCHAR', length: UNLIMITED_LENGTH };

const INTEGER_BITS = { SMALLINT: 16, INTEGER: 32, BIGINT: 64 };

/** Text for a value of each type, and the greatest length of that text. */
const SPELLINGS: Partial<Record<SqlType['kind'], readonly [RuntimeName, number]>> = {
  REAL: ['formatReal', 15],
  DOUBLE: ['formatDouble', 24],
  BOOLEAN: ['formatBoolean', 5],
  DATE: ['formatDate', 10],
  TIME: ['formatTime', 8],
  TIMESTAMP: ['formatTimestamp', 29],
};

export function castFormula(value: Formula, from: SqlType, to: SqlType, mode: Mode): Formula {
  const formula = conversion(value, from, to, mode);
  if (!formula) throw new Error(`There is no cast from ${typeName(from)} to ${typeName(to)}.`);
  return formula;
}

function conversion(value: Formula, from: SqlType, to: SqlType, mode: Mode): Formula | undefined {
  if (isString(to)) return toString(value, from, to, mode);
  if (from.kind === 'JSON' && to.kind !== 'JSON')
    return conversion(partial('jsonToText', value), UNBOUNDED_TEXT, to, mode);
  if (isExact(to)) return toExact(value, from, to);
  if (isFloat(to)) return toFloat(value, from, to.kind);
  if (to.kind === 'JSON') return toJson(value, from, mode);
  if (to.kind === 'ROW' && from.kind === 'ROW') {
    const fields = to.fields.map((field, i) => partOf(from.fields[i], field, mode));
    return fields.every(isUnchanged)
      ? value
      : { kind: 'EachField', row: value, fields, canFail: value.canFail || fields.some(partCanFail) };
  }
  if (to.kind === 'ARRAY' && from.kind === 'ARRAY') {
    const element = partOf(
      { type: from.element, nullable: from.nullableElements },
      { type: to.element, nullable: to.nullableElements },
      mode,
    );
    return isUnchanged(element)
      ? value
      : { kind: 'EachElement', array: value, element, canFail: value.canFail || partCanFail(element) };
  }
  if (from.kind === to.kind) return value;
  if (to.kind === 'BOOLEAN' && isExact(from)) return total('integerToBoolean', value);
  if (to.kind === 'BOOLEAN' && isText(from)) return { ...partial('parseBoolean', value), givesNull: true };
  return toDatetime(value, from, to);
}

function toExact(value: Formula, from: SqlType, to: ExactType): Formula | undefined {
  const scale = scaleOf(to);
  if (isExact(from)) return fitExact(value, scaleOf(from), to);
  if (from.kind === 'BOOLEAN') return fitExact({ ...total('booleanToInteger', value), range: [0n, 1n] }, 0, to);
  if (isText(from) && isInteger(to))
    return { ...partial('textToInteger', value, INTEGER_BITS[to.kind]), range: rangeOf(to) };
  if (isText(from)) return fitExact(partial('parseExact', value, scale), scale, to);
  if (!isFloat(from)) return undefined;
  if (isInteger(to)) return fitExact(total('doubleToInteger', value), 0, to);
  return fitExact(
    total('doubleToDecimal', from.kind === 'REAL' ? total('shortestReal', value) : value, scale),
    scale,
    to,
  );
}

function toFloat(value: Formula, from: SqlType, kind: 'REAL' | 'DOUBLE'): Formula | undefined {
  if (from.kind === 'REAL' || from.kind === kind) return value;
  if (isExact(from)) {
    const double = total('exactToDouble', value, scaleOf(from));
    return kind === 'DOUBLE' ? double : (precisionOf(from) <= 38 ? total : partial)('toReal', double);
  }
  const double = isText(from) ? partial('parseDouble', value) : from.kind === 'DOUBLE' ? value : undefined;
  return double && kind === 'REAL' ? partial('toReal', double) : double;
}

function toString(value: Formula, from: SqlType, to: TextType | BinaryType, mode: Mode): Formula | undefined {
  const spelled = isString(from) ? ([value, from.length] as const) : spell(value, from);
  if (!spelled || isBinary(from) !== isBinary(to)) return undefined;
  const [text, length] = spelled;
  const fitted = isString(from)
    ? shorten(text, to, mode)
    : length > to.length
      ? partial('checkLength', text, to.length)
      : text;
  return isPadded(to) ? total('padText', fitted, to.length) : fitted;
}

/** A computed string may be longer than its type says, as after UPPER, so the source's length proves nothing. */
function shorten(text: Formula, { kind, length }: TextType | BinaryType, mode: Mode): Formula {
  if (mode === 'implicit' || length >= UNLIMITED_LENGTH) return text;
  if (mode === 'explicit') return total('cutText', text, length);
  const keepsBlanks = kind === 'BLOB' || kind === 'LONG VARCHAR' || kind === 'LONG VARBINARY';
  return partial(keepsBlanks ? 'checkLength' : 'fitText', text, length);
}

function spell(value: Formula, from: SqlType): readonly [Formula, number] | undefined {
  if (isExact(from)) return [total('formatExact', value, scaleOf(from)), precisionOf(from) + (isInteger(from) ? 1 : 3)];
  if (from.kind === 'JSON') return [partial('formatJson', value), UNLIMITED_LENGTH];
  if (from.kind === 'XML') return [value, UNLIMITED_LENGTH];
  const spelling = SPELLINGS[from.kind];
  return spelling && [total(spelling[0], value), spelling[1]];
}

function toDatetime(value: Formula, from: SqlType, { kind }: SqlType): Formula | undefined {
  if (isText(from)) {
    if (kind === 'DATE') return partial('parseDate', value);
    if (kind === 'TIME') return partial('parseTime', value);
    if (kind === 'TIMESTAMP') return partial('parseTimestamp', value);
  }
  if (from.kind === 'TIMESTAMP' && kind === 'DATE') return total('timestampToDate', value);
  if (from.kind === 'TIMESTAMP' && kind === 'TIME') return total('timestampToTime', value);
  if (from.kind === 'DATE' && kind === 'TIMESTAMP') return total('dateToTimestamp', value);
  if (from.kind === 'TIME' && kind === 'TIMESTAMP') return total('timeToTimestamp', value);
  return undefined;
}

/** The caller's documents are read in place, so storing one copies it. */
function toJson(value: Formula, from: SqlType, mode: Mode): Formula | undefined {
  if (from.kind === 'JSON') return mode === 'assign' ? partial('copyJson', value) : value;
  if (isText(from)) return { ...partial('parseJson', value), givesNull: true };
  if (from.kind === 'BOOLEAN') return value;
  return from.kind === 'REAL' ? total('shortestReal', value) : toFloat(value, from, 'DOUBLE');
}

type Slot = Readonly<{ type: SqlType; nullable: boolean }>;

function partOf(from: Slot, to: Slot, mode: Mode): Part {
  const formula = castFormula(input(0, isExact(from.type) ? rangeOf(from.type) : undefined), from.type, to.type, mode);
  return { formula, nullable: to.nullable || mode === 'implicit' };
}

function isUnchanged({ formula, nullable }: Part): boolean {
  return formula.kind === 'Input' && nullable;
}

function partCanFail({ formula, nullable }: Part): boolean {
  return formula.canFail || !nullable;
}
