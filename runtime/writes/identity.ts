import { databaseOf } from '../storage/access.js';
import type { Exact } from '../values/types.js';

/** IDENTITY_VAL_LOCAL() */
export function lastIdentity(sources: unknown): Exact | null {
  return databaseOf(sources).lastIdentity;
}
