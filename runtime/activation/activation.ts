import { Call } from './call.js';
import type { Definition } from './contract.js';
import { openCursor, type Start } from './cursor.js';
import { noVisitor } from './errors.js';
import { watchSources } from './stored.js';
import type { Activation } from './types.js';
import { checkVersion } from './version.js';

export type AnyActivation = Activation<unknown, unknown, unknown>;

export function activate(definition: Definition<unknown>, start: Start): AnyActivation {
  checkVersion(definition.version);
  const perform = (sources: unknown, params: unknown, call: Call): Call => {
    try {
      const steps = start(sources, params, call);
      while (steps && !call.full && !steps.next().done);
      return call;
    } finally {
      call.close();
    }
  };
  const collect = (arrays: boolean) => (sources: unknown, params?: unknown) => {
    const rows: unknown[][] = [];
    perform(sources, params, new Call(arrays, rows));
    return rows;
  };
  return {
    sql: definition.sql,
    columns: definition.columns,
    parameters: definition.parameters,
    all: collect(false),
    values: collect(true),
    get: (sources: unknown, params?: unknown) => perform(sources, params, new Call(false)).first,
    each(sources, params, visit) {
      if (typeof visit !== 'function') throw noVisitor();
      const call = new Call(false, undefined, (row) => visit(row));
      perform(watchSources(sources, call), params, call);
    },
    open: (sources: unknown, params?: unknown, options?: { name?: string }) =>
      openCursor(definition, start, sources, params, options?.name),
    run: (sources: unknown, params?: unknown) => ({
      changes: perform(sources, params, new Call(true, undefined, Boolean)).changes,
    }),
  };
}

/** A query that runs to its end, or until no more rows are wanted, in one go. */
export function query(definition: Definition<void>): AnyActivation {
  return activate(definition, (sources, params, call) => void definition.execute(sources, params, call));
}

/** A query that can pause between rows, so that a cursor reads no further than it is asked to. */
export function streamingQuery(definition: Definition<Iterator<unknown>>): AnyActivation {
  return activate(definition, definition.execute);
}
