import { constant, or } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import { anywhere } from '../../../codegen/ir/traverse.js';
import type { Expression, SearchedCase, SimpleCase, Span } from '../../../grammar/index.js';
import { isBinary, isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Scope } from '../scope.js';
import { dominantType } from '../types/common.js';
import { isAssignable, isComparable } from '../types/compatibility.js';
import { convert } from '../types/conversion.js';
import { sameType, UNKNOWN } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { caseResultsDiffer, misplacedNextValue, untypedCase } from './errors.js';
import { bindBoolean } from './logic.js';
import { shared } from './nodes.js';
import { anyLength } from './text.js';
import { besideLiterals, bindSiblings, isUntyped } from './untyped.js';

const advancesSequence = anywhere((node) => node.kind === 'NextValue');

export function bindSearchedCase(syntax: SearchedCase, scope: Scope, expected?: SqlType): Expr {
  const conditions = syntax.branches.map(({ condition }) => bindBoolean(condition, scope, '42X88'));
  return bindBranches(conditions, syntax, scope, expected);
}

export function bindSimpleCase(syntax: SimpleCase, scope: Scope, expected?: SqlType): Expr {
  const bindWith = (bindTest: (test: Expression) => Expr): Expr =>
    bindBranches(
      syntax.branches.map(({ tests }) => or(tests.map(bindTest))),
      syntax,
      scope,
      expected,
    );
  // A parameter takes a type from each test.
  if (isUntyped(syntax.operand)) return bindWith((test) => bindExpression(withOperand(test, syntax.operand), scope));
  const operand = bindExpression(syntax.operand, scope);
  forbidNextValue(operand, scope, syntax.span);
  return shared([operand], scope, ([caseOperand]) =>
    bindWith((test) => bindExpression(test, { ...scope, caseOperand })),
  );
}

function withOperand(test: Expression, operand: Expression): Expression {
  if ('left' in test) return { ...test, left: operand };
  return 'operand' in test ? { ...test, operand } : test;
}

function bindBranches(
  conditions: readonly Expr[],
  syntax: SearchedCase | SimpleCase,
  scope: Scope,
  expected?: SqlType,
): Expr {
  const { span } = syntax;
  const { dialect } = scope.context;
  const written = [...syntax.branches.map(({ result }) => result), ...(syntax.otherwise ? [syntax.otherwise] : [])];
  const dominant = (exprs: readonly Expr[]): SqlType => exprs.map((expr) => expr.type).reduce(dominantType);
  const isFree = written.every(isUntyped);
  if (isFree && dialect === 'derby') throw untypedCase(span);
  const results =
    isFree && expected
      ? written.map((result) => bindExpression(result, scope, expected))
      : bindSiblings(written, scope, (typed) => besideLiterals(dominant(typed), typed, written));
  if (!results) throw untypedCase(span);
  const type = dominant(results);
  const held = results.map((result) => {
    if (!goTogether(result.type, type, scope)) throw caseResultsDiffer(result.type, type, span);
    // Derby leaves a short CHAR as it is, and a long parameter too.
    const isHeld = sameType(result.type, type) || (result.type.kind === type.kind && 'length' in type);
    return isHeld ? anyLength(result) : convert(result, type, 'implicit', dialect);
  });
  const branches = conditions.map((when, i) => ({ when, then: held[i] }));
  const otherwise = held.at(conditions.length) ?? constant(null, type);
  const nullable = otherwise.nullable || held.some((result) => result.nullable);
  const expr: Expr = { kind: 'Case', type, nullable, branches, otherwise };
  forbidNextValue(expr, scope, span);
  return expr;
}

function goTogether(a: SqlType, b: SqlType, { context: { dialect } }: Scope): boolean {
  if (a === UNKNOWN || isComparable(a, b, dialect)) return true;
  if (dialect !== 'derby') return isAssignable(a, b, dialect);
  const isLob = ({ kind }: SqlType): boolean => kind === 'CLOB' || kind === 'BLOB';
  return a.kind === b.kind || (!isLob(a) && !isLob(b) && ((isText(a) && isText(b)) || (isBinary(a) && isBinary(b))));
}

export function forbidNextValue(expr: Expr, { context }: Scope, span: Span): void {
  if (context.dialect === 'derby' && advancesSequence(expr)) throw misplacedNextValue('CASE', span);
}
