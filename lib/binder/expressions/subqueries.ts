import { constant, ref } from '../../../codegen/ir/build.js';
import { OPPOSITE } from '../../../codegen/ir/comparisons.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { AggregateCall, Plan } from '../../../codegen/ir/plan.js';
import { isVolatile } from '../../../codegen/ir/stability.js';
import type {
  ArraySubquery,
  Exists,
  InSubquery,
  Expression,
  Quantified,
  Query,
  Subquery,
} from '../../../grammar/index.js';
import { INTO_ARRAY } from '../aggregates/definition.js';
import { bindSubquery, type BoundQuery } from '../query/index.js';
import type { Scope } from '../scope.js';
import { arrayOf, BOOLEAN } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { compareValues } from './comparisons.js';
import { subqueryWidth } from './errors.js';
import { bindInArray } from './in-list.js';
import { negateIf } from './logic.js';
import { firstPresent, shared } from './nodes.js';
import { forbidInDefinition } from './placement.js';

export function bindExists({ query }: Exists, scope: Scope): Expr {
  return { kind: 'Exists', type: BOOLEAN, nullable: false, plan: bindNested(query, scope, 'exists').plan };
}

export function bindScalarSubquery({ query, span }: Subquery, scope: Scope): Expr {
  const { plan, columns } = bindNested(query, scope, 'value');
  if (columns.length !== 1) throw subqueryWidth(1, columns.length, span);
  const [{ type, column }] = columns;
  return { kind: 'ScalarSubquery', type, nullable: true, plan, column, span };
}

/** IN, ANY and ALL. A comparison holds for all rows if the opposite one holds for none. */
export function bindQuantified(syntax: InSubquery | Quantified, scope: Scope): Expr {
  const { span } = syntax;
  const isAll = syntax.kind === 'Quantified' && syntax.quantifier === 'ALL';
  const written = syntax.kind === 'InSubquery' ? '=' : syntax.operator;
  const operator = isAll ? OPPOSITE[written] : written;
  const negated = isAll || (syntax.kind === 'InSubquery' && syntax.negated);
  const array = quantifiedArray(syntax.query);
  if (array && operator === '=') return negateIf(negated, bindInArray(syntax.operand, array, scope, span));
  const marker = array?.kind === 'Parameter' ? array : undefined;
  // The operand gives the array its type, and otherwise takes its own from the subquery.
  const early = marker && bindExpression(syntax.operand, scope);
  if (marker && early) bindExpression(marker, scope, arrayOf(early.type, true));
  const query = bindNested(syntax.query, scope, 'quantified');
  const width = syntax.operand.kind === 'RowValue' ? syntax.operand.fields.length : 1;
  const isOneRowColumn = query.columns.length === 1 && query.columns[0].type.kind === 'ROW';
  if (query.columns.length !== width && !isOneRowColumn) throw subqueryWidth(width, query.columns.length, span);
  const candidate = syntax.operand.kind === 'RowValue' && !isOneRowColumn ? asRow(query) : valueOf(query);
  const operand = early ?? bindExpression(syntax.operand, scope, candidate.type);
  const anyRow = ([value]: readonly Expr[]): Expr => {
    const test = compareValues(operator, value, candidate, scope, span);
    return { kind: 'AnyRow', type: BOOLEAN, nullable: test.nullable, plan: query.plan, test };
  };
  return negateIf(negated, isVolatile(operand) ? shared([operand], scope, anyRow) : anyRow([operand]));
}

/** The operand of `ANY (array)`, which the parser writes as a query whose parts all have the query's span. */
function quantifiedArray({ body, span }: Query): Expression | undefined {
  const source = body.kind === 'Select' ? body.from.at(0) : undefined;
  return source?.kind === 'Unnest' && source.span.start === span.start ? source.arrays[0] : undefined;
}

/** The elements are the values of the only column, or rows if there are several. */
export function bindArraySubquery(syntax: ArraySubquery, scope: Scope): Expr {
  const query = bindNested(syntax.query, scope, 'value');
  const element = valueOf(query);
  const type = arrayOf(element.type, element.nullable);
  const column = scope.context.ids.column('elements', type, true);
  const sort = query.plan.kind === 'Sort' ? query.plan : undefined;
  const call: AggregateCall = {
    column,
    function: INTO_ARRAY,
    args: [element],
    distinct: false,
    orderBy: sort?.keys,
  };
  const plan: Plan = { kind: 'Aggregate', input: sort?.input ?? query.plan, keys: [], aggregates: [call] };
  return firstPresent([{ kind: 'ScalarSubquery', type, nullable: true, plan, column }, constant([], type)], type);
}

function bindNested(query: Query, scope: Scope, use: 'exists' | 'value' | 'quantified'): BoundQuery {
  forbidInDefinition('a subquery', scope, query.span);
  return bindSubquery(query, scope, use);
}

function valueOf(query: BoundQuery): Expr {
  return query.columns.length === 1 ? ref(query.columns[0].column) : asRow(query);
}

function asRow({ columns }: BoundQuery): Expr {
  const fields = columns.map(({ name, key, type, nullable }) => ({ name, key, type, nullable }));
  return {
    kind: 'Construct',
    type: { kind: 'ROW', fields },
    nullable: false,
    elements: columns.map(({ column }) => ref(column)),
  };
}
