export { type SourceLocation, SqlError } from '../runtime/sql-error.js';
export { compile, type CompileOptions, type CompileResult, type Warning } from './compile/index.js';
export { connect } from './connection/connect.js';
export type { Connection, ConnectOptions, PreparedStatement, Result } from './connection/types.js';
export type { Statistics } from './optimizer/index.js';
