import { activate, type AnyActivation } from '../activation/activation.js';
import { Call } from '../activation/call.js';
import type { Definition, Output } from '../activation/contract.js';
import { findDatabase } from '../storage/access.js';
import { atomically } from '../storage/statement.js';
import type { CallResult } from './types.js';

/** A CALL. Like a write, it happens entirely or not at all, and only then hands out its rows. */
export function callStatement(definition: Definition<void>): AnyActivation {
  const perform = (sources: unknown, params: unknown, arrays: boolean): CallResult<unknown> => {
    const call = new Call(arrays);
    const execute = (): void => {
      try {
        definition.execute(sources, params, call);
      } finally {
        call.close();
      }
    };
    const database = findDatabase(sources);
    if (database) atomically(database, execute);
    else execute();
    return { changes: 0, output: call.first, resultSets: (call as Output).resultSets ?? [] };
  };
  const activation = activate(definition, (sources, params, call) => {
    const { output, resultSets } = perform(sources, params, call.arrays);
    if (definition.columns.length > 0) call.push(output);
    else for (const row of resultSets[0] ?? []) call.push(call.arrays ? Object.values(row) : row);
    return undefined;
  });
  return { ...activation, run: (sources: unknown, params?: unknown) => perform(sources, params, false) };
}
