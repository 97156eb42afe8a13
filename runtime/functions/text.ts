// Derby's functions on text. Positions count UTF-16 units from 1.
import { parseBoolean } from '../values/booleans.js';
import { checkLength } from '../values/text.js';
import { badSearchStart, badTrimCharacter, substringOutOfRange, textTooLong } from './errors.js';

const MAX_LONG_VARCHAR = 32_700;

export function concatenate(a: string, b: string): string {
  return a + b;
}

export function concatenateLong(a: string, b: string): string {
  if (a.length + b.length > MAX_LONG_VARCHAR) throw textTooLong(MAX_LONG_VARCHAR);
  return a + b;
}

/** For text, binary strings and arrays. */
export function lengthOf(value: Readonly<{ length: number }>): number {
  return value.length;
}

export function upperCase(text: string): string {
  return text.toUpperCase();
}

export function lowerCase(text: string): string {
  return text.toLowerCase();
}

/** Removes any of `characters` from the chosen ends. */
export function trimText(text: string, characters: string, leading: boolean, trailing: boolean): string {
  let start = 0;
  let end = text.length;
  while (leading && start < end) {
    const width = (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
    if (!characters.includes(text.slice(start, start + width))) break;
    start += width;
  }
  while (trailing && start < end) {
    const width = (text.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1;
    if (!characters.includes(text.slice(end - width, end))) break;
    end -= width;
  }
  return text.slice(start, end);
}

export function trimCharacter(text: string, character: string, leading: boolean, trailing: boolean): string {
  if (character.length !== 1) throw badTrimCharacter(character);
  return trimText(text, character, leading, trailing);
}

/** Whatever part of the range lies in the text. */
export function substring(text: string, start: number, length?: number): string {
  if (length === undefined) return text.slice(Math.max(start - 1, 0));
  if (length < 0) throw substringOutOfRange();
  return text.slice(Math.max(start - 1, 0), Math.max(start - 1 + length, 0));
}

/** The range must lie within the `limit` characters that the text's type allows. */
export function substringWithin(limit: number, text: string, start: number, length = limit - start + 1): string {
  if (start < 1 || start > limit || length > limit - start + 1) throw substringOutOfRange();
  return substring(text, start, length);
}

export function locateText(wanted: string, text: string, start: number): number {
  if (start < 1) throw badSearchStart(start);
  return wanted === '' ? start : text.indexOf(wanted, start - 1) + 1;
}

/** Fits a DECIMAL's text into `length` characters. Only fraction digits may be lost. */
export function cutFraction(numeral: string, length: number): string {
  const point = numeral.indexOf('.');
  return point >= 0 && point <= length ? numeral.slice(0, length) : checkLength(numeral, length);
}

/** Reads PostgreSQL's spellings besides Derby's. */
export function parseAnyBoolean(text: string): boolean | null {
  if (/^\s*(?:1|t|y|yes|on)\s*$/i.test(text)) return true;
  return /^\s*(?:0|f|n|no|off)\s*$/i.test(text) ? false : parseBoolean(text);
}

/** Text that is compared with a BOOLEAN is never an error in Derby. */
export function isTruthyText(text: string): boolean {
  return !/^\s*(?:0|false)\s*$/i.test(text);
}
