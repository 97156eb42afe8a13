// The pieces between a pattern's % signs have fixed lengths, so each can take its leftmost match: no backtracking.
import { invalidEscape, misplacedEscape, nullEscape } from './errors.js';

/** Literal text, at an offset in its piece. */
type Run = Readonly<{ offset: number; text: string }>;

/** What stands between two % signs. Any character will do where no run lies. */
export type LikePiece = Readonly<{ length: number; runs: readonly Run[] }>;

type Matcher = (text: string) => boolean;

/** One more piece than there are % signs. The first and the last are anchored, and may be empty. */
export function parseLike(pattern: string, escape?: string | null): LikePiece[] {
  if (escape === null) throw nullEscape();
  if (escape !== undefined && escape.length !== 1) throw invalidEscape(escape);
  let piece = { length: 0, runs: [] as { offset: number; text: string }[] };
  const pieces = [piece];
  for (let i = 0; i < pattern.length; i++) {
    const isEscaped: boolean = pattern[i] === escape;
    const character: string = pattern[isEscaped ? ++i : i];
    if (isEscaped && character !== '%' && character !== '_' && character !== escape) throw misplacedEscape(pattern);
    if (character === '%' && !isEscaped) {
      pieces.push((piece = { length: 0, runs: [] }));
      continue;
    }
    if (character !== '_' || isEscaped) {
      const run = piece.runs.at(-1);
      if (run && run.offset + run.text.length === piece.length) run.text += character;
      else piece.runs.push({ offset: piece.length, text: character });
    }
    piece.length++;
  }
  return pieces;
}

function matchesAt(text: string, { runs }: LikePiece, start: number): boolean {
  for (const run of runs) if (!text.startsWith(run.text, start + run.offset)) return false;
  return true;
}

/** The end of the leftmost match that starts at or after `from` and ends by `limit`, or -1. */
function endOfMatch(text: string, piece: LikePiece, from: number, limit: number): number {
  const { length, runs } = piece;
  for (let start = from; start + length <= limit; start++) {
    if (runs.length === 0) return start + length;
    const found = text.indexOf(runs[0].text, start + runs[0].offset);
    start = found - runs[0].offset;
    if (found < 0 || start + length > limit) break;
    if (runs.length === 1 || matchesAt(text, piece, start)) return start + length;
  }
  return -1;
}

function matcherOf(pieces: readonly LikePiece[]): Matcher {
  const first = pieces[0];
  if (pieces.length === 1) return (text) => text.length === first.length && matchesAt(text, first, 0);
  const middle = pieces.slice(1, -1);
  const last = pieces[pieces.length - 1];
  return (text) => {
    const limit = text.length - last.length;
    if (limit < first.length || !matchesAt(text, first, 0) || !matchesAt(text, last, limit)) return false;
    let position = first.length;
    for (let i = 0; i < middle.length && position >= 0; i++) position = endOfMatch(text, middle[i], position, limit);
    return position >= 0;
  };
}

/** NULL for a NULL pattern, once the escape has been checked. */
export function likeMatcher(pattern: string | null, escape?: string | null): Matcher | null {
  const pieces = parseLike(pattern ?? '', escape);
  return pattern === null ? null : matcherOf(pieces);
}

/** Lower case, a character at a time: İ would otherwise grow, and Σ depend on its place in a word. */
function foldCase(text: string): string {
  return (/[İΣς]/.test(text) ? text.replaceAll('İ', 'i').replace(/[Σς]/g, 'σ') : text).toLowerCase();
}

export function caselessLikeMatcher(pattern: string | null, escape?: string | null): Matcher | null {
  const matches = matcherOf(
    parseLike(pattern ?? '', escape).map(({ length, runs }) => ({
      length,
      runs: runs.map(({ offset, text }) => ({ offset, text: foldCase(text) })),
    })),
  );
  return pattern === null ? null : (text) => matches(foldCase(text));
}
