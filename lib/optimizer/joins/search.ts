import { leastBy } from '../lists.js';
import { candidatesOf, combine, edgesOf, type Candidate } from './candidates.js';
import type { Graph } from './graph.js';

/** How many candidates are searched exhaustively. That takes time in 3^n, and more where most pairs are joined. */
const SEARCHED = 8;
const SEARCHED_IF_DENSE = 6;

/** The members, joined as they were written. */
export function joinInOrder(graph: Graph): Candidate {
  return candidatesOf(graph).reduce((left, right) => combine(left, right, true) ?? left);
}

/** A cheap, perhaps bushy join of all the members: greedy steps while they are many, and then the best of the rest. */
export function searchJoinOrder(graph: Graph): Candidate {
  const leaves = candidatesOf(graph);
  const connected = leaves.length === 2 ? leaves : joinExhaustively(joinGreedily(leaves));
  return joinUnconnected(connected) ?? joinInOrder(graph);
}

function areAdjacent(a: Candidate, b: Candidate): boolean {
  return edgesOf(a).some(({ mask }) => (mask & b.mask) !== 0n);
}

function areFewEnough(candidates: readonly Candidate[]): boolean {
  if (candidates.length <= SEARCHED_IF_DENSE || candidates.length > SEARCHED) return candidates.length <= SEARCHED;
  const degrees = candidates.map((a) => candidates.filter((b) => a !== b && areAdjacent(a, b)).length);
  return degrees.reduce((sum, degree) => sum + degree) <= 3.5 * candidates.length;
}

/** Repeats the join that adds least to the cost for the rows that it removes. */
function joinGreedily(leaves: readonly Candidate[]): Candidate[] {
  let candidates: Candidate[] = [];
  let joins: Candidate[] = [];
  if (areFewEnough(leaves)) return [...leaves];
  const add = (next: Candidate): void => {
    const reach = edgesOf(next).reduce((all, { mask }) => all | mask, 0n);
    for (const other of candidates) {
      const join = (other.mask & reach) === 0n ? undefined : combine(other, next);
      if (join) joins.push(join);
    }
    candidates.push(next);
  };
  leaves.forEach(add);
  while (!areFewEnough(candidates)) {
    const best = leastBy(joins, ({ rows }) => rows);
    if (!best) break;
    const isApart = ({ mask }: Candidate): boolean => (mask & best.mask) === 0n;
    candidates = candidates.filter(isApart);
    joins = joins.filter(isApart);
    add(best);
  }
  return candidates;
}

/** Dynamic programming over the connected subsets. Gives a candidate for each part of the graph. */
function joinExhaustively(candidates: readonly Candidate[]): Candidate[] {
  if (candidates.length > SEARCHED) return [...candidates];
  const all = (1 << candidates.length) - 1;
  const best = new Array<Candidate | undefined>(all + 1).fill(undefined);
  const neighbours = new Int32Array(all + 1);
  candidates.forEach((candidate, i) => {
    best[1 << i] = candidate;
    candidates.forEach((other, j) => (neighbours[1 << i] |= areAdjacent(candidate, other) ? 1 << j : 0));
  });
  for (let set = 3; set <= all; set++) {
    const lowest = set & -set;
    if (set === lowest) continue;
    neighbours[set] = neighbours[lowest] | neighbours[set ^ lowest];
    const others = set ^ lowest;
    for (let part = others; part > 0; part = (part - 1) & others) {
      const a = best[set ^ part];
      const b = best[part];
      const join = a && b && (neighbours[part] & (set ^ part)) !== 0 ? combine(a, b) : undefined;
      if (join && join.cost < (best[set]?.cost ?? Infinity)) best[set] = join;
    }
  }
  const parts: Candidate[] = [];
  for (let set = all, rest = all; rest > 0; set = (set - 1) & rest) {
    const part = best[set];
    if (!part) continue;
    parts.push(part);
    rest ^= set;
    set = rest + 1;
  }
  return parts;
}

/** Cross joins come last, the smallest parts first. */
function joinUnconnected(parts: readonly Candidate[]): Candidate | undefined {
  const rest = parts.toSorted((a, b) => a.rows - b.rows);
  const start = rest.findIndex(
    ({ leaf }) => !leaf || (leaf.required === 0n && (!leaf.member.strategy || leaf.bit === 1n)),
  );
  let [joined] = rest.splice(start, 1);
  while (rest.length > 0) {
    let join: Candidate | undefined;
    const next = rest.findIndex((part) => (join = combine(joined, part)));
    if (!join) return undefined;
    joined = join;
    rest.splice(next, 1);
  }
  return joined;
}
