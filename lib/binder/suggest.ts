import { distance } from 'fastest-levenshtein';
import { quoteName } from '../catalog/names.js';

/**
 * A sentence to append to a message, naming the candidate that is closest to a misspelt name, or nothing if none is
 * close. Names are SQL names; `spell` may give a candidate as its definition wrote it.
 */
export function didYouMean(
  name: string,
  candidates: Iterable<string>,
  spell?: (name: string) => string | undefined,
): string {
  const wanted = name.toUpperCase();
  let best: string | undefined;
  let bestDistance = Math.min(wanted.length, Math.max(2, Math.ceil(wanted.length / 3)) + 1);
  for (const candidate of candidates) {
    const edits = distance(wanted, candidate.toUpperCase());
    if (edits < bestDistance && candidate !== name) [best, bestDistance] = [candidate, edits];
  }
  return best === undefined ? '' : ` Did you mean ${quoteName(best, spell?.(best))}?`;
}

/** Suggests a column as its definition spells it. */
export function suggestColumn(name: string, columns: readonly Readonly<{ name: string; key: string }>[]): string {
  const keys = new Map(columns.map((column) => [column.name, column.key]));
  return didYouMean(name, keys.keys(), (candidate) => keys.get(candidate));
}
