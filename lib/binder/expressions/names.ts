import type { Expr } from '../../../codegen/ir/expression.js';
import type { ColumnReference, NextValue } from '../../../grammar/index.js';
import { resolveSequence } from '../../catalog/index.js';
import { currentUser } from '../functions/session.js';
import { findColumn, resolveColumn } from '../query/index.js';
import type { Clause, Scope } from '../scope.js';
import { misplacedNextValue } from './errors.js';

const NEVER_ADVANCING: readonly Clause[] = ['ON', 'WHERE', 'GROUP BY', 'HAVING', 'ORDER BY', 'CHECK', 'GENERATED'];

export function bindName(syntax: ColumnReference, scope: Scope): Expr {
  const [{ name, quoted }, ...rest] = syntax.parts;
  if (name !== 'USER' || quoted || rest.length > 0) return resolveColumn(syntax, scope);
  return findColumn(syntax, scope) ?? currentUser(scope, syntax.span);
}

export function bindNextValue(syntax: NextValue, scope: Scope): Expr {
  const { schema, name, type } = resolveSequence(scope.context, syntax.sequence);
  for (let at: Scope | undefined = scope; at; at = at.parent) {
    if (NEVER_ADVANCING.includes(at.clause)) throw misplacedNextValue(at.clause, syntax.span);
    if (at.inside) throw misplacedNextValue('an aggregate', syntax.span);
  }
  return { kind: 'NextValue', type, nullable: false, schema, name, span: syntax.span };
}
