import type { Expression } from 'estree';
import { breakTo, js, type Block } from '../builder/index.js';
import { generateExpression } from '../expressions/index.js';
import type { Expr } from '../ir/expression.js';
import type { Limit } from '../ir/plan.js';
import { singleRow } from './loops.js';
import { produce } from './produce.js';
import type { Consumer } from './scope.js';

export function produceLimit({ input, offset, count }: Limit, block: Block, consume: Consumer): void {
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

/** A BIGINT as a number. */
export function rowCount(count: Expr, block: Block, ifNull: Expression): Expression {
  const { code, nullable } = generateExpression(count, block);
  if (code.type === 'Literal' && typeof code.value === 'number') return code;
  return nullable ? js`Number(${code} ?? ${ifNull})` : js`Number(${code})`;
}
