import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { median } from '../harness/measure.js';
import { requirePeer } from '../harness/peers.js';
import { accounts } from '../workload/index.js';
import { createRandom, scatter } from '../workload/random.js';

const ROUNDS = 15;
const MAX_CALLS_PER_ROUND = 10_000;

const drivers = {
  async tables(file) {
    const { createDatabase, insert, lookup, remove } = await import(pathToFileURL(file));
    const db = createDatabase();
    return {
      insert: (values) => insert.run(db, values).changes,
      lookup: (id) => lookup.get(db, [id]),
      remove: (id) => remove.run(db, [id]).changes,
    };
  },
  sqlite() {
    const Database = requirePeer('better-sqlite3');
    const db = new Database(':memory:').exec(accounts.schema);
    const [insert, lookup, remove] = [accounts.insert, accounts.lookup, accounts.remove].map((sql) => db.prepare(sql));
    return {
      insert: (values) => insert.run(values).changes,
      lookup: (id) => lookup.get(id),
      remove: (id) => remove.run(id).changes,
    };
  },
};

export async function precompile(file) {
  const { compile } = await import('furlong');
  const { schema, ...statements } = accounts;
  const named = Object.entries(statements).map(([name, sql]) => `-- name: ${name}\n${sql};`);
  writeFileSync(file, compile([`${schema};`, ...named].join('\n')).code);
}

/** Nanoseconds per call. Each round adds new rows, reads random ones and deletes random ones, so the size holds. */
export async function measure({ engine, file, rows, seed }) {
  const { insert, lookup, remove } = await drivers[engine](file);
  const random = createRandom(seed);
  const calls = Math.min(MAX_CALLS_PER_ROUND, Math.ceil(rows / 10));
  const present = [];
  let made = 0;
  const newAccount = () => {
    const id = scatter(made++);
    present.push(id);
    return [id, `user${id}@mail.example`, id / 128, id % 100];
  };
  const takeKey = () => {
    const at = random.below(present.length);
    const id = present[at];
    present[at] = present.at(-1);
    present.pop();
    return id;
  };
  for (let i = 0; i < rows; i++) insert(newAccount());

  const times = { insert: [], lookup: [], remove: [] };
  const round = (name, makeArgument, succeeds) => {
    const inputs = Array.from({ length: calls }, makeArgument);
    let successes = 0;
    const start = performance.now();
    for (const input of inputs) if (succeeds(input)) successes++;
    times[name].push(((performance.now() - start) * 1e6) / calls);
    assert.equal(successes, calls, `${engine}: ${calls - successes} calls of ${name} gave a wrong result`);
  };
  const anyKey = () => random.pick(present);
  const inserts = (values) => insert(values) === 1;
  const finds = (id) => lookup(id)?.balance === id / 128;
  const removes = (id) => remove(id) === 1;
  for (let i = 0; i < ROUNDS; i++) {
    round('insert', newAccount, inserts);
    round('lookup', anyKey, finds);
    round('remove', takeKey, removes);
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}
