import { openEngine } from '../engines/index.js';
import { allocatedBytes, liveBytes, medianTime, timed } from '../harness/measure.js';
import { generateData } from '../workload/data.js';

let engine;
let runQuery;

/** Memory is read once the generated rows are garbage, unless the engine keeps them. */
export async function load({ engine: name, folder, size, seed }) {
  engine = await openEngine(name, folder);
  const before = liveBytes();
  const ms = await timeLoading(generateData({ size, seed }));
  await new Promise(setImmediate);
  const growth = liveBytes() - before;
  return { ms, bytes: (await engine.storedBytes?.()) ?? growth };
}

async function timeLoading(data) {
  return (await timed(() => engine.load(data))).ms;
}

export async function runCold(query) {
  const { value: rows, ms } = await timed(async () => {
    runQuery = await engine.prepare(query);
    return runQuery();
  });
  return { rows: engine.toPlain ? rows.map((row) => row.map(engine.toPlain)) : rows, ms };
}

export function runWarm(limits) {
  return medianTime(runQuery, limits);
}

export function measureAllocation() {
  return Math.min(allocatedBytes(runQuery), allocatedBytes(runQuery));
}
