import { engines } from '../engines/index.js';
import { callOnce } from '../harness/probe.js';
import { showProgress } from '../harness/progress.js';
import { prepareWorkload } from '../harness/race.js';
import { count, figure } from '../report/figures.js';

export const load = {
  title: 'Load time and memory',
  engines: Object.keys(engines).filter((name) => name !== 'no-stats'),
  async run(options) {
    const workload = await prepareWorkload(options, options.engines, []);
    const rows = [];
    for (const engine of options.engines) {
      showProgress(`${engine}: loading`);
      const { ms, bytes } = await callOnce('queries', 'load', { engine, ...workload });
      rows.push([engines[engine].label, figure(ms), figure(bytes / 1e6)]);
    }
    return { blocks: [`The workload with ${count(options.size)} plays:`, { head: ['Engine', 'ms', 'MB'], rows }] };
  },
};
