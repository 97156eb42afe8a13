// Numbers as spreadsheets and people write them.
import type { DecimalMark } from '../options.js';

const PLAIN_INTEGER = /^-?(?:0|[1-9]\d*)$/;
const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d*)\.\d+$/;

/** Thousands are grouped in threes, or in India in twos and a three, by a space, an apostrophe or the other mark. */
function numeralPattern(mark: DecimalMark, group: DecimalMark): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group}' ]\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}`;
  return new RegExp(`^([-+]?)(?=[${mark}]?\\d)(\\d*|${grouped})(?:[${mark}](\\d+))?(?:e([-+]?\\d{1,3}))?$`, 'i');
}

const PATTERNS = { '.': numeralPattern('.', ','), ',': numeralPattern(',', '.') };

/** Leading zeros, telephone numbers and list marks: digits that a number would not give back. */
const CODE = /^[-+]?0\d|^\+\d{7,}$|^\d+( \d+)+$|^\(\d+\)$|^\d+-$/;

/**
 * A number as JavaScript would write it, with all its digits, or undefined if the text is none.
 * Unless its column is declared numeric, what may be a code is none, and nor is an amount with a currency sign.
 */
export function readNumeral(text: string, mark: DecimalMark, isDeclared = false): string | undefined {
  if (PLAIN_INTEGER.test(text) || (mark === '.' && PLAIN_DECIMAL.test(text))) return text;
  if (text.length > 400 || (!isDeclared && CODE.test(text))) return undefined;
  const usual = (isDeclared ? text.replace(/ ?\p{Sc}\s?/u, '').trim() : text)
    .replace(/[\u00A0\u202F\u2009]/g, ' ')
    .replace(/[\uFF0B-\uFF19]/g, (char) => char.normalize('NFKC'))
    .replace(/[\u2212\u2013]/, '-')
    .replaceAll('\u2019', "'")
    .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
  const match = PATTERNS[mark].exec(usual);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  return (sign === '-' ? sign : '') + shifted(whole.replace(/\D/g, ''), fraction, Number(exponent));
}

/** Moves the decimal point, unless that would take more digits than a DECIMAL has. */
function shifted(whole: string, fraction: string, exponent: number): string {
  if (Math.abs(exponent) > 30) return `${whole || '0'}.${fraction || '0'}e${exponent}`;
  const point = whole.length + exponent;
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point));
  return after === '' ? before : `${before}.${after}`;
}
