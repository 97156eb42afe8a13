import fc from 'fast-check';
import { describeStatement } from './answers.js';
import { rolled } from './dice.js';
import { statementOf } from './queries.js';

const MOST_SHRINKS = 150;

/**
 * Gives `count` statements about a world to `faultOf(statement, isShrinking)`, which says what is wrong with one, if
 * anything. Describes the first that has a fault, made as small as it can be.
 */
export async function findFault(world, target, count, faultOf) {
  let shrinks = -1;
  const check = async (statement) => {
    if (shrinks >= 0 && ++shrinks > MOST_SHRINKS) return;
    const fault = await faultOf(statement, shrinks >= 0).catch((error) => error.stack.split('\n', 5).join('\n'));
    if (!fault) return;
    shrinks = Math.max(shrinks, 0);
    throw new Error(fault);
  };
  const statements = rolled((dice) => statementOf(dice, world, target));
  const { failed, counterexample, errorInstance } = await fc.check(fc.asyncProperty(statements, check), {
    seed: world.seed,
    numRuns: count,
  });
  return failed
    ? `In world ${world.seed}:\n${describeStatement(counterexample[0])}\n${errorInstance.message}`
    : undefined;
}
