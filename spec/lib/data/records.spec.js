import { expect } from 'chai';
import fc from 'fast-check';
import { readRecords } from '../../../dist/lib/data/csv/records.js';
import { readObjects } from '../../../dist/lib/data/json/values.js';
import { errorOf } from '../../support/index.js';

const SEEDED = { seed: 1, numRuns: 300 };
const blocksOf = (text, size) => [...text.match(new RegExp(`[^]{1,${size}}`, 'g')), '\n'];
const blockSize = fc.integer({ min: 1, max: 30 });

describe('reading records', () => {
  it('gives back the fields and lines of a CSV file, wherever the blocks are cut', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a ,"\né'), minLength: 1 });
    const table = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
    const quote = (text) => (/[ ,"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const agrees = (rows, size) => {
      const written = rows.map((row) => row.map(quote).join());
      const text = written.join('\n');
      const expected = rows.map((cells, i) => ({
        line: [...written.slice(0, i), ''].join('\n').split('\n').length,
        cells,
      }));
      expect([...readRecords(blocksOf(text, size), ',', 'f')]).to.eql(expected);
    };
    fc.assert(fc.property(table, blockSize, agrees), SEEDED);
  });

  const cellsOf = (text) => Array.from(readRecords(blocksOf(text, 5000), ',', 'f'), ({ cells }) => cells);

  it('takes a quote in the middle of a field as it is', () => {
    expect(cellsOf('"Big" Joe, 2\n " a ",3" nail')).to.eql([
      ['"Big" Joe', '2'],
      [' a ', '3" nail'],
    ]);
  });

  it('reads a field that is longer than many blocks', () => {
    const long = 'line\n'.repeat(20_000);
    expect(cellsOf(`1,"${long}"\n2,x`)).to.eql([
      ['1', long],
      ['2', 'x'],
    ]);
  });

  it('does not let a lone quote swallow the rows up to the next', () => {
    expect(errorOf(() => cellsOf('0,w\n1,"x\n2,"y"\n3,z')).location.line).to.equal(2);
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
