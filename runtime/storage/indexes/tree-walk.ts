import type { Positions } from '../contract.js';

export interface TreeNode {
  /** In a leaf, its rows. Otherwise the first row under each child. */
  readonly positions: number[];
  readonly children: TreeNode[] | null;
  /** A node of an earlier generation may be in use by a scan, and is copied before it changes. */
  readonly generation: number;
}

/** The place of the last entry that passes a test which holds for a leading run of them, or -1. */
export function lastPassing(positions: readonly number[], passes: (position: number) => boolean): number {
  let low = 0;
  let high = positions.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(positions[middle])) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** A place in a tree, which moves a row at a time. */
export class TreeWalk {
  private readonly nodes: TreeNode[] = [];
  private readonly offsets: number[] = [];

  /** Starts at the last row that passes, or before the first row if none does. */
  constructor(root: TreeNode, passes: (position: number) => boolean) {
    for (let node: TreeNode | undefined = root; node;) {
      const found = lastPassing(node.positions, passes);
      const offset: number = node.children ? Math.max(found, 0) : found;
      this.nodes.push(node);
      this.offsets.push(offset);
      node = node.children?.[offset];
    }
  }

  /** Moves by 1, -1 or 0 rows, and returns the position there, or -1 beyond either end. */
  move(step: number): number {
    const { nodes, offsets } = this;
    const leaf = nodes.length - 1;
    let level = leaf;
    while (offsets[level] + step < 0 || offsets[level] + step >= nodes[level].positions.length) {
      if (step === 0 || --level < 0) return -1;
    }
    offsets[level] += step;
    for (; level < leaf; level++) {
      const child = (nodes[level].children as TreeNode[])[offsets[level]];
      nodes[level + 1] = child;
      offsets[level + 1] = step > 0 ? 0 : child.positions.length - 1;
    }
    return nodes[leaf].positions[offsets[leaf]];
  }
}

/** The rows from where a walk stands to `last`. It compares no keys, so rows may change under it. */
export class TreePositions implements Positions {
  private readonly walk: TreeWalk;
  private readonly step: number;
  private readonly last: number;
  private readonly live: readonly number[];
  private upcoming: number;

  constructor(walk: TreeWalk, step: number, last: number, live: readonly number[]) {
    this.walk = walk;
    this.step = step;
    this.last = last;
    this.live = live;
    this.upcoming = walk.move(0);
  }

  next(): number {
    while (this.upcoming >= 0) {
      const position = this.upcoming;
      this.upcoming = position === this.last ? -1 : this.walk.move(this.step);
      if (this.live[position] === 1) return position;
    }
    return -1;
  }
}
