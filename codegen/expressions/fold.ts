// Folding calls the runtime functions that generated code would, so the two cannot disagree.
import {
  caselessLikeMatcher,
  comparatorOf,
  compareBinary,
  isBinary,
  isAmong,
  likeMatcher,
  sameType,
  type Value,
} from '../../runtime/values/index.js';
import { and, constant, or } from '../ir/build.js';
import type { Case, Coalesce, Compare, Constant, Expr, Let, Logical } from '../ir/expression.js';
import { hasSubquery } from '../ir/stability.js';
import { mapOperands, operandsOf } from '../ir/traverse.js';
import { attempt } from './attempt.js';
import { callRuntime, evaluateFormula, readsClock } from './formulas/evaluate.js';
import { formulaOf } from './formulas/lower.js';

/** A longer result is cheaper to compute than to ship. */
const MAX_FOLDED_LENGTH = 10_000;

// Nodes are immutable, so a fold never goes stale.
const folded = new WeakMap<Expr, Expr>();

/**
 * Computes whatever depends on constants alone, and drops the operands and branches that cannot matter. A part that
 * would raise an error is left as it is. The expression itself comes back if nothing changes.
 */
export function foldConstant(expr: Expr): Expr {
  if (expr.kind === 'Constant' || expr.kind === 'ColumnRef' || expr.kind === 'Parameter') return expr;
  let result = folded.get(expr);
  if (!result) {
    result = foldNode(mapOperands(expr, foldConstant));
    folded.set(expr, result).set(result, result);
  }
  return result;
}

function isConstant(expr: Expr): expr is Constant {
  return expr.kind === 'Constant';
}

function foldNode(expr: Expr): Expr {
  if (expr.kind === 'And' || expr.kind === 'Or') return foldLogical(expr);
  if (expr.kind === 'Case') return foldCase(expr);
  if (expr.kind === 'Coalesce') return foldCoalesce(expr);
  if (expr.kind === 'Let') return foldLet(expr);
  const operands = operandsOf(expr);
  if (!operands.every(isConstant)) return expr;
  const values = operands.map(({ value }) => value);
  const value = attempt(() => evaluate(expr, values));
  if (value === undefined || (typeof value === 'string' && value.length > MAX_FOLDED_LENGTH)) return expr;
  return { ...constant(value === 0 ? 0 : value, expr.type), span: expr.span };
}

/** Undefined if the value is not known until the statement runs. */
function evaluate(expr: Expr, values: readonly Value[]): Value | undefined {
  const [first, second] = values;
  const hasNull = values.includes(null);
  switch (expr.kind) {
    case 'Cast':
    case 'Negate':
    case 'Arithmetic':
      if (hasNull) return null;
      return readsClock(formulaOf(expr)) ? undefined : evaluateFormula(formulaOf(expr), values);
    case 'Compare':
      if (hasNull) return expr.operator === 'same' ? first === second : null;
      if (isBinary(expr.left.type)) return satisfies(expr.operator, compareBinary(first as string, second as string));
      return satisfies(expr.operator, comparatorOf(expr.left.type)(first, second));
    case 'Not':
      return hasNull ? null : !first;
    case 'Tentative':
      return first === true;
    case 'IsNull':
      return hasNull;
    case 'InList':
      return isAmong(first, values.slice(1), comparatorOf(expr.operand.type));
    case 'InArray':
      return second === null ? null : isAmong(first, second as Value[], comparatorOf(expr.operand.type));
    case 'Like': {
      const [text, pattern, escape] = values as readonly (string | null)[];
      const matches = (expr.ignoreCase ? caselessLikeMatcher : likeMatcher)(pattern, escape);
      return text === null || matches === null ? null : matches(text);
    }
    case 'Call':
      if (expr.stability !== 'pure' || expr.withSources) return undefined;
      return expr.strict && hasNull ? null : callRuntime(expr.implementation, values);
    case 'Construct':
      return values;
    case 'FieldRef':
      return hasNull ? null : (first as readonly Value[])[expr.field];
    default:
      return undefined;
  }
}

function satisfies(operator: Compare['operator'], order: number): boolean {
  if (order === 0) return operator !== '<>' && operator !== '<' && operator !== '>';
  return operator === '<>' || operator[0] === (order < 0 ? '<' : '>');
}

function foldLogical(expr: Logical): Expr {
  const decisive = expr.kind === 'Or';
  const decider = expr.operands.find((operand) => isConstant(operand) && operand.value === decisive);
  if (decider) return decider;
  const kept = expr.operands.filter((operand) => !isConstant(operand) || operand.value === null);
  if (kept.length > 0 && kept.every(isConstant)) return kept[0];
  return kept.length === expr.operands.length ? expr : (decisive ? or : and)(kept);
}

/** A part of the expression in its place. Its type may be narrower, and is held alike. */
function standingFor(expr: Expr, part: Expr): Expr | undefined {
  if (isConstant(part)) return { ...part, type: expr.type };
  return sameType(part.type, expr.type) ? part : undefined;
}

function foldCase(expr: Case): Expr {
  const live = expr.branches.filter(({ when }) => !isConstant(when) || when.value === true);
  const certain = live.findIndex(({ when }) => isConstant(when));
  const branches = certain < 0 ? live : live.slice(0, certain);
  const otherwise = certain < 0 ? expr.otherwise : live[certain].then;
  if (branches.length === expr.branches.length) return expr;
  if (branches.length > 0) return { ...expr, branches, otherwise };
  return (
    standingFor(expr, otherwise) ?? {
      kind: 'Coalesce',
      type: expr.type,
      nullable: expr.nullable,
      operands: [otherwise],
    }
  );
}

function foldCoalesce(expr: Coalesce): Expr {
  const live = expr.operands.filter((operand) => !isConstant(operand) || operand.value !== null);
  const certain = live.findIndex(isConstant);
  const operands = certain < 0 ? live : live.slice(0, certain + 1);
  if (operands.length === 0) return constant(null, expr.type);
  const only = operands.length === 1 ? standingFor(expr, operands[0]) : undefined;
  return only ?? (operands.length === expr.operands.length ? expr : { ...expr, operands });
}

function foldLet(expr: Let): Expr {
  const { column, value, body } = expr;
  if (!isConstant(value) || hasSubquery(body)) return expr;
  const substitute = (part: Expr): Expr =>
    part.kind === 'ColumnRef' && part.column.id === column.id ? value : mapOperands(part, substitute);
  return foldConstant(substitute(body));
}
