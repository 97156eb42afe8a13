// Holds Furlong's answers to generated queries against another engine's.
// Usage: node spec/differential/run.js postgres|derby [--queries N] [--seed N] [--verbose]
import { parseArgs } from 'node:util';
import { answerOf, differenceOf, overflowed } from '../generator/answers.js';
import { findFault } from '../generator/search.js';
import { worldOf } from '../generator/world.js';
import { startDerby } from './derby.js';
import { furlongOn } from './furlong.js';
import { startPostgres } from './postgres.js';

const QUERIES_PER_WORLD = 250;
/** Derby's own faults: Java exceptions, unreadable temporary rows, and losing sight of outer columns beside nested outer joins. */
const DERBY_FAULTS = ['XJ001', '38000', 'XSDA7', '42X04'];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    queries: { type: 'string', default: '2000' },
    seed: { type: 'string', default: '1' },
    verbose: { type: 'boolean' },
  },
});
const [target = 'postgres'] = positionals;
const postgres = await startPostgres();
const peer = target === 'derby' ? startDerby() : postgres;

/** Gives the `outcome` to count, and with one that nothing explains, the `fault`. */
async function compare(furlong, statement) {
  const ours = answerOf(() => furlong(statement));
  const theirs = await peer.ask(statement);
  const difference = differenceOf(statement, ours, theirs);
  if (!difference)
    return {
      outcome: ours.rows ? (ours.rows.length > 0 ? 'same rows' : 'no rows in both') : `error ${ours.sqlState} in both`,
    };
  if (overflowed(ours) || overflowed(theirs))
    return { outcome: `overflow in ${overflowed(ours) ? 'Furlong' : target} alone`, difference };
  if (peer === postgres && ours.rows && theirs.sqlState === '0A000')
    return { outcome: 'not supported by PostgreSQL', difference };
  const isDisputed = peer !== postgres && ours.rows && (theirs.rows || DERBY_FAULTS.includes(theirs.sqlState));
  if (isDisputed && !differenceOf(statement, ours, await postgres.ask(statement))) {
    return {
      outcome: `PostgreSQL agrees with Furlong against Derby's ${theirs.rows ? 'rows' : `error ${theirs.sqlState}`}`,
      difference,
    };
  }
  return { outcome: 'unexplained', fault: difference };
}

const counts = new Map();
let [total, faults] = [0, 0];
for (let seed = Number(options.seed); total < Number(options.queries); seed++) {
  const world = worldOf(seed);
  const furlong = furlongOn(world, target === 'derby' ? 'derby' : 'furlong');
  for (const engine of new Set([peer, postgres])) await engine.load(world);
  const count = Math.min(QUERIES_PER_WORLD, Number(options.queries) - total);
  const found = await findFault(world, target, count, async (statement, isShrinking) => {
    if (!isShrinking) total++;
    const { outcome, difference, fault } = await compare(furlong, statement);
    if (!isShrinking) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    if (!isShrinking && difference && options.verbose)
      console.log(`${outcome}, in world ${seed}:\n${statement.plainSql}\n${difference}\n`);
    return fault;
  });
  if (found) console.log(`Fault ${++faults}. ${found}\n`);
  console.error(
    `${total} queries, ${faults} faults, up to world ${seed}: ${JSON.stringify(Object.fromEntries(counts))}`,
  );
}
for (const engine of new Set([peer, postgres])) await engine.stop();
console.table(Object.fromEntries([...counts].sort(([, a], [, b]) => b - a)));
process.exitCode = faults > 0 ? 1 : 0;
