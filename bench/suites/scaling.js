import { engines } from '../engines/index.js';
import { prepareWorkload, runQueries } from '../harness/race.js';
import { count, figure } from '../report/figures.js';

export const scaling = {
  title: 'Scaling',
  engines: ['arrays', 'columns'],
  async run(options) {
    const smallSize = Math.ceil(options.size / 5);
    const sizes = [smallSize, smallSize * 10];
    const results = new Map(options.engines.map((name) => [name, []]));
    for (const size of sizes) {
      const workload = await prepareWorkload({ ...options, size }, options.engines, options.queries);
      for (const [name, runs] of results) runs.push(await runQueries(name, workload, options, { allocation: true }));
    }
    return {
      blocks: [...results].flatMap(([name, [small, large]]) => [
        `${engines[name].label}, from ${count(sizes[0])} to ${count(sizes[1])} plays:`,
        {
          head: ['Query', 'ms, small', 'ms, large', 'Growth', 'KB, small', 'KB, large', 'Growth'],
          rows: options.queries.map((query) => [query.name, ...cellsOf(small.get(query.name), large.get(query.name))]),
        },
      ]),
      failed: [...results.values()].flat().some((outcomes) => [...outcomes.values()].some(({ failure }) => failure)),
    };
  },
};

function cellsOf(small, large) {
  const failure = small.failure ?? large.failure;
  if (failure) return Array(6).fill(failure);
  const growth = (from, to) => [from, to, to / from].map(figure);
  return [...growth(small.warm, large.warm), ...growth(small.allocated / 1000, large.allocated / 1000)];
}
