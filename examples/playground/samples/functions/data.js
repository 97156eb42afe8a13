export const posts = [
  { id: 1, title: 'Why Joins Are Fast' },
  { id: 2, title: 'Fast Sorting' },
  { id: 3, title: 'Sorting, Joins & Fast Loops' },
];

export function slug(title) {
  return title.toLowerCase().replace(/\W+/g, '-');
}

export function* wordsOf(sentence) {
  for (const [word] of sentence.toLowerCase().matchAll(/\w+/g)) yield { word };
}
