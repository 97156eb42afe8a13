import type { Dialect, Span, Statement } from './syntax/index.js';

export { CompileError, locate, locationAt } from './compile-error.js';
export type * from './syntax/index.js';

/** One statement of a script, not yet parsed. */
export interface ScriptPiece {
  /** From its first token to its last, without the semicolon. */
  readonly span: Span;
  /** The text of `span`. */
  readonly sql: string;
  /** From a `-- name: x` comment above it, without any suffix such as `:many`. */
  readonly name?: Readonly<{ text: string; span: Span }>;
  /** The other comment lines above it, without their markers. */
  readonly doc: readonly string[];
}

/** Splits a script at its semicolons. It never throws: a fault is raised when its piece is parsed. */
export declare function splitScript(text: string, dialect: Dialect): ScriptPiece[];

/** Throws a `CompileError` for a fault in the piece. */
export declare function parseStatement(piece: ScriptPiece, dialect: Dialect): Statement;

/** Parses a text that holds exactly one statement. */
export declare function parseSingleStatement(text: string, dialect: Dialect): Statement;
