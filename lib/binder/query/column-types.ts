import type { Expr } from '../../../codegen/ir/expression.js';
import type { Dialect, Span } from '../../../grammar/index.js';
import { isPadded } from '../../../runtime/values/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { coerce, commonType } from '../types/index.js';
import { incompatibleColumns } from './errors/index.js';

/** `convert` takes the value that stood at `place` to the common type. */
export type SharedType = Readonly<{ type: SqlType; convert(value: Expr, place: number): Expr }>;

/**
 * The type of one column of VALUES or of a set operation. Types combine from left to right, so a run of CHARs at the
 * start is padded to its longest even if a VARCHAR follows.
 */
export function shareType(
  parts: readonly Readonly<{ type: SqlType; span: Span }>[],
  operator: string,
  dialect: Dialect,
): SharedType {
  let { type } = parts[0];
  let padded = { type, count: 0 };
  parts.forEach((part, place) => {
    const next = commonType(type, part.type, dialect);
    if (!next) throw incompatibleColumns(operator, type, part.type, part.span);
    type = next;
    if (isPadded(type)) padded = { type, count: place + 1 };
  });
  return { type, convert: (value, place) => coerce(place < padded.count ? coerce(value, padded.type) : value, type) };
}
