import type { Expression, Identifier } from 'estree';
import { type Block, js, type ModuleBuilder } from '../builder/index.js';
import { generateCondition } from '../expressions/index.js';
import type { Expr } from '../ir/expression.js';
import { ONE_ROW, type TriggerInfo } from '../ir/write.js';
import { forEachRow } from '../operators/index.js';
import type { NamedChange } from './changes.js';
import { generateModification, openTarget } from './modification.js';
import { bindRow } from './rows.js';

export function defineTrigger(
  module: ModuleBuilder,
  name: Identifier,
  trigger: TriggerInfo,
  changes: readonly NamedChange[],
): void {
  const options = { comment: `Trigger ${trigger.name} on ${trigger.table.label}.`, extra: ['oldRows', 'newRows'] };
  module.defineFunction(name, options, (block, [oldRows, newRows]) => {
    if (trigger.forEach === 'STATEMENT') {
      if (trigger.oldTable !== undefined) block.bindRelation(trigger.oldTable, oldRows);
      if (trigger.newTable !== undefined) block.bindRelation(trigger.newTable, newRows);
      fire(trigger, changes, block);
      return;
    }
    const i = block.name('i');
    const body = block.child();
    bindRow(body, trigger.oldRow, js`${oldRows}[${i}]`);
    bindRow(body, trigger.newRow, js`${newRows}[${i}]`);
    fire(trigger, changes, body);
    block.emit`for (let ${i} = 0; ${i} < ${trigger.event === 'DELETE' ? oldRows : newRows}.length; ${i}++) { ${body} }`;
  });
}

function fire({ when, action }: TriggerInfo, changes: readonly NamedChange[], block: Block): void {
  const test = when && testCondition(when, block);
  const body = test ? block.child() : block;
  if (action.kind === 'Modification') {
    generateModification({ modification: action, table: openTarget(action.table, body), changes }, body);
  } else {
    const { plan, columns } = action.source;
    forEachRow(plan, columns, body, (row) => {
      for (const column of columns) row.column(column);
    });
  }
  if (test) block.emit`if (${test}) { ${body} }`;
}

/** WHEN runs as a plan of its own, since it may read tables that the last firing changed. */
function testCondition(when: Expr, block: Block): Expression {
  const fires = block.variable('fires');
  forEachRow(ONE_ROW.plan, [], block, (row) => row.emit`${fires} = ${generateCondition(when, row)};`);
  return fires;
}
