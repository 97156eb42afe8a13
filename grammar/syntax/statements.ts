import type { DdlStatement } from './ddl.js';
import type { DmlStatement, IsolationLevel, QueryStatement } from './dml.js';
import type { Parameter } from './expressions.js';
import type { Identifier, QualifiedName, SyntaxNode } from './names.js';
import type { Call } from './routines.js';

/** A string literal arrives as a quoted identifier, and `SET SCHEMA USER` has no `schema`. */
export type SetSchema = SyntaxNode<'SetSchema', { schema?: Identifier | Parameter }>;
/** No `constraints` means ALL. */
export type SetConstraints = SyntaxNode<'SetConstraints', { constraints: readonly QualifiedName[]; deferred: boolean }>;
/** RESET has no `level`. */
export type SetIsolation = SyntaxNode<'SetIsolation', { level?: IsolationLevel }>;
export type LockTable = SyntaxNode<'LockTable', { table: QualifiedName; mode: 'SHARE' | 'EXCLUSIVE' }>;

export type Begin = SyntaxNode<'Begin'>;
export type Commit = SyntaxNode<'Commit'>;
export type Rollback = SyntaxNode<'Rollback'>;
export type Savepoint = SyntaxNode<'Savepoint', { name: Identifier; unique: boolean }>;
export type ReleaseSavepoint = SyntaxNode<'ReleaseSavepoint', { name: Identifier }>;
/** Without a `name`, the latest savepoint. */
export type RollbackToSavepoint = SyntaxNode<'RollbackToSavepoint', { name?: Identifier }>;

export type SessionStatement =
  | SetSchema
  | SetConstraints
  | SetIsolation
  | LockTable
  | Begin
  | Commit
  | Rollback
  | Savepoint
  | ReleaseSavepoint
  | RollbackToSavepoint;

/** Grants, roles, Java routines and Java types have no node: the parser refuses them with 0A000. */
export type Statement = QueryStatement | DmlStatement | Call | DdlStatement | SessionStatement;
