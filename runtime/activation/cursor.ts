import { Call } from './call.js';
import type { Definition } from './contract.js';
import { closedByError } from './errors.js';
import { watchSources, type CursorState } from './stored.js';
import type { Cursor } from './types.js';

/** Starts a statement. One that streams returns its remaining steps, and any other has finished. */
export type Start = (sources: unknown, params: unknown, call: Call) => Iterator<unknown> | undefined;

export function openCursor(
  definition: Definition<unknown>,
  start: Start,
  sources: unknown,
  params: unknown,
  name: string | undefined,
): Cursor<unknown> {
  let waiting: [row: unknown, position?: number][] = [];
  let taken = 0;
  let steps: Iterator<unknown> | undefined;
  let failure: Error | undefined;

  const call = new Call(false, undefined, (row, position) => {
    waiting.push([row, position]);
    return !steps;
  });
  const close = (): void => {
    steps = undefined;
    waiting = [];
    call.close();
  };
  // The first step binds the parameters and opens the sources.
  const step = (): void => {
    try {
      call.full = false;
      steps ??= start(watchSources(sources, call), params, call);
      if (steps?.next().done) steps = undefined;
    } catch (error) {
      failure = closedByError();
      close();
      throw error;
    }
  };
  const state: CursorState = (call.cursor = {
    name,
    params,
    sql: definition.sql,
    updatable: definition.updatable,
    abort(reason) {
      failure = reason;
      close();
    },
  });

  step();

  return {
    next() {
      while (steps && taken >= waiting.length) {
        waiting = [];
        taken = 0;
        step();
      }
      if (failure) throw failure;
      const entry = waiting[taken++] as (typeof waiting)[number] | undefined;
      state.position = entry?.[1];
      state.done = !entry;
      // A named cursor keeps its name until it is closed.
      if (!entry && name === undefined) close();
      return { done: !entry, value: entry?.[0] } as IteratorResult<unknown, undefined>;
    },
    return() {
      close();
      return { done: true, value: undefined };
    },
    close,
    [Symbol.iterator]() {
      return this;
    },
  };
}
