// OFFSET, FETCH and LIMIT.
import { constant } from '../../../codegen/ir/build.js';
import type { Expr, RuntimeName } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import type { Expression, Query } from '../../../grammar/index.js';
import { checkFetch, checkJdbcLimit, checkLimit, checkOffset } from '../../../runtime/operators/row-counts.js';
import { isExact, scaleOf } from '../../../runtime/values/index.js';
import type { Exact } from '../../../runtime/values/types.js';
import { checkNow } from '../expressions/constants.js';
import { bindExpression } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { BIGINT, coerce, UNKNOWN } from '../types/index.js';
import { notAWholeNumber } from './errors/index.js';

const CHECKS = { checkFetch, checkJdbcLimit, checkLimit, checkOffset };

export function planLimit(input: Plan, { offset, fetch, jdbcLimit }: Query, outer: Scope): Plan {
  if (!offset && !fetch) return input;
  const { context, commonTables } = outer;
  const scope: Scope = { context, commonTables, clause: 'OFFSET', ranges: [], columns: [] };
  const fetchCheck = jdbcLimit ? 'checkJdbcLimit' : context.dialect === 'derby' ? 'checkFetch' : 'checkLimit';
  return {
    kind: 'Limit',
    input,
    offset: offset && checked('checkOffset', bindCount(offset, 'OFFSET', scope), offset),
    count: fetch && checked(fetchCheck, bindCount(fetch, 'A row limit', scope), fetch),
  };
}

/** A BIGINT. `owner` names what needs it. */
export function bindCount(syntax: Expression, owner: string, scope: Scope): Expr {
  const count = bindExpression(syntax, scope, BIGINT);
  const { type } = count;
  if (type !== UNKNOWN && (!isExact(type) || scaleOf(type) > 0)) throw notAWholeNumber(owner, type, syntax.span);
  return coerce(count, BIGINT);
}

/** A literal is checked now, and anything else when the statement runs. */
function checked(check: keyof typeof CHECKS, count: Expr, { span }: Expression): Expr {
  if (count.kind !== 'Constant')
    return runtimeCheck(check, count, check === 'checkLimit' || check === 'checkJdbcLimit');
  return constant(
    checkNow(() => CHECKS[check](count.value as Exact | null), span),
    BIGINT,
  );
}

export function runtimeCheck(implementation: RuntimeName, value: Expr, nullable: boolean): Expr {
  return { kind: 'Call', type: value.type, nullable, implementation, args: [value], strict: false, stability: 'pure' };
}
