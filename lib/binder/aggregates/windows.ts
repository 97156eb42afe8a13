// The functions that need OVER and are not aggregates.
import { constant } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { WindowFunction } from '../../../codegen/ir/plan.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindExpression } from '../expressions/bind.js';
import { typesDiffer } from '../expressions/errors.js';
import { integer } from '../expressions/nodes.js';
import { checkArity, checkPlainCall } from '../functions/call-forms.js';
import { anyValue, whole, type Site } from '../functions/definition.js';
import { missingClause } from '../functions/errors.js';
import { enterWindow } from '../query/index.js';
import { commonType, unpaddedType } from '../types/common.js';
import { coerce } from '../types/conversion.js';
import { BIGINT, DOUBLE, INTEGER } from '../types/standard.js';

type Typed = Readonly<{ args: readonly Expr[]; type: SqlType; nullable: boolean }>;
type Definition = Readonly<{ arity: readonly [number, number]; bind: (site: Site) => Typed }>;

function ranking(type: SqlType): Definition {
  return { arity: [0, 0], bind: () => ({ args: [], type, nullable: false }) };
}

/** A frame may be empty, or shorter than the place asked for. */
function ofFrame(argumentCount: number): Definition {
  const bind = (site: Site): Typed => {
    const args = site.call.args.map((argument, i) => (i === 0 ? anyValue : whole)(argument, site));
    return { args, type: args[0].type, nullable: true };
  };
  return { arity: [argumentCount, argumentCount], bind };
}

function bindNeighbour(site: Site): Typed {
  const { name, call, scope, dialect, span } = site;
  const value = anyValue(call.args[0], site);
  const offset = call.args.length > 1 ? whole(call.args[1], site) : integer(1);
  const fallback = call.args.length > 2 ? bindExpression(call.args[2], scope, value.type) : constant(null, value.type);
  const type = commonType(unpaddedType(value), unpaddedType(fallback), dialect);
  if (!type) throw typesDiffer(name, value.type, fallback.type, span);
  const args = [coerce(value, type), offset, coerce(fallback, type, dialect)];
  return { args, type, nullable: args.some(({ nullable }) => nullable) };
}

function bindTile(site: Site): Typed {
  const tiles = whole(site.call.args[0], site);
  return { args: [tiles], type: INTEGER, nullable: tiles.nullable };
}

export const WINDOW_FUNCTIONS: Readonly<Record<WindowFunction, Definition>> = {
  CUME_DIST: ranking(DOUBLE),
  DENSE_RANK: ranking(BIGINT),
  FIRST_VALUE: ofFrame(1),
  LAG: { arity: [1, 3], bind: bindNeighbour },
  LAST_VALUE: ofFrame(1),
  LEAD: { arity: [1, 3], bind: bindNeighbour },
  NTH_VALUE: ofFrame(2),
  NTILE: { arity: [1, 1], bind: bindTile },
  PERCENT_RANK: ranking(DOUBLE),
  RANK: ranking(BIGINT),
  ROW_NUMBER: ranking(BIGINT),
};

export function isWindowFunction(name: string): name is WindowFunction {
  return Object.hasOwn(WINDOW_FUNCTIONS, name);
}

export function bindWindowFunction(name: WindowFunction, site: Site): Expr {
  const { arity, bind } = WINDOW_FUNCTIONS[name];
  if (!site.call.over) throw missingClause(name, 'OVER', site.span);
  checkPlainCall(site, true);
  checkArity(arity, site);
  const window = enterWindow(site.call, site.scope);
  const { args, type, nullable } = bind({ ...site, scope: window.scope });
  return window.add({ function: name, args }, type, nullable);
}
