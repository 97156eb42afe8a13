import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { readRecords } from '../../../dist/lib/data/csv/records.js';
import { readObjects } from '../../../dist/lib/data/json/values.js';

const SEEDED = { seed: 1, numRuns: 300 };
const blocksOf = (text, size) => [...text.match(new RegExp(`[^]{1,${size}}`, 'g')), '\n'];
const blockSize = fc.integer({ min: 1, max: 30 });

describe('reading records', () => {
  it('gives the fields and lines that csv-parse does, wherever the blocks are cut', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a ,"\né'), minLength: 1 });
    const table = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
    const quote = (text) => (/[ ,"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const agrees = (rows, size) => {
      const text = rows.map((row) => row.map(quote).join()).join('\n');
      const expected = parse(text, { relax_column_count: true, info: true }).map(({ record }, i, all) => ({
        line: (all[i - 1]?.info.lines ?? 0) + 1,
        cells: record,
      }));
      expect([...readRecords(blocksOf(text, size), ',', 'f')]).to.eql(expected);
    };
    fc.assert(fc.property(table, blockSize, agrees), SEEDED);
  });

  it('gives the objects that JSON.parse does, wherever the blocks are cut', () => {
    const value = fc.oneof(
      fc.integer(),
      fc.string({ unit: fc.constantFrom(...'{}[]"\\/,\n') }),
      fc.array(fc.boolean()),
    );
    const objects = fc.array(fc.dictionary(fc.string(), fc.oneof(value, fc.dictionary(fc.string(), value))));
    const agrees = (rows, size, indent) => {
      const text = JSON.stringify(rows, null, indent);
      expect(Array.from(readObjects(blocksOf(text, size), 'f'), (record) => record.value)).to.eql(JSON.parse(text));
    };
    fc.assert(fc.property(objects, blockSize, fc.constantFrom(0, 2), agrees), SEEDED);
  });
});
