import { expect } from 'chai';
import fc from 'fast-check';
import { CompileError, parseStatement, splitScript } from '../../dist/grammar/index.js';
import { prepareTokens } from '../../dist/grammar/lexer/prepare-tokens.js';
import { recognize } from '../../dist/grammar/parser/earley.js';
import { textsOfSpecs } from '../support/texts.js';

const DIALECTS = ['furlong', 'derby'];

function countReadings(sql, dialect) {
  const [{ tokens }] = splitScript(sql, dialect);
  if (tokens.some(({ type }) => type === 'invalid')) return 0;
  return recognize(prepareTokens(tokens, dialect)).derivations?.length ?? 0;
}

/** Whatever parses, among the texts in a folder of specs. */
function statementsIn(folder) {
  const texts = textsOfSpecs(folder).flat();
  const candidates = new Set(texts.flatMap((text) => splitScript(text, 'furlong').map(({ sql }) => sql)));
  return [...candidates].filter((sql) => countReadings(sql, 'furlong') > 0);
}

describe('grammar: robustness', function () {
  this.timeout(60_000);

  it('has only one reading for each statement in the specs', () => {
    const statements = statementsIn(new URL('../', import.meta.url));
    expect(statements).to.have.length.above(100);
    expect(statements.filter((sql) => DIALECTS.some((dialect) => countReadings(sql, dialect) > 1))).to.deep.equal([]);
  });

  it('throws only a CompileError, with a span in the text, for a mutated statement', () => {
    const samples = statementsIn(new URL('./', import.meta.url)).map((sql) => sql.split(/\b/));
    const fragment = fc.oneof(fc.constantFrom(...new Set(samples.flat())), fc.string({ unit: 'binary', maxLength: 2 }));
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(fragment, { maxLength: 2 }));
    const mutant = fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 2 }));
    const property = fc.property(mutant, fc.constantFrom(...DIALECTS), ([sample, edits], dialect) => {
      const parts = edits.reduce(
        (list, [at, removed, added]) => list.toSpliced(at % list.length, removed, ...added),
        sample,
      );
      const text = parts.join('');
      for (const piece of splitScript(text, dialect)) {
        try {
          parseStatement(piece, dialect);
        } catch (error) {
          if (!(error instanceof CompileError)) throw error;
          expect(error.sqlState).to.have.length(5);
          expect(error.span.start).to.be.within(piece.span.start, error.span.end);
          expect(error.span.end).to.be.at.most(piece.span.end);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 3_000) });
  });
});
