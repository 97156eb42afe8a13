export { SqlError, type SourceLocation } from './sql-error.js';
export * from './activation/index.js';
export * from './values/public.js';
export * from './hashing/index.js';
export * from './sorting/index.js';
export * from './windows/index.js';
export { runawayRecursion, severalRows } from './query-errors.js';
export * from './storage/index.js';
export * from './writes/index.js';
