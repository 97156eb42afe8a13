import { expect } from 'chai';
import { EncodedText } from '../../../dist/lib/files/decode.js';

const TEXT = "-- Zoë’s €\nVALUES 'café'\n";
const WINDOWS_1252 = Buffer.from(TEXT.replace('’', '\x92').replace('€', '\x80'), 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

function decode(bytes, encoding) {
  const warnings = [];
  const text = new EncodedText(Buffer.from(bytes), { name: 'f', encoding, warn: (warning) => warnings.push(warning) });
  return { text: text.toString(), warnings };
}

describe('decoding a file', () => {
  const forms = {
    'UTF-8': TEXT,
    'UTF-8 with a mark': `\uFEFF${TEXT}`,
    'UTF-16 with a mark': utf16(`\uFEFF${TEXT}`),
    'big-endian UTF-16': utf16(`\uFEFF${TEXT}`).swap16(),
    'UTF-16 without a mark': utf16(TEXT),
    CRLF: TEXT.replaceAll('\n', '\r\n'),
    CR: TEXT.replaceAll('\n', '\r'),
    'the end mark of DOS': `${TEXT}\x1a`,
  };
  for (const [name, bytes] of Object.entries(forms)) {
    it(`reads ${name}`, () => expect(decode(bytes)).to.eql({ text: TEXT, warnings: [] }));
  }

  it('reads Windows-1252, and says so unless it was named', () => {
    const { text, warnings } = decode(WINDOWS_1252);
    expect(text).to.equal(TEXT);
    expect(warnings[0].message).to.include("'Zoë’s'").and.include('--encoding');
    expect(decode(WINDOWS_1252, 'cp1252')).to.eql({ text: TEXT, warnings: [] });
  });

  it('applies a named encoding only to a file that is not Unicode', () => {
    expect(decode([0xcc, 0xe8, 0xf0, 0xf3], 'windows-1251').text).to.equal('Миру');
    expect(decode(TEXT, 'windows-1251').text).to.equal(TEXT);
  });

  it('keeps characters and line ends whole across its chunks', () => {
    const text = 'é\r\n😀'.repeat(300_000);
    for (const lead of ['', 'a', 'ab', 'abcde'])
      expect(decode(lead + text).text === lead + text.replaceAll('\r', '')).to.equal(true);
  });

  const refusals = {
    'another script in a code page': [[0xcc, 0xe8, 0xf0, 0xf3], 'Name its encoding with --encoding'],
    'a stray byte in UTF-8': [Buffer.concat([Buffer.from(TEXT), Buffer.from([0x61, 0xe9])]), 'is not valid UTF-8'],
    'a workbook': ['PK\x03\x04', 'Save or unpack it as CSV'],
    'binary data': [Buffer.alloc(64), 'f is not text.'],
  };
  for (const [name, [bytes, message]] of Object.entries(refusals)) {
    it(`refuses ${name}`, () => expect(() => decode(bytes)).to.throw(message));
  }
});
