import type { Expression } from 'estree';
import type { ModuleBuilder } from '../../codegen/builder/index.js';
import type { Plan } from '../../codegen/ir/plan.js';
import type { BoundStatement } from '../../codegen/ir/statement.js';
import { generateScript } from '../../codegen/module.js';
import type { AnyActivation } from '../../runtime/activation/activation.js';
import * as runtime from '../../runtime/index.js';
import type { Host } from './host.js';
import type { SessionSettings } from './session.js';

function evaluate(script: string, host: Host, rowCounts?: Float64Array): AnyActivation {
  return new Function('runtime', 'rowCounts', 'host', script)(runtime, rowCounts, host) as AnyActivation;
}

export function load(statement: BoundStatement, { exactNumbers, host }: SessionSettings): AnyActivation {
  return evaluate(generateScript(statement, { exactNumbers }), host);
}

/** The value of some other generated expression. */
export function loadValue(generate: (module: ModuleBuilder) => Expression, settings: SessionSettings): unknown {
  return evaluate(generateScript(generate, { exactNumbers: settings.exactNumbers }), settings.host);
}

/** An activation that counts the rows of each plan node as it runs. */
export function loadCounting(
  statement: BoundStatement,
  { exactNumbers, host }: SessionSettings,
): Readonly<{ activation: AnyActivation; counts(): Map<Plan, number> }> {
  const nodes: Plan[] = [];
  const script = generateScript(statement, { exactNumbers, rowCounts: nodes });
  const rowCounts = new Float64Array(nodes.length);
  const counts = (): Map<Plan, number> =>
    nodes.reduce(
      (totals, node, i) => totals.set(node, (totals.get(node) ?? 0) + rowCounts[i]),
      new Map<Plan, number>(),
    );
  return { activation: evaluate(script, host, rowCounts), counts };
}
