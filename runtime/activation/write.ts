import { activate, type AnyActivation } from './activation.js';
import { Call } from './call.js';
import type { Definition } from './contract.js';

/** A statement that changes data. It always runs to its end, and only then hands out the rows that it returns. */
export function write(definition: Definition<void>): AnyActivation {
  const returnsRows = definition.columns.length > 0;
  const perform = (sources: unknown, params: unknown, call: Call): number => {
    try {
      definition.execute(sources, params, call);
      return call.changes;
    } finally {
      call.close();
    }
  };
  const activation = activate(definition, (sources, params, call) => {
    const rows: unknown[] = [];
    call.changes = perform(sources, params, new Call(call.arrays, rows));
    for (const row of rows) call.push(row);
    return undefined;
  });
  if (returnsRows) return activation;
  return {
    ...activation,
    run: (sources: unknown, params?: unknown) => ({ changes: perform(sources, params, new Call(true)) }),
  };
}
