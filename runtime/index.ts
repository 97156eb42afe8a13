export { SqlError, type SourceLocation } from './sql-error.js';
export * from './activation/index.js';
export * from './values/public.js';
