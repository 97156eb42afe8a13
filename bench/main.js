import { Command, InvalidArgumentError } from 'commander';
import { engines } from './engines/index.js';
import { createScratchFolder } from './harness/folders.js';
import { installPeers } from './harness/peers.js';
import { clearProgress } from './harness/progress.js';
import { writeToDocs } from './report/docs.js';
import { describeRun, toMarkdown } from './report/markdown.js';
import { suites } from './suites/index.js';
import { queries } from './workload/index.js';

function positiveInteger(text) {
  const value = Number(text);
  if (!Number.isSafeInteger(value) || value < 1) throw new InvalidArgumentError('It must be a whole number above 0.');
  return value;
}

/** The description and the parser of an option that picks some of `names`. They keep the order that they have there. */
function someOf(names) {
  const parse = (text) => {
    const chosen = text.split(',');
    const unknown = chosen.find((name) => !names.includes(name));
    if (unknown !== undefined) throw new InvalidArgumentError(`'${unknown}' is not one of ${names.join(', ')}.`);
    return names.filter((name) => chosen.includes(name));
  };
  return [`some of ${names.join(', ')}`, parse];
}

const program = new Command('npm run bench --')
  .description(
    'Measures Furlong beside other engines, which are installed on demand into $FURLONG_PEERS or bench/.cache.',
  )
  .option('--suites <names>', ...someOf(Object.keys(suites)))
  .option('--engines <names>', ...someOf(Object.keys(engines)))
  .option('--queries <names>', ...someOf(queries.map(({ name }) => name)))
  .option('--size <rows>', 'rows in the largest table', positiveInteger, 500_000)
  .option(
    '--point-rows <sizes>',
    'table sizes for point operations',
    (text) => text.split(',').map(positiveInteger),
    [100_000, 1_000_000],
  )
  .option('--seed <number>', 'chooses the data', positiveInteger, 1)
  .option('--runs <number>', 'warm runs of each query', positiveInteger, 11)
  .option('--timeout <seconds>', 'for one run of a query', positiveInteger, 10)
  .option('--write-docs', 'put the figures into docs/performance.md, and draw its chart')
  .addHelpText('after', '\nExample:\n  npm run bench -- --suites queries --engines duckdb,arrays --queries topN,like')
  .action(run);

async function run(flags) {
  const chosen = flags.engines ?? Object.keys(engines);
  const command = ['npm run bench', ...(program.rawArgs.length > 2 ? ['--'] : []), ...program.rawArgs.slice(2)].join(
    ' ',
  );
  const options = {
    ...flags,
    queries: queries.filter(({ name }) => flags.queries?.includes(name) ?? true),
    scratch: createScratchFolder(),
  };
  for (const name of flags.suites ?? Object.keys(suites)) {
    const suite = suites[name];
    const names = chosen.filter((engine) => suite.engines.includes(engine));
    if (names.length === 0 && !suite.runsAlone) {
      console.error(`Skipping ${name}, which measures only ${suite.engines.join(', ')}.`);
      continue;
    }
    installPeers(names.flatMap((engine) => engines[engine].peer ?? []));
    const { blocks, chart, failed } = await suite.run({ ...options, engines: names });
    const markdown = toMarkdown([...blocks, describeRun(command, names)]);
    clearProgress();
    console.log(`## ${suite.title}\n\n${markdown}\n`);
    if (flags.writeDocs) writeToDocs(name, markdown, chart);
    if (failed) process.exitCode = 1;
  }
}

// Exiting in order ends the child processes and removes the scratch folder.
process.once('SIGINT', () => process.exit(130)).once('SIGTERM', () => process.exit(143));
await program.parseAsync().catch((error) => {
  clearProgress();
  program.error(`error: ${error.message}`);
});
