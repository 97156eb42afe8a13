import { compare, constant, ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan, SortKey } from '../../../codegen/ir/plan.js';
import type { Ids } from '../../ids.js';
import { BIGINT } from '../types/standard.js';
import { WHOLE_PARTITION } from './frames.js';
import { restrict } from './relations.js';

/** Of the rows that agree on `partitionBy`, keeps the one that sorts first. */
export function firstOfEach(input: Plan, partitionBy: readonly Expr[], orderBy: readonly SortKey[], ids: Ids): Plan {
  const column = ids.column('place', BIGINT, false);
  const calls = [{ column, function: 'ROW_NUMBER', args: [], frame: WHOLE_PARTITION } as const];
  return restrict(
    { kind: 'Window', input, partitionBy, orderBy, calls },
    compare('=', ref(column), constant(1, BIGINT)),
  );
}
