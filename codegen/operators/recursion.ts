import type { Expression } from 'estree';
import { js, literal, located, type Block } from '../builder/index.js';
import { ref } from '../ir/build.js';
import type { Recursion, Relation } from '../ir/plan.js';
import { describePipeline } from './pipelines/describe.js';
import { DistinctSet } from './grouping/distinct-set.js';
import { forEachTuple } from './pipelines/loops.js';
import { forEachRow, pushTo } from './produce.js';
import { scopeOf, type Consumer } from './pipelines/scope.js';

/** Each round is yielded before the next is computed, so that a LIMIT can end a recursion that never would. */
export function produceRecursion(plan: Recursion, block: Block, consume: Consumer): void {
  const { id, name, columns, limit } = plan;
  const seen = plan.distinct
    ? new DistinctSet(
        scopeOf(block).setup,
        columns.map((column) => ref(column)),
      )
    : undefined;
  const computeRound = (at: Block, verb: string, relation: Relation): Expression =>
    at.call(`${verb} ${name}`, describePipeline(relation.plan, `${verb} ${name}`), (body) => {
      const rows = body.declare('rows', js`[]`);
      forEachRow(relation.plan, relation.columns, body, (row) => {
        columns.forEach((column, i) =>
          row.bind(column, { code: row.column(relation.columns[i]).code, nullable: column.nullable }),
        );
        seen?.skipRepeat(row);
        pushTo(rows, columns)(row);
      });
      return rows;
    });

  const latest = block.variable(name, computeRound(block, 'start', plan.anchor));
  const round = block.name('round');
  const body = block.child();
  body.emit`if (${round} > ${limit}) ${located(js`${block.runtime('runawayRecursion')}(${literal(name)}, ${limit})`, plan.span)};`;
  forEachTuple(body, latest, columns, consume);
  // A block apart from the consumer's, which may hold another copy of this recursion.
  const step = body.child();
  step.bindRelation(id, latest);
  body.emit`${latest} = ${computeRound(step, 'extend', plan.step)};`;
  block.emit`for (let ${round} = 0; ${latest}.length > 0; ${round}++) { ${body} }`;
}
