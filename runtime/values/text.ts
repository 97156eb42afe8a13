// Text and binary strings. They compare by code unit, as if the shorter were padded with blanks.
import { tooLong } from './errors.js';

const BLANK = 32;

export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return a.length > shared ? compareWithBlanks(a, shared) : 0 - compareWithBlanks(b, shared);
}

/** By their bytes, a prefix first, unless they differ in trailing blanks only. */
export function compareBinary(a: string, b: string): number {
  return a === b || differsInBlanks(a, b) ? 0 : a < b ? -1 : 1;
}

function compareWithBlanks(text: string, start: number): number {
  for (let i = start; i < text.length; i++) if (text.charCodeAt(i) !== BLANK) return text.charCodeAt(i) - BLANK;
  return 0;
}

/** Whether two strings differ in trailing blanks only. Equality is `a === b || differsInBlanks(a, b)`. */
export function differsInBlanks(a: string, b: string): boolean {
  if (a.length === b.length) return false;
  const next = a.length > b.length ? a.charCodeAt(b.length) : b.charCodeAt(a.length);
  return next === BLANK && compareText(a, b) === 0;
}

/** Without trailing blanks: the form in which equal strings are `===`. */
export function trimBlanks(text: string): string {
  return text.length > 0 && text.charCodeAt(text.length - 1) === BLANK ? withoutBlanks(text) : text;
}

/** Apart from `trimBlanks`, so that V8 inlines only the test. */
function withoutBlanks(text: string): string {
  let end = text.length - 1;
  while (end > 0 && text.charCodeAt(end - 1) === BLANK) end--;
  return text.slice(0, end);
}

export function padText(text: string, length: number): string {
  return text.padEnd(length);
}

/** Drops whatever lies beyond `length`, as CAST does. */
export function cutText(text: string, length: number): string {
  return text.slice(0, length);
}

/** Drops only blanks, as storing does. */
export function fitText(text: string, length: number): string {
  if (text.length <= length) return text;
  if (trimBlanks(text).length > length) throw tooLong(text, length);
  return text.slice(0, length);
}

/** Drops nothing. */
export function checkLength(text: string, length: number): string {
  if (text.length > length) throw tooLong(text, length);
  return text;
}
