// The functions that are named after a type. They convert a little more than CAST does.
import type { Expr } from '../../../codegen/ir/expression.js';
import { isExact, isNumeric, isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindExpression } from '../expressions/bind.js';
import { castTo } from '../expressions/cast.js';
import { isCastable, isShortText } from '../types/compatibility.js';
import { notCastable } from '../types/errors.js';
import {
  asDecimal,
  BIGINT,
  DOUBLE,
  INTEGER,
  MAX_CHAR_LENGTH,
  MAX_VARCHAR_LENGTH,
  SMALLINT,
  TIME,
} from '../types/standard.js';
import type { Builtin, Builtins, Site } from './definition.js';
import { badLength } from './errors.js';

const WIDTHS = new Map(Object.entries({ BOOLEAN: 5, REAL: 24, DOUBLE: 53, DATE: 10, TIME: 8, TIMESTAMP: 29 }));

function convertTo(type: SqlType, value: Expr, { call, scope, dialect, span }: Site): Expr {
  const from = value.type;
  const isExtra = (type.kind === 'DOUBLE' && isShortText(from)) || (type.kind === 'CHAR' && isNumeric(from));
  if (!isExtra && !isCastable(from, type, dialect)) throw notCastable(from, type, span);
  return castTo(type, value, call.args[0], scope, span);
}

function toType(type: SqlType): Builtin {
  return { arity: [1, 1], bind: (site) => convertTo(type, bindExpression(site.call.args[0], site.scope, type), site) };
}

/** Without a length, the result is as long as the argument's type needs. */
function toText(kind: 'CHAR' | 'VARCHAR', most: number): Builtin {
  const bind = (site: Site): Expr => {
    const written = site.call.args.at(1);
    const length =
      written && (written.kind === 'NumberLiteral' && written.form === 'integer' ? Number(written.text) : 0);
    if (length !== undefined && (length < 1 || length > most)) throw badLength(kind, most, site.span);
    const value = bindExpression(site.call.args[0], site.scope, { kind, length: length ?? most });
    return convertTo({ kind, length: length ?? Math.min(widthOf(value.type), most) }, value, site);
  };
  return { arity: [1, 2], bind };
}

function widthOf(type: SqlType): number {
  if (isText(type)) return type.length;
  if (!isExact(type)) return WIDTHS.get(type.kind) ?? Infinity;
  const { precision, scale } = asDecimal(type);
  return precision + (scale > 0 ? 2 : 1);
}

export const CONVERSIONS: Builtins = {
  BIGINT: toType(BIGINT),
  CHAR: toText('CHAR', MAX_CHAR_LENGTH),
  DOUBLE: toType(DOUBLE),
  INT: toType(INTEGER),
  INTEGER: toType(INTEGER),
  SMALLINT: toType(SMALLINT),
  TIME: toType(TIME),
  VARCHAR: toText('VARCHAR', MAX_VARCHAR_LENGTH),
};
