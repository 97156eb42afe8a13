// Bounds for searching an index by LIKE. Texts compare as if padded with blanks, and a match may go on with characters
// below the blank, so the pattern's fixed start is not itself low enough.
import { parseLike } from './like.js';

function fixedStart(pattern: string, escape?: string): string {
  const [run] = parseLike(pattern, escape)[0].runs;
  return run?.offset === 0 ? run.text : '';
}

/** The text with its last character one step higher or lower, or null if there is none. */
function neighbour(text: string, step: 1 | -1): string | null {
  for (let end = text.length - 1; end >= 0; end--) {
    const code = text.charCodeAt(end) + step;
    if (code >= 0 && code <= 0xffff) return text.slice(0, end) + String.fromCharCode(code);
  }
  return null;
}

/** A text just below all that match the pattern, or null if any text may. */
export function textBeforeMatches(pattern: string, escape?: string): string | null {
  const lower = neighbour(fixedStart(pattern, escape), -1);
  return lower && `${lower}\uffff`;
}

/** A text just above all that match the pattern, or null if any text may. */
export function textAfterMatches(pattern: string, escape?: string): string | null {
  return neighbour(fixedStart(pattern, escape), 1);
}
