import type { CompileError } from '../compile-error.js';
import type { Span } from '../syntax/index.js';

export type TokenType =
  /** An unquoted word that can be any name. */
  | 'name'
  /** An unquoted word that can be a name, but an alias only after AS. */
  | 'label'
  | 'reserved'
  | 'quotedName'
  | 'string'
  | 'binary'
  | 'number'
  | 'parameter'
  | 'punctuation'
  /** A `--DERBY-PROPERTIES` comment. */
  | 'properties'
  /** A parenthesized list of constants, folded into one token. */
  | 'constants'
  /** Several such lists directly after VALUES. */
  | 'constantRows'
  | 'invalid';

export interface Token extends Span {
  readonly type: TokenType;
  /** What a quoted symbol of the grammar must equal: a word in upper case or a punctuation mark. Else empty. */
  readonly text: string;
  /** As written. */
  readonly value: string;
  /** The tokens that were folded into this one. */
  readonly inner: readonly Token[] | undefined;
  /** Why a token is `invalid`. It is built on demand, since an error is costly and a script can hold many. */
  readonly fault: (() => CompileError) | undefined;
}

export function createToken(type: TokenType, text: string, value: string, start: number): Token {
  return { type, text, value, start, end: start + value.length, inner: undefined, fault: undefined };
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function isWord({ type }: Token): boolean {
  return type === 'name' || type === 'label' || type === 'reserved';
}
