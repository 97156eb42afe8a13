import type { Output } from '../activation/contract.js';
import type { Value } from '../values/types.js';
import { routineFailed } from './errors.js';
import { requireObject, requireRows } from './results.js';

type Rows = IterableIterator<Value[]>;

/** A statement that pauses may never be resumed, so its loops cannot be relied on to close what they read. */
export function trackOpenRows(out: Output): Set<Rows> {
  const open = new Set<Rows>();
  const closeNext = (): void => {
    const innermost = [...open].pop();
    if (!innermost) return;
    out.onClose(closeNext);
    innermost.return?.();
  };
  out.onClose(closeNext);
  return open;
}

/** The rows of what a table function returned, each converted by `read`. It is in `open` until it ends. */
export function tableRows(routine: string, result: unknown, read: (row: object) => Value[], open?: Set<Rows>): Rows {
  const iterable = requireRows(routine, result);
  let iterator: Iterator<unknown> | undefined;
  const finish = (): IteratorResult<Value[]> => {
    iterator = undefined;
    open?.delete(rows);
    return { done: true, value: undefined };
  };
  const rows: Rows = {
    next() {
      let step: IteratorResult<unknown> | undefined;
      try {
        step = iterator?.next();
      } catch (error) {
        finish();
        throw routineFailed(routine, error);
      }
      if (!step || step.done) return finish();
      try {
        return { done: false, value: read(requireObject(routine, 'an object for each row', step.value)) };
      } catch (error) {
        closeAfterError(rows);
        throw error;
      }
    },
    return() {
      const unfinished = iterator;
      const end = finish();
      try {
        unfinished?.return?.();
      } catch (error) {
        throw routineFailed(routine, error);
      }
      return end;
    },
    [Symbol.iterator]: () => rows,
  };
  try {
    iterator = iterable[Symbol.iterator]();
  } catch (error) {
    throw routineFailed(routine, error);
  }
  open?.add(rows);
  return rows;
}

function closeAfterError(rows: Rows): void {
  try {
    rows.return?.();
  } catch {
    // As in a for...of loop, the first error is the one to report.
  }
}

/** Rows that any number of loops can read. Each is asked for once, when the first loop gets to it. */
export function replayableRows(rows: Iterable<Value[]>): Iterable<Value[]> {
  const source = rows[Symbol.iterator]();
  const kept: Value[][] = [];
  let isComplete = false;
  function* readOn(): Generator<Value[]> {
    for (let i = 0; ; i++) {
      if (i === kept.length) {
        const step = source.next();
        if ((isComplete = step.done === true)) return;
        kept.push(step.value);
      }
      yield kept[i];
    }
  }
  return { [Symbol.iterator]: () => (isComplete ? kept.values() : readOn()) };
}
