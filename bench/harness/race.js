import { engines } from '../engines/index.js';
import { callOnce, Probe, Timeout } from './probe.js';
import { showProgress } from './progress.js';

/** How long warm runs of one query may keep starting. */
const WARM_SECONDS = 2;

/** Compiles Furlong's modules ahead of time, as a build would. The result tells an engine where they are. */
export async function prepareWorkload({ size, seed, scratch }, engineNames, queries) {
  showProgress(`Compiling the workload for ${size.toLocaleString('en-US')} rows`);
  const workload = { size, seed, folder: `${scratch}/${size}` };
  const names = engineNames.filter((name) => !engines[name].peer);
  if (names.length > 0) await callOnce('precompile', 'precompile', { ...workload, engineNames: names, queries });
  return workload;
}

/**
 * Runs queries on one engine. Each gets `{ rows, cold, warm }`, with `allocated` if asked for, or else
 * `{ failure, reason }`. After a failure the engine starts afresh.
 */
export async function runQueries(engine, workload, { queries, runs, timeout }, { allocation = false } = {}) {
  const outcomes = new Map();
  let probe;
  for (const [i, query] of queries.entries()) {
    try {
      if (!probe) {
        showProgress(`${engine}: loading`);
        probe = new Probe('queries', allocation ? ['--no-concurrent-array-buffer-sweeping'] : []);
        await probe.call('load', { engine, ...workload });
      }
      showProgress(`${engine}: ${query.name} (${i + 1}/${queries.length})`);
      const { rows, ms: cold } = await probe.call('runCold', query, timeout);
      const warm = await probe.call('runWarm', { runs, seconds: WARM_SECONDS }, WARM_SECONDS + 2 * timeout);
      const allocated = allocation ? await probe.call('measureAllocation') : undefined;
      outcomes.set(query.name, { rows, cold, warm, allocated });
    } catch (error) {
      const failure = error instanceof Timeout ? 'timeout' : 'error';
      outcomes.set(query.name, { failure, reason: error.message.split('\n')[0] });
      probe.stop();
      probe = undefined;
    }
  }
  probe?.stop();
  return outcomes;
}
