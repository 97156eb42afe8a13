import type { Positions } from '../contract.js';
import { compareKeys, type KeyColumn, type KeyStructure } from './key.js';
import { ListedPositions } from './positions.js';
import { lastPassing, TreePositions, TreeWalk, type TreeNode } from './tree-walk.js';

const MAX_ENTRIES = 64;
const BUILT_ENTRIES = 48;
/** A 32-bit key times this, plus a position below it, is an exact double. */
const PACKED_POSITIONS = 2 ** 22;

/**
 * A B+ tree of row positions, by key and then position. A scan keeps the tree as it found it, because the next write
 * copies the nodes on its path.
 */
export class OrderedIndex implements KeyStructure {
  readonly key: readonly KeyColumn[];
  private root: TreeNode;
  private generation = 0;

  /** `positions` are in ascending order. */
  constructor(key: readonly KeyColumn[], positions: number[]) {
    this.key = key;
    this.root = buildTree(sortByKey(key, positions));
  }

  /** The rows after those that are `tooLow`, as far as they are `lowEnough`. */
  between(
    tooLow: (position: number) => boolean,
    lowEnough: (position: number) => boolean,
    reverse: boolean,
    live: readonly number[],
  ): Positions {
    const start = new TreeWalk(this.root, tooLow);
    const end = new TreeWalk(this.root, lowEnough);
    const first = start.move(1);
    if (first < 0 || !lowEnough(first)) return new ListedPositions([], live);
    this.generation++;
    return reverse ? new TreePositions(end, -1, first, live) : new TreePositions(start, 1, end.move(0), live);
  }

  add(position: number): void {
    const root = (this.root = this.writable(this.root));
    const sibling = this.insertUnder(root, position, this.notAfter(position));
    if (sibling) this.root = parentOf([root, sibling], this.generation);
  }

  remove(position: number): void {
    this.root = this.writable(this.root);
    this.removeUnder(this.root, this.notAfter(position));
    while (this.root.children?.length === 1) this.root = this.root.children[0];
  }

  private notAfter(position: number): (other: number) => boolean {
    return (other) => (compareKeys(this.key, other, position) || other - position) <= 0;
  }

  /** Returns the upper half of the node, if it had to split. */
  private insertUnder(node: TreeNode, position: number, notAfter: (other: number) => boolean): TreeNode | null {
    const { positions, children } = node;
    const found = lastPassing(positions, notAfter);
    if (children) {
      const at = Math.max(found, 0);
      const child = (children[at] = this.writable(children[at]));
      const sibling = this.insertUnder(child, position, notAfter);
      positions[at] = child.positions[0];
      if (!sibling) return null;
      positions.splice(at + 1, 0, sibling.positions[0]);
      children.splice(at + 1, 0, sibling);
    } else {
      for (let i = positions.length; i > found + 1; i--) positions[i] = positions[i - 1];
      positions[found + 1] = position;
    }
    if (positions.length <= MAX_ENTRIES) return null;
    const half = MAX_ENTRIES / 2;
    return { positions: positions.splice(half), children: children?.splice(half) ?? null, generation: this.generation };
  }

  /** Empty nodes go, and sparse ones stay until the table closes its gaps. */
  private removeUnder(node: TreeNode, notAfter: (other: number) => boolean): void {
    const { positions, children } = node;
    const at = lastPassing(positions, notAfter);
    if (children) {
      const child = (children[at] = this.writable(children[at]));
      this.removeUnder(child, notAfter);
      if (child.positions.length > 0) {
        positions[at] = child.positions[0];
        return;
      }
      children.splice(at, 1);
    }
    for (let i = at + 1; i < positions.length; i++) positions[i - 1] = positions[i];
    positions.pop();
  }

  private writable(node: TreeNode): TreeNode {
    const { generation } = this;
    if (node.generation === generation) return node;
    return { positions: node.positions.slice(), children: node.children?.slice() ?? null, generation };
  }
}

function sortByKey(key: readonly KeyColumn[], positions: number[]): number[] {
  const { values, int32 } = key[0];
  if (key.length > 1 || !int32 || values.length > PACKED_POSITIONS) {
    return positions.sort((left, right) => compareKeys(key, left, right));
  }
  // Sorting plain numbers needs no comparison function, and is several times faster.
  const known = positions.filter((position) => values[position] !== null);
  const packed = new Float64Array(known.map((position) => (values[position] as number) * PACKED_POSITIONS + position));
  packed.sort().forEach((entry, i) => (known[i] = entry & (PACKED_POSITIONS - 1)));
  return known.concat(positions.filter((position) => values[position] === null));
}

function parentOf(children: TreeNode[], generation: number): TreeNode {
  return { positions: children.map((child) => child.positions[0]), children, generation };
}

function inChunks<Item>(items: Item[], toNode: (chunk: Item[]) => TreeNode): TreeNode[] {
  const length = Math.max(1, Math.ceil(items.length / BUILT_ENTRIES));
  return Array.from({ length }, (_, i) => toNode(items.slice(i * BUILT_ENTRIES, (i + 1) * BUILT_ENTRIES)));
}

function buildTree(sorted: number[]): TreeNode {
  let level = inChunks(sorted, (positions) => ({ positions, children: null, generation: 0 }));
  while (level.length > 1) level = inChunks(level, (children) => parentOf(children, 0));
  return level[0];
}
