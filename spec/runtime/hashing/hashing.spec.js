import { expect } from 'chai';
import fc from 'fast-check';
import { hashNumber, keyFilter, KeyTable, TextCodes } from '../../../dist/runtime/hashing/index.js';
import { IntList } from '../../../dist/runtime/operators/lists.js';

const int32 = fc.integer({ min: -(2 ** 31), max: 2 ** 31 - 1 });
const around = (middle) => fc.integer({ min: -40, max: 40 }).map((offset) => middle + offset);
const hashLists = fc.oneof(
  ...[int32, around(0), around(2 ** 31 - 41), around(40 - 2 ** 31), fc.oneof(around(0), around(5000), int32)].map(
    (hash) => fc.array(hash, { maxLength: 300, size: 'max' }),
  ),
);

function listOf(hashes) {
  const list = new IntList();
  for (const hash of hashes) list.push(hash);
  return list;
}

function chainOf(table, hash) {
  const entries = [];
  for (let entry = table.find(hash); entry >= 0; entry = table.next[entry]) entries.push(entry);
  return entries;
}

const entriesWith = (hashes, wanted) => hashes.flatMap((hash, entry) => (hash === wanted ? entry : []));

describe('KeyTable', () => {
  it('chains the entries of each hash in the order given', () => {
    const property = fc.property(hashLists, int32, (hashes, other) => {
      const table = new KeyTable(listOf(hashes));
      for (const hash of [...hashes, other]) expect(chainOf(table, hash)).to.deep.equal(entriesWith(hashes, hash));
    });
    fc.assert(property, { seed: 1 });
  });

  it('finds every entry while it grows and changes its layout', () => {
    const property = fc.property(hashLists, (hashes) => {
      const table = new KeyTable(new IntList());
      hashes.forEach((hash, entry) => {
        expect(table.add(hash)).to.equal(entry);
        expect(chainOf(table, hash)).to.have.members(entriesWith(hashes.slice(0, entry + 1), hash));
      });
    });
    fc.assert(property, { seed: 2 });
  });
});

describe('keyFilter', () => {
  function passes({ bits, multiplier, shift }, hash) {
    const bit = Math.imul(hash, multiplier) >>> shift;
    return ((bits[bit >>> 5] >> bit) & 1) === 1;
  }

  it('passes every hash that it was given', () => {
    const property = fc.property(hashLists, (hashes) => {
      const filter = keyFilter(listOf(hashes));
      return hashes.every((hash) => passes(filter, hash));
    });
    fc.assert(property, { seed: 3 });
  });

  it('passes millions of hashes that span every positive integer', () => {
    const items = new Int32Array(2 ** 22).fill(2 ** 31 - 1, 1);
    const filter = keyFilter({ items, length: items.length });
    expect([0, 2 ** 31 - 1].map((hash) => passes(filter, hash))).to.deep.equal([true, true]);
  });

  it('stops nearly all others', () => {
    const filter = keyFilter(listOf(Array.from({ length: 100 }, (_, i) => i * 100_003)));
    const strays = Array.from({ length: 10_000 }, (_, i) => i * 7 + 1).filter((hash) => passes(filter, hash));
    expect(strays.length).to.be.below(500);
  });
});

describe('key codes', () => {
  it('gives texts that differ only in trailing blanks one code', () => {
    const codes = new TextCodes();
    expect(['ab  ', 'cd', 'ab', 'ab ', ' ab'].map((text) => codes.add(text))).to.deep.equal([0, 1, 0, 0, 2]);
    expect(['cd   ', 'c', 'c '].map((text) => codes.find(text))).to.deep.equal([1, -1, -1]);
  });

  it('keeps the codes of short, long and padded texts once there are many', () => {
    const texts = Array.from({ length: 9000 }, (_, i) => `${'é😀x'.repeat(i % 13)}${i}${'\0'.repeat(i % 2)}`);
    const codes = new TextCodes();
    expect(texts.map((text, i) => codes.add(i % 3 ? text : `${text}  `))).to.deep.equal([...texts.keys()]);
    expect(texts.map((text) => codes.add(text))).to.deep.equal([...texts.keys()]);
    expect(texts.map((text) => codes.find(`${text} `))).to.deep.equal([...texts.keys()]);
    expect(texts.filter((text) => codes.find(`${text}\0\0`) >= 0)).to.deep.equal([]);
  });

  it('hashes both zeros alike, and spreads fractions and bigints', () => {
    expect(hashNumber(-0)).to.equal(hashNumber(0));
    const values = Array.from({ length: 1000 }, (_, i) => [i + 0.5, BigInt(i + 1) << 60n]).flat();
    expect(new Set(values.map(hashNumber)).size).to.be.above(1900);
  });
});
