// UNNEST: a row for each element. An array of ROWs gives a column for each field.
import { compare, ref } from '../../../codegen/ir/build.js';
import type { Column, ColumnRef } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import type { Expression, FunctionCall, TableFunction, Unnest } from '../../../grammar/index.js';
import { bindExpression } from '../expressions/index.js';
import { fieldRef } from '../expressions/nodes.js';
import { routinesNamed } from '../routines/resolve.js';
import type { RangeColumn, Scope } from '../scope.js';
import { INTEGER } from '../types/index.js';
import { tableItem } from './correlation.js';
import { notAnArray } from './errors/index.js';
import { type FromItem, Projection } from './relations.js';

type Elements = Readonly<{ plan: Plan; values: readonly ColumnRef[]; ordinality: Column }>;

export function bindUnnest({ arrays, withOrdinality, correlation }: Unnest, scope: Scope): FromItem {
  const parts = arrays.map((array) => elementsOf(array, withOrdinality || arrays.length > 1, scope));
  const { plan, values, ordinality } = parts.reduce((left, right) => sideBySide(left, right, scope));
  const { name, spelling: key } = correlation?.name ?? { name: 'UNNEST', spelling: 'unnest' };
  const extra = withOrdinality ? [{ name: 'ORDINALITY', key: 'ordinality', value: ref(ordinality) }] : [];
  const wholes = values.map((value): RangeColumn => ({ name, key, value }));

  // A column list names either the fields, or the elements themselves.
  const projection = new Projection(scope.context.ids);
  const fields = wholes.flatMap((whole) => fieldsOf(whole, projection));
  const nameCount = correlation?.columns.length ?? 0;
  if (nameCount === wholes.length + extra.length && fields.length !== wholes.length) {
    return tableItem(plan, [...wholes, ...extra], correlation);
  }
  const item = tableItem(projection.over(plan), [...fields, ...extra], correlation, { name });
  const isOneRow = wholes.length === 1 && values[0].type.kind === 'ROW';
  if (!isOneRow || item.columns.some((column) => column.name === name)) return item;
  return { ...item, columns: [...item.columns, { ...wholes[0], hidden: true }] };
}

/** Whether a call in a FROM list is of a built-in function whose elements are its rows. */
export function isArrayFunction({ name }: FunctionCall, { context }: Scope): boolean {
  const isBuiltIn = !name.schema && /^(GENERATE_SERIES|JSONB?_ARRAY_ELEMENTS(_TEXT)?)$/.test(name.name.name);
  return isBuiltIn && context.dialect !== 'derby' && routinesNamed(name, context).length === 0;
}

export function bindArrayFunction({ call, correlation, span }: TableFunction, scope: Scope): FromItem {
  const named = correlation ?? { kind: 'Correlation', name: call.name.name, columns: [], span };
  return bindUnnest({ kind: 'Unnest', arrays: [call], withOrdinality: false, correlation: named, span }, scope);
}

function elementsOf(syntax: Expression, isNumbered: boolean, scope: Scope): Elements {
  const { ids } = scope.context;
  const array = bindExpression(syntax, scope);
  if (array.type.kind !== 'ARRAY') throw notAnArray(array.type, syntax.span);
  const element = ids.column('element', array.type.element, array.type.nullableElements);
  const ordinality = ids.column('ordinality', INTEGER, false);
  const plan: Plan = {
    kind: 'Unnest',
    array,
    element,
    ordinality: isNumbered ? ordinality : undefined,
    span: syntax.span,
  };
  return { plan, values: [ref(element)], ordinality };
}

/** Several arrays advance together, and the shorter ones end in NULLs. */
function sideBySide(left: Elements, right: Elements, { context }: Scope): Elements {
  const on = compare('=', ref(left.ordinality), ref(right.ordinality));
  const operands = [ref(left.ordinality, true), ref(right.ordinality, true)];
  const projection = new Projection(context.ids);
  const ordinality = projection.add('ordinality', { kind: 'Coalesce', type: INTEGER, nullable: false, operands });
  return {
    plan: projection.over({ kind: 'Join', type: 'full', left: left.plan, right: right.plan, on }),
    values: [...left.values, ...right.values].map(({ column }) => ref(column, true)),
    ordinality,
  };
}

function fieldsOf(whole: RangeColumn, projection: Projection): RangeColumn[] {
  const { type } = whole.value;
  if (type.kind !== 'ROW') return [whole];
  return type.fields.map(({ name, key }, field) => ({
    name,
    key,
    value: ref(projection.add(key, fieldRef(whole.value, type, field))),
  }));
}
