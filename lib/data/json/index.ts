import { classOf } from '../../../runtime/values/index.js';
import type { EncodedText } from '../../files/decode.js';
import { blocksOf } from '../blocks.js';
import { rowsTakenFrom } from '../errors.js';
import type { RawRow, RawTable, ReadOptions } from '../options.js';
import { type JsonObject, type JsonRecord, readObjects } from './values.js';

/** Reads an array of objects, JSON Lines, or an object that wraps such an array, as web services send it. */
export function readJson(source: EncodedText, options: ReadOptions): RawTable {
  const names: string[] = [];
  const positions = new Map<string, number>();

  function rowOf(line: number, object: JsonObject): RawRow {
    const cells: unknown[] = names.map(() => null);
    for (const key of Object.keys(object)) {
      let position = positions.get(key);
      if (position === undefined) positions.set(key, (position = names.push(key) - 1));
      cells[position] = object[key];
    }
    return { line, cells };
  }

  function unwrapped({ value, inArray }: JsonRecord): readonly JsonObject[] {
    const lists = Object.entries(value).filter(([, part]) => isListOfObjects(part));
    if (inArray || options.inputFormat === 'jsonl' || lists.length !== 1) return [value];
    if (Object.keys(value).length > 1) options.warn(rowsTakenFrom(source.name, lists[0][0]));
    return lists[0][1] as JsonObject[];
  }

  function* rows(): Generator<RawRow> {
    const records = readObjects(blocksOf(source, options.progress), source.name);
    const [first, second] = [records.next(), records.next()];
    if (first.done) return;
    for (const object of second.done ? unwrapped(first.value) : [first.value.value])
      yield rowOf(first.value.line, object);
    if (!second.done) yield rowOf(second.value.line, second.value.value);
    for (const { line, value } of records) yield rowOf(line, value);
  }

  return { names, rows };
}

function isListOfObjects(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every((element) => classOf(element) === 'Object');
}
