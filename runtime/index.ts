// What generated modules call, and the types that users meet. Modules outlive releases, so no export may ever change.
export { SqlError, type SourceLocation } from './sql-error.js';
export * from './activation/index.js';

export * from './values/public.js';
export * from './functions/index.js';
export * from './aggregates/index.js';
export * from './routines/index.js';

export * from './operators/index.js';
export * from './hashing/index.js';
export * from './sorting/index.js';
export * from './windows/index.js';

export * from './storage/index.js';
export * from './writes/index.js';
export { migrate } from './migrations/index.js';
