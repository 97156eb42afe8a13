// UNION, INTERSECT and EXCEPT. A run of unions becomes one flat UnionAll, and the other two become joins.
import { and, compare, ref } from '../../../codegen/ir/build.js';
import type { Column } from '../../../codegen/ir/expression.js';
import type { Plan, Relation, WindowCall } from '../../../codegen/ir/plan.js';
import type { QueryBody, SetOperation } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Ids } from '../../ids.js';
import type { BindContext } from '../context.js';
import type { Scope } from '../scope.js';
import { BIGINT, UNKNOWN } from '../types/index.js';
import { type SharedType, shareType } from './column-types.js';
import { unevenOperands } from './errors/index.js';
import { WHOLE_PARTITION } from './frames.js';
import { bindBody } from './query.js';
import {
  type BoundQuery,
  distinctRows,
  type ExpectedTypes,
  type Label,
  positionLabel,
  Projection,
  queryOf,
  requireOrderable,
} from './relations.js';

/** The leftmost operand, and the operations that apply to it in turn. A loop, since there may be thousands. */
export function unchain(syntax: QueryBody): Readonly<{ first: QueryBody; steps: readonly SetOperation[] }> {
  const steps: SetOperation[] = [];
  let first = syntax;
  for (; first.kind === 'SetOperation'; first = first.left) steps.push(first);
  return { first, steps: steps.reverse() };
}

export function bindSetOperation(syntax: SetOperation, scope: Scope, expectedTypes?: ExpectedTypes): BoundQuery {
  const { context } = scope;
  const isDerby = context.dialect === 'derby';
  const { first, steps } = unchain(syntax);
  const head = bindBody(first, scope, isDerby && first.kind === 'Select' ? undefined : expectedTypes);
  const hints = isDerby ? expectedTypes : head.columns.map(({ type }, i) => expectedTypes?.[i] ?? hintOf(type));

  // The operands of the unions so far. Only the first `distinct` of them lose their repeated rows.
  let operands = [head];
  let distinct = 0;
  const finishUnion = (): BoundQuery => {
    const rest = operands.slice(distinct);
    return unionAll(distinct > 0 ? [unionDistinct(operands.slice(0, distinct), context), ...rest] : rest, context);
  };
  for (const step of steps) {
    const right = bindBody(step.right, scope, isDerby && step.right.kind === 'Select' ? undefined : hints);
    requireWidth(right, head.columns.length, step);
    if (step.operator === 'UNION') {
      operands.push(right);
      if (!step.all) distinct = operands.length;
    } else {
      operands = [intersectOrExcept(step, finishUnion(), right, context)];
      distinct = 0;
    }
  }
  return finishUnion();
}

/** What a column says about a parameter in the same place of a later operand. */
function hintOf(type: SqlType): SqlType | undefined {
  return type === UNKNOWN || 'length' in type ? undefined : type;
}

export function requireWidth({ columns }: BoundQuery, width: number, { operator, right }: SetOperation): void {
  if (columns.length !== width) throw unevenOperands(operator, width, columns.length, right.span);
}

export function unionAll(operands: readonly BoundQuery[], context: BindContext): BoundQuery {
  if (operands.length === 1) return operands[0];
  const { labels, inputs } = align(operands, 'UNION', context);
  const columns = inputs[0].columns.map(({ name, type }, i) =>
    context.ids.column(
      name,
      type,
      inputs.some((input) => input.columns[i].nullable),
    ),
  );
  return queryOf({ plan: { kind: 'UnionAll', inputs, columns }, columns }, labels);
}

function unionDistinct(operands: readonly BoundQuery[], context: BindContext): BoundQuery {
  const { plan, columns } = unionAll(operands, context);
  for (const { type, span } of columns) requireOrderable(type, 'UNION', span, context);
  return queryOf(distinctRows({ plan, columns: columns.map(({ column }) => column) }, context.ids), columns);
}

function intersectOrExcept(
  syntax: SetOperation,
  first: BoundQuery,
  second: BoundQuery,
  context: BindContext,
): BoundQuery {
  const { operator, all, span } = syntax;
  const { ids } = context;
  const { labels, inputs } = align([first, second], operator, context);
  inputs[0].columns.forEach(({ type }, i) => requireOrderable(type, operator, labels[i].span, context));
  const [left, right] = all
    ? inputs.map((input) => numberRepeats(input, ids))
    : [distinctRows(inputs[0], ids), inputs[1]];
  const on = and(
    left.columns.map((column, i) => {
      const other = right.columns[i];
      return compare(column.nullable || other.nullable ? 'same' : '=', ref(column), ref(other));
    }),
  );
  const type = operator === 'INTERSECT' ? 'semi' : 'anti';
  const plan: Plan = { kind: 'Join', type, left: left.plan, right: right.plan, on, span };
  return queryOf({ plan, columns: left.columns }, labels);
}

/** Numbers the copies of each row, so that the nth on one side meets only the nth on the other. */
function numberRepeats({ plan, columns }: Relation, ids: Ids): Relation {
  const column = ids.column('copy', BIGINT, false);
  const call: WindowCall = { column, function: 'ROW_NUMBER', args: [], frame: WHOLE_PARTITION };
  const partitionBy = columns.map((key) => ref(key));
  return {
    plan: { kind: 'Window', input: plan, partitionBy, orderBy: [], calls: [call] },
    columns: [...columns, column],
  };
}

/** Converts the operands to the types that they share, and names the result's columns. */
function align(
  operands: readonly BoundQuery[],
  operator: string,
  { dialect, ids }: BindContext,
): Readonly<{ labels: readonly Label[]; inputs: readonly Relation[] }> {
  const places = operands[0].columns.map((_, i) => operands.map(({ columns }) => columns[i]));
  const types = places.map((parts) => shareType(parts, operator, dialect));
  const labels = places.map(([first, ...others], i) => {
    if (others.every(({ name, numbered }) => name === first.name && !numbered)) return first;
    return dialect === 'derby' ? positionLabel(i, first.span) : { ...first, numbered: true };
  });
  return { labels, inputs: operands.map((operand, place) => converted(operand, types, place, ids)) };
}

export function converted(
  { plan, columns }: BoundQuery,
  types: readonly SharedType[],
  place: number,
  ids: Ids,
): Relation {
  const projection = new Projection(ids);
  const results = columns.map(({ column }, i): Column => {
    const plain = ref(column);
    const value = types[i].convert(plain, place);
    return value === plain ? column : projection.add(column.name, value);
  });
  return { plan: projection.over(plan), columns: results };
}
