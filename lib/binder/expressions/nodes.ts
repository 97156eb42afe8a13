// Shorthands for the nodes that only the binder makes.
import { constant, ref } from '../../../codegen/ir/build.js';
import type { Call, Constant, Expr, Parameter, RuntimeName } from '../../../codegen/ir/expression.js';
import type { Computed } from '../../../codegen/ir/plan.js';
import type { RowType, SqlType } from '../../../runtime/values/types.js';
import { isExact } from '../../../runtime/values/type-facts.js';
import type { Scope } from '../scope.js';
import { asDecimal, decimal, INTEGER, TEXT } from '../types/standard.js';

const OPPOSITE = { down: 'up', up: 'down', exact: 'exact' } as const;

export function integer(value: number): Constant {
  return constant(value, INTEGER);
}

export function text(value: string): Constant {
  return constant(value, TEXT);
}

export function exactConstant(scaled: bigint, type: SqlType): Constant {
  const value = Number(scaled);
  return constant(Number.isSafeInteger(value) ? value : scaled, type);
}

/** A call that is NULL if any argument is, and only then. */
export function runtimeCall(implementation: RuntimeName, args: readonly Expr[], type: SqlType): Call {
  const nullable = args.some((arg) => arg.nullable);
  return { kind: 'Call', type, nullable, implementation, args, strict: true, stability: 'pure' };
}

export function choose(when: Expr, then: Expr, otherwise: Expr, type: SqlType): Expr {
  return { kind: 'Case', type, nullable: then.nullable || otherwise.nullable, branches: [{ when, then }], otherwise };
}

/** The first of some values, all held like `type`, that is not NULL. */
export function firstPresent(operands: readonly Expr[], type: SqlType): Expr {
  return { kind: 'Coalesce', type, nullable: operands.every((operand) => operand.nullable), operands };
}

/** Lets `use` mention values several times. Plain ones are repeated, so that the optimizer sees through them. */
export function shared(values: readonly Expr[], { context }: Scope, use: (values: Expr[]) => Expr): Expr {
  const named: Computed[] = [];
  const name = (value: Expr): Expr => {
    if (isPlain(value)) return value;
    if (value.kind === 'Construct') return { ...value, elements: value.elements.map(name) };
    const column = context.ids.column('operand', value.type, value.nullable);
    named.push({ column, value });
    return ref(column);
  };
  const result = use(values.map(name));
  const { type, nullable } = result;
  return named.reduceRight<Expr>((body, part) => ({ kind: 'Let', type, nullable, ...part, body }), result);
}

function isPlain(expr: Expr): boolean {
  if (expr.kind === 'FieldRef') return isPlain(expr.operand);
  return expr.kind === 'ColumnRef' || expr.kind === 'Constant' || isMarker(expr);
}

/** Whether an expression is a parameter, perhaps with signs. */
export function isMarker(expr: Expr): boolean {
  return expr.kind === 'Parameter' || (expr.kind === 'Negate' && isMarker(expr.operand));
}

/** The same marker, reading its argument as another type. */
export function retypeMarker(expr: Expr, type: SqlType, rounding?: Parameter['rounding']): Expr {
  if (expr.kind === 'Parameter') return rounding ? { ...expr, type, rounding } : { ...expr, type };
  if (expr.kind !== 'Negate') return expr;
  const operand = retypeMarker(expr.operand, type, rounding && OPPOSITE[rounding]);
  if (!rounding || !isExact(type)) return { ...expr, type, operand };
  // A rounded argument may lie just outside its type.
  const { precision, scale } = asDecimal(type);
  return { ...expr, type: decimal(precision + 1, scale), operand };
}

/** The value where `when` holds, and otherwise NULL, without evaluating it. */
export function onlyIf(when: Expr, value: Expr): Expr {
  return choose(when, value, constant(null, value.type), value.type);
}

/** Field number `field` of a ROW. */
export function fieldRef(operand: Expr, { fields }: RowType, field: number): Expr {
  const { type, nullable } = fields[field];
  return { kind: 'FieldRef', type, nullable: nullable || operand.nullable, operand, field };
}
