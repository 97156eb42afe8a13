import { ShapeCache } from './parser/earley.js';
import type { Dialect, Span } from './syntax/index.js';
import { type Comment, scan } from './lexer/lexer.js';
import { MAX_WRITTEN_TOKENS } from './limits.js';
import type { Token } from './lexer/token.js';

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
  readonly tokens: readonly Token[];
  /** Shared by the pieces of one script. */
  readonly shapes: ShapeCache;
}

const LINE_BREAK = /\r\n?|\n/;
const NAME_MARKER = /^(?:--|\/\*)\s*name\s*:\s*/i;

function lineBreaksBetween(text: string, start: number, end: number): number {
  return text.slice(start, end).split(LINE_BREAK).length - 1;
}

function nameIn(comment: Comment): ScriptPiece['name'] {
  const marker = NAME_MARKER.exec(comment.text)?.[0];
  if (marker === undefined) return undefined;
  const [written = ''] = comment.text.slice(marker.length).split(/:|\*\/|[\r\n]/, 1);
  const text = written.trimEnd();
  const start = comment.start + marker.length;
  return { text, span: { start, end: start + text.length } };
}

function commentLines({ text }: Comment): string[] {
  if (text.startsWith('--')) return [text.replace(/^-+ ?/, '').trimEnd()];
  const lines = text.slice(2, -2).split(LINE_BREAK);
  return lines.map((line) => line.replace(/^\s*\** ?/, '').trimEnd()).filter((line) => line !== '');
}

/** A blank line ends a comment that is about something else, such as the file, unless the name came before it. */
function readHeading(text: string, comments: readonly Comment[], start: number): Pick<ScriptPiece, 'name' | 'doc'> {
  let name: ScriptPiece['name'];
  let doc: string[] = [];
  comments.forEach((comment, index) => {
    const found = nameIn(comment);
    if (found && name) doc = [];
    if (found) name = found;
    else for (const line of commentLines(comment)) doc.push(line);
    if (!name && lineBreaksBetween(text, comment.end, comments[index + 1]?.start ?? start) > 1) doc = [];
  });
  return { name, doc };
}

/** Splits a script at its semicolons. It never throws: a fault is raised when its piece is parsed. */
export function splitScript(text: string, dialect: Dialect): ScriptPiece[] {
  const pieces: ScriptPiece[] = [];
  forEachPiece(text, dialect, (piece) => pieces.push(piece));
  return pieces;
}

/** As `splitScript`, but holds the tokens of only one statement at a time. */
export function forEachPiece(text: string, dialect: Dialect, visit: (piece: ScriptPiece) => void): void {
  const shapes = new ShapeCache();
  let tokens: Token[] = [];
  let comments: Comment[] = [];
  /** Where the previous statement ended, until a line break has followed it. */
  let trailingFrom: number | undefined;

  function endPiece(): void {
    const [first, last] = [tokens[0], tokens.at(-1)];
    if (first && last) {
      const span = { start: first.start, end: last.end };
      const { name, doc } = readHeading(text, comments, span.start);
      visit({ span, sql: text.slice(span.start, span.end), name, doc, tokens, shapes });
    }
    tokens = [];
    comments = [];
  }

  function addToken(token: Token): void {
    if (token.text !== ';') return void tokens.push(token);
    endPiece();
    trailingFrom = token.end;
  }

  function addComment(comment: Comment): void {
    if (tokens.length > 0) return;
    const trails = trailingFrom !== undefined && lineBreaksBetween(text, trailingFrom, comment.start) === 0;
    trailingFrom = trails ? comment.end : undefined;
    if (!trails || nameIn(comment)) comments.push(comment);
  }

  // A statement past the limit is refused, so the script ends there.
  scan(text, dialect, addToken, addComment, () => tokens.length > MAX_WRITTEN_TOKENS);
  endPiece();
}
