import type { Expression } from 'estree';
import { breakTo, js, type Block } from '../../builder/index.js';
import { generateExpression } from '../../expressions/index.js';
import type { Expr } from '../../ir/expression.js';
import type { Limit, Plan } from '../../ir/plan.js';
import { singleRow } from '../pipelines/loops.js';
import { produce } from '../produce.js';
import type { Consumer } from '../pipelines/scope.js';

export function produceLimit({ input, offset, count }: Limit, block: Block, consume: Consumer): void {
  if (!offset && count && keepsOnly(input, count)) return produce(input, block, consume);
  const toSkip = offset && block.variable('toSkip', rowCount(offset, block, js`0`));
  const wanted = count && block.variable('wanted', rowCount(count, block, js`Infinity`));
  const label = block.label('limit');
  const loops = block.child();
  produce(input, loops, (row) => {
    if (toSkip) row.skipUnless(js`${toSkip}-- <= 0`);
    if (!wanted) return consume(row);
    singleRow(row, consume);
    row.emit`if (--${wanted} === 0) ${breakTo(label)};`;
  });
  if (wanted) block.emit`${label}: if (${wanted} > 0) { ${loops} }`;
  else block.add(loops.statements);
}

/** Whether a sort below has already kept no more than `count` rows. */
function keepsOnly(plan: Plan, count: Expr): boolean {
  if (plan.kind === 'Project') return keepsOnly(plan.input, count);
  if (plan.kind !== 'Sort' || plan.keys.length === 0 || !plan.top) return false;
  return (
    plan.top === count || (plan.top.kind === 'Constant' && count.kind === 'Constant' && plan.top.value === count.value)
  );
}

/** A BIGINT as a number. */
export function rowCount(count: Expr, block: Block, ifNull: Expression): Expression {
  const { code, nullable } = generateExpression(count, block);
  if (code.type === 'Literal' && typeof code.value === 'number') return code;
  return nullable ? js`Number(${code} ?? ${ifNull})` : js`Number(${code})`;
}
