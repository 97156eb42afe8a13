import assert from 'node:assert/strict';
import { medianTime, timed } from '../harness/measure.js';
import { generateData } from '../workload/data.js';
import { accounts, schemaSql } from '../workload/index.js';

const SCRIPT_BYTES = 600_000;
const WARM_UP_ROUNDS = 10;

export async function firstCompile() {
  const { ms } = await timed(async () => {
    const { compile } = await import('furlong');
    compile(accounts.lookup, { schema: accounts.schema });
  });
  return ms;
}

/** `compile` reads the schema at each call, and writes the module, its types and its source map. */
export async function warmCompiles(queries) {
  const { compile } = await import('furlong');
  const small = () => compile(accounts.lookup, { schema: accounts.schema });
  const others = queries.map((query) => () => compile(query.sql, { schema: schemaSql }));
  for (let i = 0; i < WARM_UP_ROUNDS; i++) for (const work of [small, ...others]) work();
  const times = [];
  for (const work of others) times.push(await medianTime(work, { runs: 11, seconds: 1 }));
  return { small: await medianTime(small, { runs: 201, seconds: 2 }), workload: times };
}

/** A script with a statement for each row, as a dump has. */
export async function insertScript({ seed, precompiled }) {
  const { compile, connect } = await import('furlong');
  const literal = (value) => (typeof value === 'string' ? `'${value}'` : String(value ?? 'NULL'));
  let script = schemaSql;
  let rows = 0;
  for (const listener of generateData({ size: 100_000, seed }).listeners) {
    if (script.length >= SCRIPT_BYTES) break;
    script += `INSERT INTO listeners VALUES (${Object.values(listener).map(literal).join(', ')});\n`;
    rows++;
  }
  const connection = connect();
  const { ms } = await timed(() => (precompiled ? compile(script) : connection.exec(script)));
  if (!precompiled) assert.deepEqual(connection.execute('SELECT COUNT(*) FROM listeners').rows, [[rows]]);
  return { ms, rows, bytes: script.length };
}
