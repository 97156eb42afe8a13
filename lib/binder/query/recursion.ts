// WITH RECURSIVE: a union of operands that start the table, and of operands that read its last round.
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import type { CommonTable, QueryBody } from '../../../grammar/index.js';
import { isText, sameType } from '../../../runtime/values/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Scope } from '../scope.js';
import { findNodes } from '../syntax-search.js';
import { arrayOf, coerce, decimal, MAX_PRECISION, TEXT, UNKNOWN } from '../types/index.js';
import { shareType } from './column-types.js';
import { bindWith, sharedScan, withCommonTable } from './common-tables.js';
import { renameColumns } from './correlation.js';
import { malformedRecursion, recursionTooDeep, unsettledRecursion } from './errors/index.js';
import { sortResults } from './order-by.js';
import { bindBody } from './query.js';
import { type BoundQuery, type OutputColumn, queryOf, requireOrderable } from './relations.js';
import { planLimit } from './row-counts.js';
import { converted, requireWidth, unchain, unionAll } from './set-operations.js';

/** Each level binds the ones inside it several times. */
const MAX_NESTING = 6;
/** A DECIMAL that gains fraction digits in every round keeps this many. */
const GROWING_SCALE = 10;

type Shape = Omit<OutputColumn, 'column'>;

export function isSelfReferring(syntax: QueryBody, { name }: CommonTable): boolean {
  return findNodes(syntax, 'NamedTable').some((table) => !table.name.schema && table.name.name.name === name.name);
}

export function bindRecursive(table: CommonTable, outer: Scope): BoundQuery {
  const { query } = table;
  if (findNodes(query, 'Query').filter((inner) => inner.with?.recursive).length >= MAX_NESTING) {
    throw recursionTooDeep(MAX_NESTING, table.span);
  }
  const tooEarly = withCommonTable(outer, table.name.name, (span) => {
    throw malformedRecursion(table.name, span);
  });
  return bindWith(query.with, tooEarly, (scope) => {
    const { plan, columns } = sortResults(bindRounds(table, scope), query, scope);
    return { plan: planLimit(plan, query, scope), columns };
  });
}

function bindRounds(table: CommonTable, scope: Scope): BoundQuery {
  const { context } = scope;
  const { ids } = context;
  const { steps } = unchain(table.query.body);
  const repeated = steps.slice(steps.findIndex(({ right }) => isSelfReferring(right, table)));
  const [start] = repeated;
  if (!start || repeated.some(({ operator, all }) => operator !== 'UNION' || all !== start.all)) {
    throw malformedRecursion(table.name, table.query.span);
  }
  const stray = repeated.find(({ right }) => !isSelfReferring(right, table));
  if (stray) throw malformedRecursion(table.name, stray.right.span);

  const anchor = renameColumns(bindBody(start.left, scope), table);
  const id = ids.next();
  const name = table.name.spelling;
  const bindStep = (shapes: readonly Shape[]): BoundQuery => {
    const inner = withCommonTable(scope, table.name.name, () => sharedScan(id, name, shapes, ids));
    const types = shapes.map(({ type }) => (type === UNKNOWN || type.kind === 'CHAR' ? undefined : type));
    const operands = repeated.map((operation) => {
      const operand = bindBody(operation.right, inner, types);
      requireWidth(operand, shapes.length, operation);
      return operand;
    });
    return unionAll(operands, context);
  };

  // The step's types follow from the table's and feed back into them, so they widen until they hold.
  let shapes: readonly Shape[] = anchor.columns;
  let step = bindStep(shapes);
  for (let round = 0; ; round++) {
    const wider = shapes.map((shape, i) => widen(shape, step.columns[i], round, scope));
    if (wider.every((shape, i) => shape === shapes[i])) break;
    if (round > 2 * shapes.length + 2) throw unsettledRecursion(table.name);
    step = bindStep((shapes = wider));
  }

  const distinct = !start.all;
  if (distinct) for (const { type, span } of shapes) requireOrderable(type, 'UNION', span, context);
  const types = shapes.map(({ type }) => ({
    type,
    convert: (value: Expr) => coerce(value, type),
  }));
  const columns = shapes.map((shape) => ids.copy({ ...shape, name: shape.key }));
  const plan: Plan = {
    kind: 'Recursion',
    id,
    name,
    anchor: converted(anchor, types, 0, ids),
    step: converted(step, types, 1, ids),
    columns,
    distinct,
    limit: context.recursionLimit,
    span: table.span,
  };
  return queryOf({ plan, columns }, shapes);
}

/** The shape itself if it holds what the step gives. */
function widen(shape: Shape, step: Shape, round: number, scope: Scope): Shape {
  const type = widerType(shape, step, round, scope);
  const nullable = shape.nullable || step.nullable;
  return type === shape.type && nullable === shape.nullable ? shape : { ...shape, type, nullable };
}

function widerType(shape: Shape, step: Shape, round: number, { context }: Scope): SqlType {
  const { type } = shape;
  if (type === UNKNOWN) return step.type;
  if (step.type === UNKNOWN || sameType(type, step.type)) return type;
  const common = shareType([shape, step], 'UNION', context.dialect).type;
  // A CHAR would pad the shorter texts of the step.
  const wider = sameType(common, type) && type.kind !== 'CHAR' ? type : roomy(common, type, round);
  return sameType(wider, type) ? type : wider;
}

/** A type with room for what later rounds add. */
function roomy(type: SqlType, before: SqlType, round: number): SqlType {
  if (isText(type)) return TEXT;
  if (type.kind === 'VARBINARY' || type.kind === 'BINARY') return { kind: 'VARBINARY', length: TEXT.length };
  if (type.kind === 'DECIMAL') {
    const scale = before.kind === 'DECIMAL' ? before.scale : 0;
    return decimal(MAX_PRECISION, round === 0 || type.scale === scale ? type.scale : Math.max(scale, GROWING_SCALE));
  }
  if (type.kind === 'ARRAY') {
    return arrayOf(
      roomy(type.element, before.kind === 'ARRAY' ? before.element : before, round),
      type.nullableElements,
    );
  }
  if (type.kind !== 'ROW') return type;
  const fields = type.fields.map((field, i) => ({
    ...field,
    type: roomy(field.type, before.kind === 'ROW' ? before.fields[i].type : before, round),
  }));
  return { kind: 'ROW', fields };
}
