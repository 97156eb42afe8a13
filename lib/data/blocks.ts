import type { EncodedText } from '../files/decode.js';
import type { ReadOptions } from './options.js';

/** A letter and the accents that follow it as characters of their own, as macOS stores them. */
const DECOMPOSED = /.[\u0300-\u036F\u3099\u309A]+/gu;
const ACCENT = /[\u0300-\u036F\u3099\u309A]/;

/** The text of a data file in blocks of whole lines, unless a line is longer than a block. */
export function* blocksOf(source: EncodedText, progress?: ReadOptions['progress']): Generator<string> {
  let rest = '';
  for (const { text, end } of source.chunks()) {
    const cut = text.lastIndexOf('\n') + 1 || text.length;
    yield composed(rest + text.slice(0, cut));
    rest = text.slice(cut);
    progress?.(end / source.size);
  }
  yield `${composed(rest)}\n`;
}

function composed(text: string): string {
  return ACCENT.test(text) ? text.replace(DECOMPOSED, (letter) => letter.normalize('NFC')) : text;
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
