import { fitsInt32, isString, isStructured } from '../../../runtime/values/type-facts.js';
import type { Block } from '../../builder/index.js';
import type { Expr } from '../../ir/expression.js';

import { scopeOf } from '../pipelines/scope.js';

/** `integer` and `number` values are their own codes. The others become small integers. */
export type Encoding = 'integer' | 'number' | 'boolean' | 'letter' | 'text' | 'composite';

export function encodingOf(build: Expr, probe: Expr, setup: Block): Encoding {
  if (isLetter(build, setup) && isLetter(probe, setup)) return 'letter';
  if (isInt32(build) && isInt32(probe)) return 'integer';
  if (build.type.kind === 'BOOLEAN') return 'boolean';
  if (isString(build.type) || build.type.kind === 'XML') return 'text';
  return isStructured(build.type) ? 'composite' : 'number';
}

/** Only a table's own column is sure to have its type's length. */
function isLetter(value: Expr, setup: Block): boolean {
  if (value.kind !== 'ColumnRef' || value.type.kind !== 'CHAR' || value.type.length !== 1) return false;
  const nodes = [...scopeOf(setup).needs.keys()];
  return nodes.some((node) => node.kind === 'Scan' && node.columns.some(({ column }) => column === value.column));
}

/** A parameter may lie just outside its type's range. */
function isInt32({ kind, type }: Expr): boolean {
  return kind !== 'Parameter' && fitsInt32(type);
}
