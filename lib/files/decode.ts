// The one place where bytes become text, for SQL, settings and data alike.
import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import type { SourceLocation } from '../../runtime/sql-error.js';
import type { Warning } from '../compile/diagnostics.js';
import { badBytes, encodingGuessed, notText, unknownCodePage, unknownEncoding } from './errors.js';

export interface DecodeOptions {
  /** What messages call the file. */
  readonly name: string;
  /** For a file that has no byte-order mark and is not valid UTF-8. */
  readonly encoding?: string;
  readonly warn: (warning: Warning) => void;
}

/** A piece of the text, and the offset of the first byte after it. */
export type Chunk = Readonly<{ text: string; end: number }>;

const CHUNK_BYTES = 1 << 20;
const FALLBACK = 'windows-1252';
/** Western text has an accent here and there. Other scripts come out as runs of them, or as control characters. */
const NOT_WESTERN = /[^\p{ASCII}\s]{4}|[\x80-\x9F]/u;

/** How files start that people mistake for text, in hexadecimal. */
const NOT_TEXT: readonly (readonly [start: string, what: string])[] = [
  ['504b0304', 'a spreadsheet or a ZIP archive, not text. Save or unpack it as CSV'],
  ['d0cf11e0', 'a spreadsheet, not text. Save it as CSV'],
  ['1f8b08', 'compressed with gzip. Unpack it, or pipe it in with gzip -dc'],
  ['5041523115', 'a Parquet file, not text. Convert it to CSV or JSON'],
  ['fffe0000', 'in UTF-32. Save it as UTF-8'],
  ['0000feff', 'in UTF-32. Save it as UTF-8'],
];
const MARKS: readonly (readonly [start: string, encoding: string])[] = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The bytes of a file, with their encoding settled. A file may be larger than a string can be. */
export class EncodedText {
  readonly name: string;
  readonly #bytes: Buffer;
  readonly #encoding: string;

  constructor(bytes: Buffer, { name, encoding: given, warn }: DecodeOptions) {
    const declared = given === undefined ? undefined : canonicalEncoding(given);
    const certain = markedEncoding(bytes, name) ?? (isUtf8(bytes) ? 'utf-8' : declared);
    this.name = name;
    // The end-of-file mark of DOS.
    this.#bytes = bytes.at(-1) === 0x1a && !certain?.startsWith('utf-16') ? bytes.subarray(0, -1) : bytes;
    this.#encoding = certain ?? (hasUtf8Letters(bytes) ? 'utf-8' : FALLBACK);
    if (this.#encoding !== 'utf-8' || !isUtf8(bytes)) {
      const fault = this.#find(/\uFFFD/);
      if (fault) throw badBytes(fault.location, fault.word, this.#encoding);
    }
    const garbled = certain ? undefined : this.#find(NOT_WESTERN);
    if (garbled) throw unknownCodePage(garbled.location, garbled.word);
    const guess = certain ? undefined : this.#find(/\P{ASCII}/u);
    if (guess) warn({ message: encodingGuessed(guess.word), location: guess.location });
  }

  get size(): number {
    return this.#bytes.length;
  }

  /** The text in pieces, without a byte-order mark and with LF at the end of each line. */
  *chunks(): Generator<Chunk> {
    const bytes = this.#bytes;
    const decoder = new TextDecoder(this.#encoding);
    const isPlain = this.#encoding === 'utf-8' && isAscii(bytes);
    let held = '';
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const end = Math.min(start + CHUNK_BYTES, bytes.length);
      // Unless it streams, the decoder of some versions of Node takes Windows-1252 for Latin-1.
      let text = isPlain
        ? bytes.toString('latin1', start, end)
        : decoder.decode(bytes.subarray(start, end), { stream: true });
      text = held + text + (end === bytes.length ? decoder.decode() : '');
      held = end < bytes.length ? (/\r{1,2}$/.exec(text.slice(-2))?.[0] ?? '') : '';
      text = text.slice(0, text.length - held.length).replace(/\r\r\n|\r\n?/g, '\n');
      yield { text: start === 0 ? text.replace(/^\uFEFF+/, '') : text, end };
    }
  }

  toString(): string {
    return Array.from(this.chunks(), ({ text }) => text).join('');
  }

  /** The first match, and the word that it is in. */
  #find(pattern: RegExp): Readonly<{ location: SourceLocation; word: string }> | undefined {
    let [line, column] = [1, 1];
    for (const { text } of this.chunks()) {
      const at = text.search(pattern);
      const lines = (at < 0 ? text : text.slice(0, at)).split('\n');
      line += lines.length - 1;
      column = (lines.length > 1 ? 1 : column) + lines[lines.length - 1].length;
      if (at < 0) continue;
      const before = /[^\s,;'"|]*$/.exec(text.slice(Math.max(0, at - 20), at))?.[0];
      const after = /^.[^\s,;'"|]*/s.exec(text.slice(at, at + 20))?.[0];
      return { location: { file: this.name, line, column }, word: `${before}${after}` };
    }
    return undefined;
  }
}

function canonicalEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw unknownEncoding(label);
  }
}

/** What a byte-order mark says, or the zero bytes that UTF-16 has in every ASCII character. */
function markedEncoding(bytes: Buffer, name: string): string | undefined {
  const start = bytes.toString('hex', 0, 8);
  const kind = NOT_TEXT.find(([prefix]) => start.startsWith(prefix));
  if (kind) throw notText(name, kind[1]);
  const mark = MARKS.find(([prefix]) => start.startsWith(prefix));
  if (mark) return mark[1];

  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (even + odd <= sample.length / 16) return undefined;
  if (Math.min(even, odd) > Math.max(even, odd) / 4) throw notText(name, 'not text');
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Whether most of what is not ASCII is well-formed UTF-8: the file is then damaged or mixed, not in a code page. */
function hasUtf8Letters(bytes: Buffer): boolean {
  let balance = 0;
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    for (const [char] of bytes.toString('utf8', start, start + CHUNK_BYTES).matchAll(/\P{ASCII}/gu)) {
      balance += char === '\uFFFD' ? -1 : 1;
    }
  }
  return balance >= 0;
}
