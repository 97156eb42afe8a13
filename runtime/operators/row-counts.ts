// The counts of OFFSET, FETCH and window frames. Each check gives back the count to use; NULL means no limit.
import { SqlError } from '../sql-error.js';
import type { Exact } from '../values/types.js';

export function checkOffset(count: Exact | null): Exact {
  return atLeast(0, count, 'OFFSET', '2201X');
}

/** Derby's FETCH FIRST, which cannot ask for no rows. */
export function checkFetch(count: Exact | null): Exact {
  return atLeast(1, count, 'FETCH', '2201W');
}

export function checkLimit(count: Exact | null): Exact | null {
  return count === null ? null : atLeast(0, count, 'A row limit', '2201W');
}

/** In `{limit n}`, 0 asks for every row. */
export function checkJdbcLimit(count: Exact | null): Exact | null {
  return atLeast(0, count, 'A row limit', '2201W') || null;
}

export function checkFrameOffset(offset: Exact | null): Exact {
  if (offset === null || offset < 0) throw new SqlError('22013', "A frame's offset cannot be negative or NULL.");
  return offset;
}

function atLeast(least: number, count: Exact | null, owner: string, sqlState: string): Exact {
  if (count === null) throw new SqlError('2201Z', `${owner} cannot be NULL.`);
  if (count < least) throw new SqlError(sqlState, `${owner} must be at least ${least}, but is ${count}.`);
  return count;
}
