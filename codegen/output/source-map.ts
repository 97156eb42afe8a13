import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { baseName } from './header.js';

/** An offset in the generated code, and the offset in the SQL that it came from. */
export type Mapping = readonly [generated: number, original: number];

export function sourceMap(code: string, fileName: string, source: string, mappings: readonly Mapping[]): string {
  const name = baseName(fileName);
  const map = new GenMapping({ file: `${name}.js` });
  setSourceContent(map, name, source);
  const [inCode, inSource] = [locator(code), locator(source)];
  for (const [generated, original] of mappings) addSegment(map, ...inCode(generated), name, ...inSource(original));
  return JSON.stringify(toEncodedMap(map));
}

/** Gives the line and column of an offset, both counted from 0. */
function locator(text: string): (offset: number) => [number, number] {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return [low, offset - starts[low]];
  };
}
