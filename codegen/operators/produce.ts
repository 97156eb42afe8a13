// Operators push rows. Each emits its own loops and tests, and calls its consumer for the code that handles a row.
import type { Expression, Statement } from 'estree';
import { unreachable } from '../../runtime/unreachable.js';
import { arrayOf, identifier, statements, type Block } from '../builder/index.js';
import type { Column } from '../ir/expression.js';
import type { Plan } from '../ir/plan.js';
import { demandOf, withoutUnneeded } from './pipelines/demand.js';
import { produceAggregate } from './grouping/aggregate.js';
import { offerJoinTable, produceHashJoin } from './joins/hash-join.js';
import { produceLookup } from './joins/lookup.js';
import { produceJoin } from './joins/nested-loop.js';
import { produceLimit } from './ordering/limit.js';
import { produceProject } from './project.js';
import { produceRecursion } from './recursion.js';
import { produceRestrict } from './restrict.js';
import { produceRoutineScan } from './routine-scan.js';
import { neededColumns, SCOPE, type Consumer, type Scope } from './pipelines/scope.js';
import { offerSharedRows, produceSharedScan } from './shared.js';
import { produceSort } from './ordering/sort.js';
import { withTables } from './tables/open-tables.js';
import { produceScan } from './tables/scan.js';
import { produceUnionAll } from './union-all.js';
import { produceUnnest } from './unnest.js';
import { produceValues } from './values.js';
import { produceWindow } from './ordering/window.js';

/** Emits the whole of a plan. The consumer may use `columns`, and may be called for more than one place in the code. */
export function forEachRow(
  plan: Plan,
  columns: readonly Column[],
  block: Block,
  consume: Consumer,
  afterOpening: readonly Statement[] = [],
): void {
  const run = (setup: Block): void => {
    const scope = setup.keep<Scope>(SCOPE, { setup, parent: block.recall(SCOPE), ...demandOf(plan, columns) });
    for (const node of scope.needs.keys()) {
      if (node.kind === 'HashJoin') offerJoinTable(node, setup);
      if (node.kind === 'With') offerSharedRows(node, setup);
    }
    const pipeline = setup.child();
    produce(plan, pipeline, consume);
    setup.add(pipeline.statements);
  };
  const setup = block.execution ? block.child() : block.childExecution();
  if (block.execution) run(setup);
  else block.add(withTables(setup, run));
  block.add(afterOpening);
  block.add(setup.statements);
}

export function pushTo(rows: Expression, columns: readonly Column[], nullable: boolean[] = []): Consumer {
  return (row) => {
    const operands = columns.map((column) => row.column(column));
    operands.forEach((operand, i) => (nullable[i] ||= operand.nullable));
    row.emit`${rows}.push(${arrayOf(operands.map(({ code }) => code))});`;
  };
}

/** Emits a node of the current scope. */
export function produce(plan: Plan, block: Block, consume: Consumer): void {
  const { rowCounts } = block.module.options;
  if (!rowCounts) return dispatch(plan, block, consume);
  if (!rowCounts.includes(plan)) rowCounts.push(plan);
  dispatch(plan, block, (row) => {
    row.add(statements`${identifier('rowCounts')}[${rowCounts.indexOf(plan)}]++;`);
    consume(row);
  });
}

function dispatch(plan: Plan, block: Block, consume: Consumer): void {
  const needed = neededColumns(plan, block);
  switch (plan.kind) {
    case 'Scan':
      return produceScan(plan, needed, block, consume);
    case 'Values':
      return produceValues(plan, block, consume);
    case 'Restrict':
      return produceRestrict(plan, block, consume);
    case 'Project':
      return produceProject(withoutUnneeded(plan, needed), block, consume);
    case 'Join':
      return produceJoin(plan, needed, block, consume);
    case 'HashJoin':
      return produceHashJoin(plan, needed, block, consume);
    case 'Lookup':
      return produceLookup(plan, needed, block, consume);
    case 'Aggregate':
      return produceAggregate(withoutUnneeded(plan, needed), block, consume);
    case 'Window':
      return produceWindow(withoutUnneeded(plan, needed), needed, block, consume);
    case 'Sort':
      return produceSort(plan, needed, block, consume);
    case 'Limit':
      return produceLimit(plan, block, consume);
    case 'UnionAll':
      return produceUnionAll(plan, needed, block, consume);
    case 'With':
      return produce(plan.input, block, consume);
    case 'SharedScan':
      return produceSharedScan(plan, block, consume);
    case 'Recursion':
      return produceRecursion(plan, block, consume);
    case 'Unnest':
      return produceUnnest(plan, block, consume);
    case 'RoutineScan':
      return produceRoutineScan(plan, block, consume);
    default:
      return unreachable(plan);
  }
}
