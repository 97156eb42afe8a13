export { SqlError, type SourceLocation } from '../runtime/sql-error.js';
export { connect } from './connection/index.js';
export type { Connection, ConnectOptions, PreparedStatement, Result } from './connection/types.js';
