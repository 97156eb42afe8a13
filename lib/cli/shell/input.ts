// What the lexer makes of the lines that have been typed so far.
import { scan } from '../../../grammar/lexer/lexer.js';
import type { Token } from '../../../grammar/lexer/token.js';

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  scan(
    text,
    'furlong',
    (token) => tokens.push(token),
    () => {},
  );
  return tokens;
}

/** Whether the text ends with a semicolon that is in no string or comment. */
export function isComplete(text: string): boolean {
  if (!text.slice(text.lastIndexOf('\n', text.length - 2) + 1).includes(';')) return false;
  const tokens = tokensOf(text);
  return (
    tokens.at(-1)?.text === ';' && !tokens.some(({ type, value }) => type === 'invalid' && /^['"]|^\/\*/.test(value))
  );
}

export function isBlank(text: string): boolean {
  return !/^\s*\w/.test(text) && tokensOf(text).length === 0;
}

/** The text on one line, without the comments that would then swallow the rest. */
export function onOneLine(text: string): string {
  if (!text.trim().includes('\n')) return text.trim();
  const words = tokensOf(text).map(({ value, start }, i, all) =>
    i > 0 && all[i - 1].end < start ? ` ${value}` : value,
  );
  return words.join('').replaceAll('\n', ' ');
}
