export { SqlError, type SourceLocation } from './sql-error.js';
