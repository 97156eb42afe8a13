import { engines } from '../engines/index.js';
import { callOnce } from '../harness/probe.js';
import { showProgress } from '../harness/progress.js';
import { count, figure } from '../report/figures.js';

const OPERATIONS = { insert: 'Insert', lookup: 'Lookup by key', remove: 'Delete by key' };

export const points = {
  title: 'Point operations',
  engines: ['sqlite', 'tables'],
  async run({ engines: names, pointRows, scratch, seed }) {
    const file = `${scratch}/accounts.js`;
    await callOnce('points', 'precompile', file);
    const hasRatio = names.length === 2;
    const lines = [];
    for (const rows of pointRows) {
      const results = [];
      for (const engine of names) {
        showProgress(`${engine}: point operations on ${count(rows)} rows`);
        results.push(await callOnce('points', 'measure', { engine, file, rows, seed }));
      }
      for (const [operation, label] of Object.entries(OPERATIONS)) {
        const times = results.map((result) => result[operation]);
        lines.push([label, count(rows), ...times.map(figure), ...(hasRatio ? [figure(times[1] / times[0])] : [])]);
      }
    }
    const head = ['Operation', 'Rows', ...names.map((name) => engines[name].label), ...(hasRatio ? ['Ratio'] : [])];
    return { blocks: ['Nanoseconds per call:', { head, rows: lines }] };
  },
};
