import { expect } from 'chai';
import { Fuzzer } from './fuzz.js';
import { generatedScript, scriptsOfSpecs } from './scripts.js';

describe('fuzzing: a mutated statement raises nothing but a SqlError', function () {
  this.timeout(600_000);

  function fuzz(scripts, dialect, perStatement) {
    const fuzzer = new Fuzzer(1, 10);
    for (const script of scripts) fuzzer.fuzz(script, dialect, perStatement);
    expect(fuzzer.describeFaults()).to.deep.equal([]);
    expect(fuzzer.counts.ran).to.be.above(0);
  }

  it('when it comes from a spec', () => fuzz(scriptsOfSpecs(), 'furlong', 1));
  it('when it comes from the generator', () => fuzz([generatedScript(1)], 'furlong', 20));
  it('in the derby dialect', () => fuzz([generatedScript(2)], 'derby', 20));
});
