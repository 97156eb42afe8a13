// The default dialect's functions on text. Each does what PostgreSQL's does.
import { badArgument, textTooLong } from './errors.js';

/** Well below the longest string of any JavaScript engine. */
const MAX_BUILT_LENGTH = 2 ** 28;

function checkBuiltLength(length: number): void {
  if (length > MAX_BUILT_LENGTH) throw textTooLong(MAX_BUILT_LENGTH);
}

export function replaceText(text: string, from: string, to: string): string {
  if (from === '') return text;
  const parts = text.split(from);
  checkBuiltLength(text.length + (parts.length - 1) * (to.length - from.length));
  return parts.join(to);
}

/** Leaves out the parts that are NULL. */
export function joinTexts(separator: string | null, ...parts: readonly (string | null)[]): string | null {
  return separator === null ? null : parts.filter((part) => part !== null).join(separator);
}

/** A negative count drops that many from the other end, here and in `rightText`. */
export function leftText(text: string, count: number): string {
  return text.slice(0, count);
}

export function rightText(text: string, count: number): string {
  return count === 0 ? '' : text.slice(-count);
}

export function padSide(atStart: boolean, text: string, length: number, filler = ' '): string {
  checkBuiltLength(length);
  const cut = text.slice(0, Math.max(length, 0));
  return atStart ? cut.padStart(length, filler) : cut.padEnd(length, filler);
}

export function repeatText(text: string, count: number): string {
  checkBuiltLength(text.length * count);
  return text.repeat(Math.max(count, 0));
}

export function reverseText(text: string): string {
  return [...text].reverse().join('');
}

export function splitText(text: string, separator: string): string[] {
  if (text === '') return [];
  return separator === '' ? [text] : text.split(separator);
}

/** A negative position counts from the end. */
export function splitPart(text: string, separator: string, position: number): string {
  if (position === 0) throw badArgument('SPLIT_PART', 'a position other than 0');
  return splitText(text, separator).at(position > 0 ? position - 1 : position) ?? '';
}

export function startsWith(text: string, prefix: string): boolean {
  return text.startsWith(prefix);
}

export function endsWith(text: string, suffix: string): boolean {
  return text.endsWith(suffix);
}

export function translateText(text: string, from: string, to: string): string {
  const [sources, targets] = [[...from], [...to]];
  return Array.from(text, (character) => {
    const index = sources.indexOf(character);
    return index < 0 ? character : (targets.at(index) ?? '');
  }).join('');
}

export function capitalizeWords(text: string): string {
  return text.replace(
    /([\p{L}\p{N}])([\p{L}\p{M}\p{N}]*)/gu,
    (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
  );
}

export function firstCodePoint(text: string): number {
  return text.codePointAt(0) ?? 0;
}

export function fromCodePoint(code: number): string {
  if (code < 0 || code > 0x10ffff) throw badArgument('CHR', 'a Unicode code point');
  return String.fromCodePoint(code);
}

export function utf8Length(text: string): number {
  let bytes = 0;
  for (const character of text) {
    const code = firstCodePoint(character);
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
  return bytes;
}
