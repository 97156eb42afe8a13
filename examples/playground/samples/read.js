import { existsSync, readFileSync } from 'node:fs';

/** By folder, in the order of the menu. */
const TITLES = {
  joins: 'Joins and parameters',
  windows: 'Window functions',
  nested: 'Nested data',
  recursion: 'Recursive queries',
  writes: 'Tables and writes',
  functions: 'JavaScript functions',
  large: 'Half a million rows',
};

export function readSamples() {
  return Object.entries(TITLES).map(([id, title]) => {
    const read = (name, otherwise) => {
      const file = new URL(`${id}/${name}`, import.meta.url);
      return existsSync(file) ? readFileSync(file, 'utf8').trimEnd() : otherwise;
    };
    const texts = {
      query: read('query.sql', ''),
      params: read('params.json', '{}'),
      schema: read('schema.sql', ''),
      data: read('data.js', ''),
    };
    return { id, title, texts };
  });
}
