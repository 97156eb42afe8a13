// From what a file holds to what a column of some type accepts from JavaScript.
import {
  classOf,
  formatExact,
  isBinary,
  isExact,
  isInteger,
  isNumeric,
  isText,
  parseExact,
  roundNearest,
  scaleOf,
} from '../../../runtime/values/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { unreadableValue } from '../errors.js';
import type { DateOrder, DecimalMark } from '../options.js';
import { readMoment, readTimeOfDay } from './dates.js';
import { readNumeral } from './numbers.js';
import { NO_VALUE } from './profile.js';

/** How a column's values are written. */
export type Spelling = Readonly<{ mark: DecimalMark; order: DateOrder }>;

const TRUE = /^(?:true|t|yes|y|1)$/i;
const FALSE = /^(?:false|f|no|n|0)$/i;
const NULL_ADVICE = 'If it means no value, name it with --null.';

/** For a cell that is not null. `isJson` says that a string is a JSON string already, not the text of a JSON value. */
export function cellReader(type: SqlType, spelling: Spelling, isJson: boolean): (cell: unknown) => unknown {
  if (isText(type) || type.kind === 'XML') return (cell) => (typeof cell === 'object' ? cell : String(cell));
  if (isJson && (type.kind === 'JSON' || type.kind === 'ROW' || type.kind === 'ARRAY')) return keepDigits;
  const read = textReader(type, spelling);
  return (cell) => {
    if (typeof cell !== 'string') return typeof cell === 'bigint' ? String(cell) : cell;
    const text = cell.trim();
    return text === '' || (text.length <= 4 && NO_VALUE.test(text)) ? null : read(text);
  };
}

/** For text that is neither empty nor padded. */
export function textReader(type: SqlType, { mark, order }: Spelling): (text: string) => unknown {
  const refuse = (text: string, what: string, advice = NULL_ADVICE): never => {
    throw unreadableValue(text, what, advice);
  };
  if (isNumeric(type)) {
    return (text) =>
      fitNumeral(readNumeral(text, mark, true) ?? refuse(text, `a number with the decimal mark '${mark}'`), type) ??
      refuse(text, 'a whole number', '');
  }
  if (isBinary(type)) {
    return (text) =>
      Buffer.from(/^(?:0x|\\x)?((?:[\da-f]{2})*)$/i.exec(text)?.[1] ?? refuse(text, 'hexadecimal'), 'hex');
  }
  switch (type.kind) {
    case 'BOOLEAN':
      return (text) => TRUE.test(text) || (!FALSE.test(text) && refuse(text, 'true or false'));
    case 'TIME':
      return (text) => readTimeOfDay(text) ?? refuse(text, 'a time of day');
    case 'DATE':
    case 'TIMESTAMP':
      return (text) =>
        readMoment(text.length === 8 ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : text, order) ??
        refuse(text, 'a date', dateAdvice(text, order));
    case 'ROW':
    case 'ARRAY':
    case 'JSON':
      return (text) => {
        try {
          return JSON.parse(text) as unknown;
        } catch {
          return refuse(text, 'JSON');
        }
      };
    default:
      return (text) => text;
  }
}

function dateAdvice(text: string, order: DateOrder): string {
  if (/^\d{5}([.,]\d+)?$/.test(text))
    return "It may be a spreadsheet's day number: format that column as dates, and save it again.";
  return /^\d\d?[-/.]\d/.test(text) ? `The column was read with --date-order ${order}.` : NULL_ADVICE;
}

/** A DECIMAL is rounded, as it is from a JavaScript number. An integer with a fraction gives undefined. */
function fitNumeral(numeral: string, type: SqlType): number | string | undefined {
  const point = numeral.indexOf('.');
  const scale = scaleOf(type);
  const isShort = numeral.length <= 15;
  if (!isExact(type)) return isShort && !numeral.includes('e') ? Number(numeral) : numeral;
  if (point < 0 || numeral.length - point - 1 <= scale) return isShort ? Number(numeral) : numeral;
  if (isInteger(type)) return /\.0+$/.test(numeral) ? numeral.slice(0, point) : undefined;
  return formatExact(parseExact(numeral, scale, roundNearest), scale);
}

/** A JSON value cannot hold a `bigint`, so there a long integer becomes its digits. */
function keepDigits(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return value.map(keepDigits);
  if (classOf(value) !== 'Object') return value;
  return Object.fromEntries(Object.entries(value as object).map(([key, part]) => [key, keepDigits(part)]));
}
