import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import type { BoundStatement } from '../../../codegen/ir/statement.js';
import { childrenOf, inputsOf } from '../../../codegen/ir/traverse.js';
import type { Modification, TriggerInfo, Write } from '../../../codegen/ir/write.js';
import { subqueryPlansOf } from '../walk.js';
import type { ActualRows, PlanDescription } from './description.js';
import { printExpression } from './expression.js';
import { Labels, spelling } from './labels.js';
import { printCall, printOperator } from './operator.js';

/** A longer label would make the lines that use it hard to read. */
const LONGEST_LABEL = 60;

type Describe = (plan: Plan) => PlanDescription;

export function describeStatement({ body, parameters }: BoundStatement, actualRows?: ActualRows): PlanDescription {
  const describe: Describe = (plan) => {
    const labels = new Labels([plan], parameters);
    labelComputedColumns(plan, labels);
    return describeNode(plan, labels, actualRows);
  };
  return body.kind === 'Query' ? describe(body.plan) : describeWrite(body, describe);
}

function labelComputedColumns(node: Plan | Expr, labels: Labels): void {
  for (const child of childrenOf(node)) labelComputedColumns(child, labels);
  const label = (column: Column, text: string): void => {
    if (text.length <= LONGEST_LABEL) labels.rename(column, text);
  };
  if (node.kind === 'Aggregate') {
    for (const { column, value } of node.keys) label(column, printExpression(value, labels));
    for (const call of node.aggregates) label(call.column, printCall(call, labels));
  }
  if (node.kind === 'Window') for (const call of node.calls) label(call.column, printCall(call, labels));
  if (node.kind !== 'Project') return;
  for (const { column, value } of node.computed) {
    if (value.kind === 'ColumnRef') label(column, labels.column(value.column));
    else if (/^\d*$/.test(column.name)) label(column, `column${column.name}`);
  }
}

function describeNode(plan: Plan, labels: Labels, actualRows?: ActualRows): PlanDescription {
  const [operator, detail] = printOperator(plan, labels);
  const subqueries = subqueryPlansOf(plan);
  const children = [...rolesOf(plan), ...subqueries.map((input) => ({ input, role: labels.subquery(input) }))];
  const actual = actualRows?.get(plan);
  return {
    operator,
    detail,
    ...(plan.rows !== undefined && { estimatedRows: plan.rows > 0 ? Math.max(1, Math.round(plan.rows)) : 0 }),
    ...(actual !== undefined && { actualRows: actual }),
    children: children.map(({ input, role }) => ({
      ...(role && { role }),
      ...describeNode(input, labels, actualRows),
    })),
  };
}

function rolesOf(plan: Plan): { input: Plan; role?: string }[] {
  const roles: string[] = [];
  if (plan.kind === 'HashJoin') roles.push(...(plan.build === 'left' ? ['build', 'probe'] : ['probe', 'build']));
  if (plan.kind === 'Join') roles.push('outer', 'inner');
  if (plan.kind === 'With') roles.push('definition');
  if (plan.kind === 'Recursion') roles.push('anchor', 'step');
  return inputsOf(plan).map((input, i) => ({ input, role: roles.at(i) }));
}

function describeWrite({ modification, changes, triggers }: Write, describe: Describe): PlanDescription {
  if (modification.kind === 'ConstraintModes') return { operator: 'Set constraints', detail: '', children: [] };
  const root = describeModification(modification, describe);
  const actions = changes
    .flatMap(({ referrers }) => referrers)
    .filter(({ action }) => action === 'CASCADE' || action === 'SET');
  const cascades = actions.map(({ foreignKey: { name, child }, action }) => ({
    role: `foreign key ${spelling(name)}`,
    operator: action === 'CASCADE' ? 'Cascade' : 'Update',
    detail: `${child.table.label} using index ${spelling(child.table.indexes[child.index].name)}`,
    children: [],
  }));
  return { ...root, children: [...root.children, ...cascades, ...triggers.map((t) => describeTrigger(t, describe))] };
}

function describeModification({ verb, table, source }: Modification, describe: Describe): PlanDescription {
  return { operator: verb[0] + verb.slice(1).toLowerCase(), detail: table.label, children: [describe(source.plan)] };
}

function describeTrigger({ name, action }: TriggerInfo, describe: Describe): PlanDescription {
  const body = action.kind === 'Modification' ? describeModification(action, describe) : describe(action.source.plan);
  return { role: `trigger ${spelling(name)}`, ...body };
}
