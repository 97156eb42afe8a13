import type { Output } from '../activation/contract.js';
import { databaseOf, findDatabase } from '../storage/access.js';
import { propertyOf } from '../values/boundary/nested.js';
import { mayNotModify, noConnection, proceduresTooDeep, routineFailed, tooManyResultSets } from './errors.js';
import { refusePromise, requireObject, requireRows } from './results.js';
import { tableRows } from './table-functions.js';
import type { ProcedureConnection, ProcedureContext, ResultSet } from './types.js';

const MAX_DEPTH = 100;

interface ProcedureDefinition {
  readonly routine: string;
  readonly hasOutputs: boolean;
  /** The most that it may give. */
  readonly resultSets: number;
  readonly readOnly: boolean;
  readonly connection?: ProcedureConnection;
}

/** Calls a procedure inside a statement. Gives the object with its outputs, and hands its result sets to `out`. */
export function callProcedure(
  { routine, hasOutputs, resultSets, readOnly, connection }: ProcedureDefinition,
  sources: unknown,
  out: Output,
  procedure: unknown,
  args: readonly unknown[],
): object {
  const database = findDatabase(sources);
  if (database && database.depth > MAX_DEPTH) throw proceduresTooDeep(MAX_DEPTH);
  const mark = database?.log.mark;
  const context: ProcedureContext = {
    get database() {
      return database ?? databaseOf(sources);
    },
    get connection() {
      if (!connection) throw noConnection();
      return connection;
    },
  };
  let result: unknown;
  try {
    result = Reflect.apply(procedure as () => unknown, context, args);
  } catch (error) {
    throw routineFailed(routine, error);
  }
  refusePromise(routine, result);
  const isRead = (hasOutputs || resultSets > 0) && result !== undefined && result !== null;
  const outputs = isRead ? requireObject(routine, 'an object with its outputs', result) : {};
  if (resultSets > 0) out.resultSets = readResultSets(routine, outputs.resultSets ?? [], resultSets);
  if (readOnly && database?.log.mark !== mark) throw mayNotModify(routine);
  return outputs;
}

/** They are read at once, so that a cursor among them sees the tables as the procedure left them. */
function readResultSets(routine: string, given: unknown, limit: number): ResultSet[] {
  const sets = [...requireRows(routine, given)];
  if (sets.length > limit) throw tooManyResultSets(routine, sets.length, limit);
  return sets.map((set) =>
    Array.from(
      tableRows(routine, set, (row) => [{ ...row }]),
      ([row]) => row as ResultSet[0],
    ),
  );
}

/** Whether an INOUT parameter gets a new value. */
export function setsOutput(outputs: object, key: string): boolean {
  return propertyOf(outputs, key) !== undefined;
}
