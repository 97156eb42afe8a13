import stringWidth from 'string-width';

/** Control characters, line separators, and the marks that reorder what follows them. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;
const SHORT_FORMS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Text from a file as one line that cannot command a terminal. Its escapes are also those of JSON. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (char) => SHORT_FORMS[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The same, for a text that is meant to have several lines. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** The number of terminal cells that printable text takes. */
export function widthOf(text: string): number {
  return /^[ -~\u00C0-\u024F]*$/.test(text) ? text.length : stringWidth(text);
}
