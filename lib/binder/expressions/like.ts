import type { Expr } from '../../../codegen/ir/expression.js';
import type { Expression, Like } from '../../../grammar/index.js';
import { parseLike } from '../../../runtime/values/like.js';
import { isDatetime, isText } from '../../../runtime/values/type-facts.js';
import type { Scope } from '../scope.js';
import { BOOLEAN, LONGEST_VARCHAR } from '../types/standard.js';
import { bindExpression } from './bind.js';
import { checkNow } from './constants.js';
import { incompatibleArguments } from './errors.js';
import { negateIf } from './logic.js';
import { anyLength, asText } from './text.js';

export function bindLike(syntax: Like, scope: Scope): Expr {
  const { dialect } = scope.context;
  const value = bindExpression(syntax.operand, scope, LONGEST_VARCHAR);
  const subject = dialect !== 'derby' && isDatetime(value.type) ? asText(value, syntax.span, dialect) : value;
  const bindBeside = (part: Expression): Expr => anyLength(bindExpression(part, scope, subject.type));
  const [operand, pattern, escape] = [
    anyLength(subject),
    bindBeside(syntax.pattern),
    syntax.escape && bindBeside(syntax.escape),
  ];
  if ([operand, pattern, escape].some((part) => part && !isText(part.type))) {
    throw incompatibleArguments(syntax.ignoreCase ? 'ILIKE' : 'LIKE', syntax.span);
  }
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
