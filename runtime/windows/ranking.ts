import type { Value } from '../values/types.js';
import { tooFewTiles } from './errors.js';
import { forEachPlace, type WindowLayout } from './layout.js';

export function windowRowNumber({ partitions }: WindowLayout): Int32Array {
  const numbers = partitions.starts.slice();
  for (let place = 0; place < numbers.length; place++) numbers[place] = place - numbers[place] + 1;
  return numbers;
}

export function windowRank({ partitions, peers }: WindowLayout): Int32Array {
  const ranks = peers.starts.slice();
  for (let place = 0; place < ranks.length; place++) ranks[place] -= partitions.starts[place] - 1;
  return ranks;
}

export function windowDenseRank({ partitions, peers }: WindowLayout): Int32Array {
  const ranks = new Int32Array(peers.starts.length);
  for (let place = 0; place < ranks.length; place++) {
    ranks[place] = partitions.starts[place] === place ? 1 : ranks[place - 1] + +(peers.starts[place] === place);
  }
  return ranks;
}

export function windowPercentRank(layout: WindowLayout): number[] {
  const { starts, ends } = layout.partitions;
  return forEachPlace(
    layout,
    (place) => (layout.peers.starts[place] - starts[place]) / Math.max(ends[place] - starts[place] - 1, 1),
  );
}

export function windowCumeDist(layout: WindowLayout): number[] {
  const { starts, ends } = layout.partitions;
  return forEachPlace(layout, (place) => (layout.peers.ends[place] - starts[place]) / (ends[place] - starts[place]));
}

/** When rows do not divide evenly, the first tiles get one more. */
export function windowNtile(layout: WindowLayout, tileCounts: ArrayLike<Value>): Value[] {
  const { starts, ends } = layout.partitions;
  return forEachPlace(layout, (place) => {
    const given = tileCounts[layout.order[starts[place]]];
    if (given === null) return null;
    const tiles = Number(given);
    if (tiles < 1) throw tooFewTiles();
    const rows = ends[place] - starts[place];
    const size = Math.floor(rows / tiles);
    const inLarger = (rows % tiles) * (size + 1);
    const before = place - starts[place];
    return 1 + Math.floor(before < inLarger ? before / (size + 1) : (rows % tiles) + (before - inLarger) / size);
  });
}
