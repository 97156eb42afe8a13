// ROW, ARRAY and JSON values.
import type { Expr } from '../../../codegen/ir/expression.js';
import type {
  ArrayValue,
  Binary,
  Expression,
  Identifier,
  RowField,
  RowValue,
  Span,
  Subscript,
} from '../../../grammar/index.js';
import { isInteger, isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { unusedKey } from '../../catalog/index.js';
import type { Scope } from '../scope.js';
import { commonType, unpaddedType } from '../types/common.js';
import { coerce } from '../types/conversion.js';
import { repeatedField, xmlNested } from '../types/errors.js';
import { arrayOf, INTEGER, JSON_TYPE, TEXT, UNKNOWN } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { badOperands, notSubscriptable, typesDiffer, untypedArguments } from './errors.js';
import { runtimeCall } from './nodes.js';
import { bindSiblings, isUntyped } from './untyped.js';

type Label = Readonly<{ name: string; key: string }>;

export function bindRow({ fields }: RowValue, scope: Scope, expected?: SqlType): Expr {
  const expectedFields = expected?.kind === 'ROW' ? expected.fields : [];
  const values = fields.map(({ value }, i) => bindPart(value, scope, expectedFields.at(i)?.type));
  const aliases = new Set<string>();
  for (const { alias } of fields) {
    if (alias && aliases.has(alias.name)) throw repeatedField(alias.name, alias.span);
    if (alias) aliases.add(alias.name);
  }
  return rowOf(
    values,
    fields.map((field, i) => labelOf(field, values[i], scope)),
  );
}

/** A field without a label is known by its position. */
export function rowOf(elements: readonly Expr[], labels: readonly (Label | undefined)[] = []): Expr {
  const keys = new Set<string>();
  const fields = elements.map(({ type, nullable }, i) => {
    const label = labels.at(i) ?? { name: `${i + 1}`, key: `${i + 1}` };
    const key = unusedKey(label.key, keys);
    keys.add(key);
    return { name: key === label.key ? label.name : key.toUpperCase(), key, type, nullable };
  });
  return { kind: 'Construct', type: { kind: 'ROW', fields }, nullable: false, elements };
}

/** As in a select list: the alias as written, or else the key of the column or field. */
function labelOf({ value: syntax, alias }: RowField, value: Expr, scope: Scope): Label | undefined {
  if (alias) return { name: alias.name, key: alias.spelling };
  if (value.kind === 'FieldRef' && value.operand.type.kind === 'ROW') return value.operand.type.fields[value.field];
  const last = syntax.kind === 'ColumnReference' ? syntax.parts.at(-1) : undefined;
  return last && { name: last.name, key: columnKey(last, value, scope) };
}

function columnKey({ name, spelling }: Identifier, value: Expr, scope: Scope): string {
  const named = [];
  for (let at: Scope | undefined = scope; at; at = at.parent) {
    named.push(...at.ranges.flatMap(({ columns }) => columns.filter((column) => column.name === name)));
  }
  const idOf = (expr: Expr): number | undefined => (expr.kind === 'ColumnRef' ? expr.column.id : undefined);
  return (named.find((column) => idOf(column.value) === idOf(value)) ?? named.at(0))?.key ?? spelling;
}

export function bindArray({ items, span }: ArrayValue, scope: Scope, expected?: SqlType): Expr {
  const wanted = expected?.kind === 'ARRAY' ? expected.element : undefined;
  const elementType = (exprs: readonly Expr[]): SqlType =>
    exprs.reduce<SqlType>((type, item) => {
      const own = unpaddedType(item);
      const common = commonType(type, own, 'furlong');
      if (!common) throw typesDiffer('An ARRAY', type, own, span);
      return common;
    }, UNKNOWN);
  const takesExpected = wanted && items.every((item) => isUntyped(item) || item.kind === 'RowValue');
  const values = takesExpected
    ? items.map((item) => bindPart(item, scope, wanted))
    : bindSiblings(items, scope, elementType);
  if (!values) throw untypedArguments('ARRAY', span);
  const element = values.length === 0 ? (wanted ?? UNKNOWN) : elementType(values);
  if (element.kind === 'XML') throw xmlNested(span);
  const elements = values.map((value) => coerce(value, element));
  return {
    kind: 'Construct',
    type: arrayOf(
      element,
      elements.some(({ nullable }) => nullable),
    ),
    nullable: false,
    elements,
  };
}

function bindPart(syntax: Expression, scope: Scope, expected: SqlType | undefined): Expr {
  const part = bindExpression(syntax, scope, expected);
  if (part.type.kind === 'XML') throw xmlNested(syntax.span);
  return part;
}

/** An ARRAY counts from 1, and JSON from 0. A place beyond either end holds NULL. */
export function bindSubscript({ operand: operandSyntax, index: indexSyntax, span }: Subscript, scope: Scope): Expr {
  const operand = bindExpression(operandSyntax, scope);
  const { type } = operand;
  if (type.kind === 'JSON') return jsonMember('[]', operand, bindExpression(indexSyntax, scope, TEXT), span);
  if (type.kind !== 'ARRAY') throw notSubscriptable(type, span);
  const index = bindExpression(indexSyntax, scope, INTEGER);
  if (!isInteger(index.type) && index.type !== UNKNOWN) throw badOperands('A subscript', type, index.type, span);
  return { ...runtimeCall('elementAt', [operand, coerce(index, INTEGER)], type.element), nullable: true };
}

export function bindJsonMember({ operator, left, right, span }: Binary, scope: Scope): Expr {
  const operand = bindExpression(left, scope, JSON_TYPE);
  const member = jsonMember(operator, operand, bindExpression(right, scope, TEXT), span);
  return operator === '->>' ? runtimeCall('jsonToText', [member], TEXT) : member;
}

function jsonMember(operator: string, operand: Expr, key: Expr, span: Span): Expr {
  const isJson = operand.type.kind === 'JSON' || operand.type === UNKNOWN;
  if (!isJson || !(isText(key.type) || isInteger(key.type))) throw badOperands(operator, operand.type, key.type, span);
  const json = coerce(operand, JSON_TYPE);
  const member = isText(key.type)
    ? runtimeCall('jsonField', [json, key], JSON_TYPE)
    : runtimeCall('jsonElement', [json, coerce(key, INTEGER)], JSON_TYPE);
  return { ...member, nullable: true };
}
