import type { Expression } from 'estree';
import { data, js, type ModuleBuilder } from './builder/index.js';
import type { Plan } from './ir/plan.js';
import type { ParameterInfo, Updatable } from './ir/statement.js';
import { mapInputs } from './ir/traverse.js';
import { forEachRow } from './operators/index.js';

/** What a positioned UPDATE or DELETE needs to know of a FOR UPDATE query. */
export function generateUpdatable(
  module: ModuleBuilder,
  { table, fields }: Updatable,
  plan: Plan,
  parameters: readonly ParameterInfo[],
): Expression {
  const matches = module.name(`matches ${table.label}`);
  const comment = "Tells whether a cursor's row still passes its WHERE clause after an update.";
  module.defineFunction(matches, { parameters, comment }, (block) => {
    forEachRow(withoutLimit(plan), [], block, (row) => row.emit`return true;`);
  });
  return js`{ table: ${module.table(table)}, fields: ${data(fields)}, matches: ${matches} }`;
}

function withoutLimit(plan: Plan): Plan {
  return plan.kind === 'Limit' ? withoutLimit(plan.input) : mapInputs(plan, withoutLimit);
}
