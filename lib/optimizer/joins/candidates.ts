import { STORE_ROW, TEST_PAIR, YIELD_ROW } from '../estimates/costs.js';
import { bounded, rowsOf, rowsPerLeftRow } from '../estimates/rows.js';
import type { Edge, EqualColumn, Graph, Leaf } from './graph.js';

/** A joined row has more to store, and the estimate of how many there are is less certain. */
const STORE_JOINED_ROW = 2 * STORE_ROW;
const HASH_EXPRESSION = 6;
/** Beyond this many rows a hash table no longer fits the processor's caches. */
const CACHED_ROWS = 50_000;

/** A way to join some of a graph's members. The cost leaves out the scans, which every way has. */
export type Candidate = Readonly<{ mask: bigint; rows: number; cost: number } & (Alone | Joined)> & {
  /** Filled in by `edgesOf`, since most candidates are discarded before they need it. */
  edges?: readonly Edge[];
};
type Alone = { leaf: Leaf };
type Joined = { leaf?: undefined; left: Candidate; right: Candidate; build: 'left' | 'right' };

export function candidatesOf({ leaves, edges }: Graph): Candidate[] {
  return leaves.map((leaf) => ({
    leaf,
    mask: leaf.bit,
    rows: rowsOf(leaf.member.plan),
    cost: 0,
    edges: edges.filter(({ mask }) => (mask & leaf.bit) !== 0n),
  }));
}

/** The edges that lead out of a candidate. */
export function edgesOf(candidate: Candidate): readonly Edge[] {
  if (candidate.edges || candidate.leaf) return candidate.edges ?? [];
  const { left, right, mask } = candidate;
  const onlyRight = edgesOf(right).filter((edge) => (edge.mask & left.mask) === 0n);
  return (candidate.edges = [...edgesOf(left), ...onlyRight].filter((edge) => (edge.mask & mask) !== edge.mask));
}

/** The edges that a join of the two applies. */
export function edgesBetween(a: Candidate, b: Candidate): Edge[] {
  const [few, other] = edgesOf(a).length <= edgesOf(b).length ? [a, b] : [b, a];
  const both = a.mask | b.mask;
  return edgesOf(few).filter(
    ({ kind, mask }) => (mask & other.mask) !== 0n && (kind !== 'test' || (mask & both) === mask),
  );
}

export function columnsIn({ mask }: Candidate, columns: readonly EqualColumn[]): EqualColumn[] {
  return columns.filter(({ bit }) => (bit & mask) !== 0n);
}

function isInnerSide({ leaf }: Candidate): boolean {
  return leaf !== undefined && (leaf.required !== 0n || (leaf.member.strategy !== undefined && leaf.bit !== 1n));
}

/** The cheapest join of two candidates, if they can be joined yet. With `keepsSides`, the second is the inner side. */
export function combine(a: Candidate, b: Candidate, keepsSides = false): Candidate | undefined {
  const isBefore = (a.mask & -a.mask) < (b.mask & -b.mask);
  const inOrder = keepsSides || (isInnerSide(a) === isInnerSide(b) ? isBefore : isInnerSide(b));
  const [left, right] = inOrder ? [a, b] : [b, a];
  const { leaf } = right;
  if (isInnerSide(left) || (leaf && (leaf.required & ~left.mask) !== 0n)) return undefined;

  const { share, probeCost } = measure(left, right);
  const type = leaf?.member.type ?? 'inner';
  const matches = leaf && type !== 'inner' ? left.rows * leaf.matching.fanOut : left.rows * right.rows * share;
  const rows = bounded(leaf && type !== 'inner' ? left.rows * rowsPerLeftRow(type, leaf.matching) * share : matches);
  const perProbe = leaf && type !== 'inner' ? leaf.probeCost : probeCost;

  const costOf = (built: Candidate, streamed: Candidate, dropsUnmatched: boolean): number => {
    const store = built.rows * (built.leaf ? STORE_ROW : STORE_JOINED_ROW) * (built.rows > CACHED_ROWS ? 1.5 : 1);
    if (perProbe === undefined) return store + built.rows * streamed.rows * TEST_PAIR;
    const spared =
      dropsUnmatched && streamed.leaf ? streamed.leaf.avoidableCost * Math.max(0, 0.5 - matches / streamed.rows) : 0;
    return store + built.rows * perProbe + streamed.rows * perProbe - spared;
  };
  const buildingRight = leaf?.isLateral
    ? left.rows * right.rows * TEST_PAIR
    : costOf(right, left, type === 'inner' || type === 'semi');
  const mayBuildLeft =
    !keepsSides && !leaf?.isLateral && !leaf?.member.strategy && (type === 'inner' || perProbe !== undefined);
  // An outer, semi or anti join that builds its left side has to mark the matches and go through the rows again.
  const buildingLeft = mayBuildLeft
    ? costOf(left, right, true) + (type === 'inner' ? 0 : matches + left.rows)
    : Infinity;
  return {
    left,
    right,
    build: buildingLeft < buildingRight ? 'left' : 'right',
    mask: left.mask | right.mask,
    rows,
    cost: left.cost + right.cost + Math.min(buildingLeft, buildingRight) + rows * YIELD_ROW,
  };
}

/** The share of pairs that pass the edges between two candidates, and the cost of a probe if any of them is a key. */
function measure(left: Candidate, right: Candidate): { share: number; probeCost?: number } {
  let share = 1;
  let probeCost: number | undefined;
  const fewestValues = ({ mask }: Candidate, columns: readonly EqualColumn[]): number =>
    columns.find(({ bit }) => (bit & mask) !== 0n)?.distinct ?? 1;
  for (const edge of edgesBetween(left, right)) {
    if (edge.kind === 'equal') {
      share /= Math.max(fewestValues(left, edge.columns), fewestValues(right, edge.columns));
      probeCost = (probeCost ?? 0) + edge.probeCost;
    } else if (edge.kind === 'composite') {
      share *= edge.factor;
    } else if (edge.kind === 'test') {
      share *= edge.share;
      const within = ({ mask }: Candidate): boolean => edge.sides?.some((side) => (side & mask) === side) ?? false;
      if (within(left) && within(right)) probeCost = (probeCost ?? 0) + HASH_EXPRESSION;
    }
  }
  return { share: Math.min(1, share), probeCost };
}
