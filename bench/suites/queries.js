import { engines } from '../engines/index.js';
import { findDifference } from '../harness/answers.js';
import { geometricMean } from '../harness/measure.js';
import { prepareWorkload, runQueries } from '../harness/race.js';
import { drawChart } from '../report/chart.js';
import { count, figure } from '../report/figures.js';
import { tableSizes } from '../workload/data.js';

export const queries = {
  title: 'Queries',
  engines: Object.keys(engines),
  async run(options) {
    const workload = await prepareWorkload(options, options.engines, options.queries);
    const answers = new Map();
    const results = [];
    for (const name of options.engines) {
      const outcomes = await runQueries(name, workload, options);
      results.push({ name, ...engines[name], outcomes: checkAnswers(outcomes, engines[name].label, answers) });
    }
    const [baseline] = results;
    const series = results.map((result) => ({
      ...result,
      warm: ratiosOf(result, baseline, 'warm'),
      cold: ratiosOf(result, baseline, 'cold'),
    }));
    const rows = Object.values(tableSizes(options.size)).reduce((sum, size) => sum + size);
    const failures = results.flatMap(failuresOf);
    return {
      blocks: [
        `${count(rows)} rows, seed ${options.seed}. Time relative to ${baseline.label}; lower is faster. ` +
          `Answers were checked against: ${[...new Set([...answers.values()].map(({ label }) => label))].join(', ')}.`,
        summaryOf(series),
        'Warm, in milliseconds:',
        timesOf(results, options.queries, 'warm'),
        'Cold, in milliseconds:',
        timesOf(results, options.queries, 'cold'),
        ...lossesOf(results, options.queries),
        ...(failures.length > 0 ? ['Without a time:', failures.join('\n')] : []),
      ],
      chart: drawChart(series, options.queries, baseline.label),
      failed: results.some((result) => !result.peer && failuresOf(result).length > 0),
    };
  },
};

/** The first answer to a query is the one that later engines are held to. */
function checkAnswers(outcomes, label, answers) {
  const check = (name, { rows, ...outcome }) => {
    if (outcome.failure) return outcome;
    if (!answers.has(name)) answers.set(name, { label, rows });
    const reason = findDifference(rows, answers.get(name).rows);
    return reason ? { failure: 'differs', reason } : outcome;
  };
  return new Map([...outcomes].map(([name, outcome]) => [name, check(name, outcome)]));
}

/** Only for the queries that both got right. */
function ratiosOf({ outcomes }, baseline, phase) {
  const byQuery = new Map(
    [...outcomes]
      .map(([name, outcome]) => [name, outcome[phase] / baseline.outcomes.get(name)[phase]])
      .filter(([, ratio]) => Number.isFinite(ratio)),
  );
  return { byQuery, mean: geometricMean([...byQuery.values()]) };
}

function summaryOf(series) {
  return {
    head: ['Engine', 'Right', 'Warm, geometric mean', 'Cold, geometric mean', 'Warm, best', 'Warm, worst'],
    rows: series.map(({ label, outcomes, warm, cold }) => [
      label,
      `${[...outcomes.values()].filter(({ failure }) => !failure).length} of ${outcomes.size}`,
      ...[warm.mean, cold.mean, Math.min(...warm.byQuery.values()), Math.max(...warm.byQuery.values())].map(figure),
    ]),
  };
}

function timesOf(results, queries, phase) {
  const cell = (outcome) => outcome.failure ?? figure(outcome[phase]);
  return {
    head: ['Query', ...results.map(({ label }) => label)],
    rows: queries.map(({ name }) => [name, ...results.map(({ outcomes }) => cell(outcomes.get(name)))]),
  };
}

function lossesOf(results, queries) {
  const peers = results.filter(({ peer }) => peer);
  const lines = results
    .filter(({ peer }) => !peer)
    .flatMap(({ label, outcomes }) => {
      const losses = queries.flatMap(({ name }) => {
        const timeOf = (peer) => peer.outcomes.get(name).warm ?? Infinity;
        const [best] = peers.toSorted((a, b) => timeOf(a) - timeOf(b));
        const ratio = best && outcomes.get(name).warm / timeOf(best);
        return ratio > 1 ? [{ ratio, text: `${name} (${figure(ratio)} × ${best.label})` }] : [];
      });
      const worstFirst = losses.toSorted((a, b) => b.ratio - a.ratio).map(({ text }) => text);
      return losses.length > 0 ? [`- ${label}: ${worstFirst.join(', ')}.`] : [];
    });
  return lines.length > 0 ? ['Where Furlong is slower than the fastest peer, warm:', lines.join('\n')] : [];
}

function failuresOf({ label, outcomes }) {
  return [...outcomes]
    .filter(([, { failure }]) => failure)
    .map(([name, { failure, reason }]) => `- ${label}, ${name} (${failure}): \`${reason.replaceAll('`', "'")}\``);
}
