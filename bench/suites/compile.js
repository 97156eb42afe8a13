import { callOnce } from '../harness/probe.js';
import { showProgress } from '../harness/progress.js';
import { count, figure } from '../report/figures.js';

export const compile = {
  title: 'Compile time',
  engines: [],
  runsAlone: true,
  async run({ queries, seed }) {
    showProgress('Compiling queries');
    const first = await callOnce('compile', 'firstCompile');
    const { small, workload } = await callOnce('compile', 'warmCompiles', queries);
    showProgress('Compiling a script of INSERTs');
    const executed = await callOnce('compile', 'insertScript', { seed, precompiled: false });
    const compiled = await callOnce('compile', 'insertScript', { seed, precompiled: true });
    const script = `${figure(executed.bytes / 1000)} KB script of ${count(executed.rows)} INSERTs`;
    const slowest = Math.max(...workload);
    const times = [
      ['A lookup by key, warm', small],
      [`The workload's ${queries.length} queries, warm, mean`, workload.reduce((a, b) => a + b) / workload.length],
      [`The slowest of them (${queries[workload.indexOf(slowest)].name})`, slowest],
      ['Importing the compiler and compiling the lookup, in a new process', first],
      [`Running a ${script} with \`exec\`, in a new process`, executed.ms],
      ['Compiling that script to a module, in a new process', compiled.ms],
    ];
    return { blocks: [{ head: ['Work', 'ms'], rows: times.map(([label, ms]) => [label, figure(ms)]) }] };
  },
};
