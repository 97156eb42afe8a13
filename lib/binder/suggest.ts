import { distance } from 'fastest-levenshtein';

/** A sentence to append to a message, naming the candidate that is closest to a misspelt name. It may be empty. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const wanted = name.toUpperCase();
  let best: string | undefined;
  let bestDistance = Math.min(wanted.length, Math.max(2, Math.ceil(wanted.length / 3)) + 1);
  for (const candidate of candidates) {
    const edits = distance(wanted, candidate.toUpperCase());
    if (edits < bestDistance && candidate !== name) [best, bestDistance] = [candidate, edits];
  }
  if (best === undefined) return '';
  return bestDistance === 0 && best !== wanted ? ` Did you mean "${best}", in quotes?` : ` Did you mean '${best}'?`;
}
