export { userAccumulator } from './aggregates.js';
export { callStatement } from './call-statement.js';
export { routineFailed } from './errors.js';
export { callProcedure, setsOutput } from './procedures.js';
export { convertOutput, convertResult } from './results.js';
export { replayableRows, tableRows, trackOpenRows } from './table-functions.js';
export type { Aggregator, CallActivation, CallResult, ProcedureContext } from './types.js';
