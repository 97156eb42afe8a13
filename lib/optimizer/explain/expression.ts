import type { Constant, Expr } from '../../../codegen/ir/expression.js';
import { unreachable } from '../../../runtime/unreachable.js';
import { exporterOf, isBinary, isText, typeName } from '../../../runtime/values/index.js';
import type { Labels } from './labels.js';

const LISTED_ITEMS = 12;
const [OR, AND, NOT, TEST, SUM, PRODUCT, ATOM] = [1, 2, 3, 4, 5, 6, 7];

type Printed = readonly [text: string, precedence: number];

/** An expression in SQL's notation. Implicit conversions are left out. */
export function printExpression(expr: Expr, labels: Labels): string {
  return print(expr, labels)[0];
}

export function printList<T>(items: readonly T[], printItem: (item: T) => string, separator = ', '): string {
  const shown = items.slice(0, LISTED_ITEMS).map(printItem);
  if (items.length > LISTED_ITEMS) shown.push(`... ${items.length - LISTED_ITEMS} more`);
  return shown.join(separator);
}

function print(expr: Expr, labels: Labels): Printed {
  const part = (operand: Expr, least = OR): string => {
    const [text, precedence] = print(operand, labels);
    return precedence < least ? `(${text})` : text;
  };
  const list = (items: readonly Expr[]): string => printList(items, (item) => part(item));
  switch (expr.kind) {
    case 'Constant':
      return [printConstant(expr), ATOM];
    case 'ColumnRef':
      return [labels.column(expr.column), ATOM];
    case 'Parameter':
      return [labels.parameter(expr.index), ATOM];
    case 'Cast':
      if (expr.mode !== 'explicit') return print(expr.operand, labels);
      return [`CAST(${part(expr.operand)} AS ${typeName(expr.type)})`, ATOM];
    case 'Arithmetic': {
      const level = expr.operator === '+' || expr.operator === '-' ? SUM : PRODUCT;
      return [`${part(expr.left, level)} ${expr.operator} ${part(expr.right, level + 1)}`, level];
    }
    case 'Negate':
      return [`-${part(expr.operand, ATOM)}`, PRODUCT];
    case 'Compare': {
      const operator = expr.operator === 'same' ? 'IS NOT DISTINCT FROM' : expr.operator;
      return [`${part(expr.left, SUM)} ${operator} ${part(expr.right, SUM)}`, TEST];
    }
    case 'And':
      return [printList(expr.operands, (operand) => part(operand, AND), ' AND '), AND];
    case 'Or':
      return [printList(expr.operands, (operand) => part(operand, NOT), ' OR '), OR];
    case 'Not':
      if (expr.operand.kind === 'IsNull') return [`${part(expr.operand.operand, SUM)} IS NOT NULL`, TEST];
      return [`NOT ${part(expr.operand, ATOM)}`, NOT];
    case 'IsNull':
      return [`${part(expr.operand, SUM)} IS NULL`, TEST];
    case 'InList':
      return [`${part(expr.operand, SUM)} IN (${list(expr.items)})`, TEST];
    case 'InArray':
      return [`${part(expr.operand, SUM)} IN (${part(expr.array)})`, TEST];
    case 'Like': {
      const escape = expr.escape ? ` ESCAPE ${part(expr.escape, SUM)}` : '';
      return [
        `${part(expr.operand, SUM)} ${expr.ignoreCase ? 'ILIKE' : 'LIKE'} ${part(expr.pattern, SUM)}${escape}`,
        TEST,
      ];
    }
    case 'Case': {
      const branches = printList(expr.branches, ({ when, then }) => `WHEN ${part(when)} THEN ${part(then)}`, ' ');
      return [`CASE ${branches} ELSE ${part(expr.otherwise)} END`, ATOM];
    }
    case 'Coalesce':
      return [`COALESCE(${list(expr.operands)})`, ATOM];
    case 'Let':
      return [`(LET ${labels.column(expr.column)} = ${part(expr.value)} IN ${part(expr.body)})`, ATOM];
    case 'Call':
      return [`${expr.implementation}(${list(expr.args)})`, ATOM];
    case 'RoutineCall':
      return [`${expr.routine.label}(${list(expr.args)})`, ATOM];
    case 'XmlCall':
      return [
        `${expr.implementation}(${part(expr.operand)}${expr.path ? `, ${JSON.stringify(expr.path)}` : ''})`,
        ATOM,
      ];
    case 'Construct':
      return [expr.type.kind === 'ROW' ? `ROW(${list(expr.elements)})` : `ARRAY[${list(expr.elements)}]`, ATOM];
    case 'FieldRef': {
      const { type } = expr.operand;
      return [`${part(expr.operand, ATOM)}.${type.kind === 'ROW' ? type.fields[expr.field].key : expr.field}`, ATOM];
    }
    case 'NextValue':
      return [`NEXT VALUE FOR ${expr.name}`, ATOM];
    case 'ScalarSubquery':
      return [`(${labels.subquery(expr.plan)})`, ATOM];
    case 'Exists':
      return [`EXISTS (${labels.subquery(expr.plan)})`, ATOM];
    case 'AnyRow':
      return [`ANY (${labels.subquery(expr.plan)}: ${part(expr.test)})`, ATOM];
    case 'InJoinKeys':
      return [`(${list(expr.keys)}) IN keys of ${labels.join(expr.join)}`, TEST];
    case 'Tentative':
      return [`TENTATIVELY (${part(expr.operand)})`, ATOM];
    default:
      return unreachable(expr);
  }
}

function printConstant({ value, type }: Pick<Constant, 'value' | 'type'>): string {
  if (value === null || typeof value === 'boolean') return String(value).toUpperCase();
  if (typeof value === 'string' && isBinary(type)) {
    return `X'${[...value].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).join('')}'`;
  }
  if (typeof value === 'string' && isText(type)) return quote(value);
  if (Array.isArray(value) && type.kind === 'ARRAY') {
    return `ARRAY[${printList(value, (element) => printConstant({ value: element, type: type.element }))}]`;
  }
  if (typeof value === 'object') return quote(JSON.stringify(value, (_, v) => (typeof v === 'bigint' ? String(v) : v)));
  const text = String(exporterOf(type, true)(value));
  return type.kind === 'DATE' || type.kind === 'TIME' || type.kind === 'TIMESTAMP' ? `${type.kind} '${text}'` : text;
}

function quote(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${text.replaceAll("'", "''").replace(/[\p{Cc}\p{Cn}\p{Zl}\p{Zp}]/gu, escape)}'`;
}
