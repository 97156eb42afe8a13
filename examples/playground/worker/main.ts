// The compiler and the user's code run here, where the page can stop them.
import { describePlan } from '../../../dist/lib/optimizer/index.js';
import type { NamedPlan, Reply, Request, Result } from '../protocol.js';
import { build } from './build.js';
import { loadData, readParameters } from './inputs.js';
import { loadGenerated } from './modules.js';
import { problemsOf } from './problems.js';
import { runStatement } from './run.js';
import { openSources, statisticsOf } from './sources.js';

const reply = (message: Reply): void => postMessage(message);

function answer(request: Request): Reply {
  const { texts } = request;
  const results: Result[] = [];
  let running;
  try {
    // The sizes of the tables shape the plan, and it takes a first build to know what the tables are.
    const draft = build(request);
    const data = loadData(texts.data);
    const sources = openSources(draft, data);
    const { code, types, statements, warnings } = build(request, statisticsOf(draft, sources));
    const estimates = statements.map(({ name, statement }) => ({ name, plan: describePlan(statement) }));
    reply({ kind: 'compiled', code, types, plans: estimates });

    const context = { request, data, sources, params: readParameters(texts.params), module: loadGenerated(code, data) };
    const plans: NamedPlan[] = [];
    for (const { name, statement } of statements) {
      running = statement.span;
      const { result, actualRows } = runStatement(name, statement, context);
      results.push(result);
      plans.push({ name, plan: describePlan(statement, actualRows) });
    }
    return { kind: 'finished', problems: warnings, results, plans };
  } catch (error) {
    const problems = problemsOf(error, texts, running);
    return { kind: 'finished', problems, results: results.length > 0 ? results : undefined };
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => reply(answer(data)));
reply({ kind: 'ready' });
