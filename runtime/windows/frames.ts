import { compareByKey } from '../sorting/sort-key.js';
import { SqlError } from '../sql-error.js';
import type { Value } from '../values/types.js';
import { nullFrameOffset } from './errors.js';
import { integerPerPlace, type Runs, type WindowLayout } from './layout.js';

type Unit = 'ROWS' | 'RANGE' | 'GROUPS';

/** An array has an offset for each row or, in a RANGE frame, the sort key's value at which that row's frame is cut. */
type Edge = 'unbounded' | 'current' | ArrayLike<Value>;

/** Each place's frame. An empty frame ends where it starts. */
export function windowFrames(layout: WindowLayout, unit: Unit, start: Edge, end: Edge): Runs {
  const starts = edgePlaces(layout, unit, start, 'starts');
  const ends = edgePlaces(layout, unit, end, 'ends');
  return { starts, ends: integerPerPlace(layout, (place) => Math.max(starts[place], ends[place])) };
}

/** Stands for a limit of a RANGE frame that its type cannot hold, such as the day after 9999-12-31. */
export function limitOutOfRange(error: unknown, precedes: boolean): number {
  if (!(error instanceof SqlError) || error.sqlState !== '22003') throw error;
  return precedes ? -Infinity : Infinity;
}

function edgePlaces(layout: WindowLayout, unit: Unit, edge: Edge, side: keyof Runs): Int32Array {
  const { order, partitions, peers } = layout;
  const after = side === 'ends' ? 1 : 0;
  if (edge === 'unbounded') return partitions[side];
  if (edge === 'current') return unit === 'ROWS' ? integerPerPlace(layout, (place) => place + after) : peers[side];
  if (unit === 'RANGE')
    return integerPerPlace(layout, (place) => searchRange(layout, place, edge[order[place]], after));
  const move = unit === 'ROWS' ? (place: number, by: number) => place + by : groupMover(peers);
  return integerPerPlace(layout, (place) => {
    const row = order[place];
    if (edge[row] === null) throw nullFrameOffset();
    const moved = move(place, Number(edge[row]) + after);
    return Math.min(Math.max(moved, partitions.starts[place]), partitions.ends[place]);
  });
}

/** Gives the start of the group of peers that is some number of groups from a place's own. */
function groupMover({ starts }: Runs): (place: number, by: number) => number {
  const groupStarts: number[] = [];
  const groups = starts.map((start, place) => (start === place ? groupStarts.push(place) : groupStarts.length) - 1);
  return (place, by) => groupStarts[Math.max(groups[place] + by, 0)] ?? starts.length;
}

/** The first place of the partition whose key is at or after `limit`, or with `after`, beyond it. */
function searchRange(
  { order, orderBy: [key], partitions }: WindowLayout,
  place: number,
  limit: Value,
  after: number,
): number {
  if (limit === null && key.values[order[place]] !== null) throw nullFrameOffset();
  const isOutOfRange = limit === Infinity || limit === -Infinity;
  let low = partitions.starts[place];
  let high = partitions.ends[place];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const value = key.values[order[middle]];
    if (Math.sign(isOutOfRange && value !== null ? -limit : compareByKey(key, value, limit)) < after) low = middle + 1;
    else high = middle;
  }
  return low;
}
