import type { Output } from '../activation/contract.js';
import type { Batch } from './batch.js';
import type { Trigger } from './contract.js';
import { triggersTooDeep } from './errors.js';

const MAX_DEPTH = 16;

export function fireTriggers(
  { table, oldRows, newRows }: Batch,
  triggers: readonly Trigger[] | undefined,
  out: Output,
): void {
  if (!triggers) return;
  const { database } = table;
  const depth = (database.locals.get('triggerDepth') as number | undefined) ?? 0;
  if (depth >= MAX_DEPTH) throw triggersTooDeep(table, MAX_DEPTH);
  database.locals.set('triggerDepth', depth + 1);
  try {
    for (const trigger of triggers) trigger(database, undefined, out, oldRows, newRows);
  } finally {
    database.locals.set('triggerDepth', depth);
  }
}
