import type { Value } from '../../values/types.js';
import type { Positions } from '../contract.js';
import type { HashIndex } from './hash-index.js';

/** Positions that were listed in advance, less the rows deleted since. */
export class ListedPositions implements Positions {
  private readonly list: readonly number[];
  private readonly live: readonly number[];
  private taken = 0;

  constructor(list: readonly number[], live: readonly number[]) {
    this.list = list;
    this.live = live;
  }

  next(): number {
    while (this.taken < this.list.length) {
      const position = this.list[this.taken++];
      if (this.live[position] === 1) return position;
    }
    return -1;
  }
}

/** Up to this many rows, passing them again after each write is cheaper than listing the rest once. */
const MAX_PASSED_AGAIN = 16;

/**
 * The rows of one key, found as they are asked for. After a write, the chain is walked anew without the rows already
 * given and the rows inserted since the start.
 */
export class ChainPositions implements Positions {
  private readonly index: HashIndex;
  private readonly key: readonly Value[];
  private readonly live: readonly number[];
  private readonly end: number;
  private version: number;
  private upcoming: number;
  private latest = -1;
  /** The rows given before `latest`. */
  private earlier: number[] | null = null;
  private given: Set<number> | null = null;
  private rest: ListedPositions | null = null;

  constructor(index: HashIndex, key: readonly Value[], head: number, live: readonly number[]) {
    this.index = index;
    this.key = key;
    this.live = live;
    this.end = live.length;
    this.version = index.version;
    this.upcoming = head;
  }

  next(): number {
    if (this.version !== this.index.version) return this.afterWrite();
    const position = this.upcoming;
    if (position < 0) return -1;
    if (this.latest >= 0) (this.earlier ??= []).push(this.latest);
    this.latest = position;
    this.upcoming = this.index.chains.after(position);
    return position;
  }

  private afterWrite(): number {
    if (this.rest) return this.rest.next();
    const given = (this.given ??= new Set(this.earlier).add(this.latest));
    const { chains } = this.index;
    const rest: number[] = [];
    let passed = 0;
    for (let position = this.index.first(this.key); position >= 0; position = chains.after(position)) {
      if (position >= this.end || given.has(position)) {
        passed++;
      } else if (passed > MAX_PASSED_AGAIN) {
        rest.push(position);
      } else {
        given.add(position);
        return position;
      }
    }
    this.rest = new ListedPositions(rest, this.live);
    return this.rest.next();
  }
}
