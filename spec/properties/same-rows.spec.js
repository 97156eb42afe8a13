import { expect } from 'chai';
import { isDeepStrictEqual } from 'node:util';
import { answerOf, differenceOf, overflowed } from '../generator/answers.js';
import { findFault } from '../generator/search.js';
import { schemaOf, worldOf } from '../generator/world.js';
import { arraysOf, connectionOn, enginesOf } from './engines.js';
import { IS_LONG, seedsOf } from './settings.js';

/** What is wrong with the other methods of a statement whose `values` are `rows`. */
function faultOfMethods(prepared, params, rows) {
  const expected = rows.map((row) => Object.fromEntries(prepared.columns.map(({ key }, i) => [key, row[i]])));
  const [visited, firstTwo] = [[], []];
  prepared.each(params, (row) => void visited.push(row));
  prepared.each(params, (row) => firstTwo.push(row) < 2);
  const checks = {
    all: [prepared.all(params), expected],
    get: [prepared.get(params), expected[0]],
    each: [visited, expected],
    'each, stopped early,': [firstTwo, expected.slice(0, 2)],
    open: [[...prepared.open(params)], expected],
  };
  const wrong = Object.keys(checks).find((method) => !isDeepStrictEqual(...checks[method]));
  return wrong && `${wrong} differs from values`;
}

function faultOfNulls({ columns }, rows) {
  const column = columns.find(({ nullable }, i) => !nullable && rows.some((row) => row[i] === null));
  return column && `${column.key} is described as not nullable, but holds NULL`;
}

describe('properties: a query gives the rows of its unoptimized plan, however it is run', function () {
  this.timeout(600_000);

  for (const seed of seedsOf(8)) {
    it(`in world ${seed}`, async () => {
      const world = worldOf(seed);
      const reference = connectionOn(arraysOf(world), schemaOf(world), { optimize: false });
      const prepare = await enginesOf(world);
      const found = await findFault(world, 'furlong', IS_LONG ? 60 : 20, async (statement) => {
        const { sql, params } = statement;
        const expected = answerOf(() => reference.execute(sql, params).rows);
        if (overflowed(expected)) return undefined;
        if (!expected.rows) return `Without the optimizer: ${expected.message}`;
        for await (const [name, prepared] of prepare(sql)) {
          const actual = answerOf(() => prepared.values(params));
          const fault =
            differenceOf(statement, actual, expected) ??
            faultOfNulls(prepared, actual.rows) ??
            faultOfMethods(prepared, params, actual.rows);
          if (fault) return `${name}: ${fault}`;
        }
        return undefined;
      });
      if (found) expect.fail(found);
    });
  }
});
