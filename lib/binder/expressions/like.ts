import type { Expr } from '../../../codegen/ir/expression.js';
import type { Expression, Like } from '../../../grammar/index.js';
import { parseLike } from '../../../runtime/values/like.js';
import { isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Scope } from '../scope.js';
import { BOOLEAN, LONGEST_VARCHAR } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { checkNow } from './constants.js';
import { incompatibleArguments } from './errors.js';
import { negateIf } from './logic.js';
import { anyLength } from './text.js';

export function bindLike(syntax: Like, scope: Scope): Expr {
  const bindText = (part: Expression, expected: SqlType): Expr => {
    const expr = bindExpression(part, scope, expected);
    if (!isText(expr.type)) throw incompatibleArguments(syntax.ignoreCase ? 'ILIKE' : 'LIKE', syntax.span);
    return expr;
  };
  const subject = bindText(syntax.operand, LONGEST_VARCHAR);
  const operand = anyLength(subject);
  const pattern = anyLength(bindText(syntax.pattern, subject.type));
  const escape = syntax.escape && anyLength(bindText(syntax.escape, subject.type));
  if (escape?.kind === 'Constant' && typeof escape.value === 'string') {
    const written = pattern.kind === 'Constant' ? String(pattern.value ?? '') : '';
    const { value } = escape;
    checkNow(() => parseLike(written, value), syntax.span);
  }
  const nullable = operand.nullable || pattern.nullable;
  const { ignoreCase, span } = syntax;
  return negateIf(syntax.negated, {
    kind: 'Like',
    type: BOOLEAN,
    nullable,
    operand,
    pattern,
    escape,
    ignoreCase,
    span,
  });
}
