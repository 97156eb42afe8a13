// The frame of a window: which rows around the current one a function sees.
import { constant } from '../../../codegen/ir/build.js';
import { freeColumns } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Frame, FrameBound, SortKey } from '../../../codegen/ir/plan.js';
import type * as syntax from '../../../grammar/index.js';
import { isInteger, isNumeric } from '../../../runtime/values/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindExpression } from '../expressions/index.js';
import { runtimeCall } from '../expressions/nodes.js';
import type { Scope } from '../scope.js';
import { BIGINT, coerce, commonType } from '../types/index.js';
import { DATE, TIMESTAMP } from '../types/standard.js';
import { backwardFrame, frameNeedsOrder, invalidFrameOffset } from './errors/index.js';
import { bindCount, runtimeCheck } from './row-counts.js';

const UNBOUNDED: FrameBound = { kind: 'unbounded' };
const CURRENT: FrameBound = { kind: 'current' };
export const WHOLE_PARTITION: Frame = { unit: 'ROWS', start: UNBOUNDED, end: UNBOUNDED };
const UP_TO_PEERS: Frame = { unit: 'RANGE', start: UNBOUNDED, end: CURRENT };
const DIRECTIONS = ['PRECEDING', 'CURRENT ROW', 'FOLLOWING'];

/** A RANGE frame may need its sort key in a wider type, so the keys come back too. */
export function bindFrame(
  frame: syntax.WindowFrame | undefined,
  orderBy: readonly SortKey[],
  scope: Scope,
): Readonly<{ frame: Frame; orderBy: readonly SortKey[] }> {
  if (!frame) return { frame: orderBy.length > 0 ? UP_TO_PEERS : WHOLE_PARTITION, orderBy };
  const { unit, start, end, span } = frame;
  const isBackward =
    DIRECTIONS.indexOf(start.direction) > DIRECTIONS.indexOf(end.direction) ||
    (start.direction === 'FOLLOWING' && !start.offset) ||
    (end.direction === 'PRECEDING' && !end.offset);
  if (isBackward) throw backwardFrame(span);
  if (unit === 'GROUPS' && orderBy.length === 0) throw frameNeedsOrder(unit, span);
  if (unit !== 'RANGE' || (!start.offset && !end.offset)) {
    return { frame: { unit, start: countedBound(start, scope), end: countedBound(end, scope) }, orderBy };
  }

  if (orderBy.length !== 1) throw frameNeedsOrder(unit, span);
  const key = { ...orderBy[0], value: withoutWrapping(orderBy[0].value) };
  const limits = [start, end].map((bound) => limitOf(bound, key, scope));
  const type = limits.reduce<SqlType>(
    (wide, limit) => (limit ? (commonType(wide, limit.type, 'furlong') ?? limit.type) : wide),
    key.value.type,
  );
  const [first, last] = [start, end].map((bound, i): FrameBound => {
    const limit = limits[i];
    return limit
      ? { kind: 'value', limit: coerce(limit, type), precedes: bound.direction === 'PRECEDING' }
      : countedBound(bound, scope);
  });
  return { frame: { unit, start: first, end: last }, orderBy: [{ ...key, value: coerce(key.value, type) }] };
}

/** A TIME plus an interval goes round the clock, which a frame must not. So all times are put on one day. */
function withoutWrapping(key: Expr): Expr {
  return key.type.kind === 'TIME' ? runtimeCall('combineTimestamp', [constant(1970_01_01, DATE), key], TIMESTAMP) : key;
}

function countedBound({ direction, offset }: syntax.FrameBound, scope: Scope): FrameBound {
  if (!offset) return direction === 'CURRENT ROW' ? CURRENT : UNBOUNDED;
  const count = checkedOffset(bindCount(offset, 'A frame', scope), offset.span);
  if (direction === 'FOLLOWING') return { kind: 'offset', offset: count };
  if (count.kind === 'Constant' && typeof count.value === 'number') {
    return { kind: 'offset', offset: constant(0 - count.value, BIGINT) };
  }
  return { kind: 'offset', offset: { kind: 'Negate', type: BIGINT, nullable: false, operand: count } };
}

/** The sort key plus or minus the bound's offset. */
function limitOf({ direction, offset, span }: syntax.FrameBound, key: SortKey, scope: Scope): Expr | undefined {
  if (!offset) return undefined;
  const value = isInteger(key.value.type) ? coerce(key.value, BIGINT) : key.value;
  const operator = (direction === 'PRECEDING') === key.descending ? '+' : '-';
  const sum: syntax.Binary = { kind: 'Binary', operator, left: { kind: 'CaseOperand', span }, right: offset, span };
  const limit = bindExpression(sum, { ...scope, caseOperand: value });
  if (offset.kind === 'Interval') {
    const { value: amount } = offset;
    const text = amount.kind === 'Parameter' ? '' : amount.kind === 'StringLiteral' ? amount.value : amount.text;
    if (text.trimStart().startsWith('-')) throw invalidFrameOffset(offset.span);
    return limit;
  }
  if (limit.kind === 'Arithmetic') return { ...limit, right: checkedOffset(limit.right, offset.span) };
  checkedOffset(bindExpression(offset, scope, BIGINT), offset.span);
  return limit;
}

function checkedOffset(offset: Expr, span: syntax.Span): Expr {
  if (!isNumeric(offset.type) || freeColumns(offset).size > 0) throw invalidFrameOffset(span);
  if (offset.kind !== 'Constant') return runtimeCheck('checkFrameOffset', offset, false);
  if (offset.value === null || Number(offset.value) < 0) throw invalidFrameOffset(span);
  return offset;
}
