import { isFloat, isString } from '../../values/type-facts.js';
import type { Field, SqlType, Value } from '../../values/types.js';
import type { PackedColumn, PackedTable } from '../contract.js';

/** Text that has hardly repeated in this many rows, or in a tenth of all if that is more, is no longer searched. */
const MIN_SAMPLE = 2 ** 14;
/** A Map holds at most twice this. */
const MAX_DICTIONARY = 2 ** 23;

export function pack(fields: readonly Field[], columns: readonly (readonly Value[])[]): PackedTable {
  return { length: columns[0]?.length ?? 0, columns: fields.map((field, i) => packColumn(field, columns[i])) };
}

export function unpack(fields: readonly Field[], table: PackedTable): Value[][] {
  return table.columns.map(({ values, dictionary, nulls }, field) => {
    const { type } = fields[field];
    const coded = isString(type);
    return Array.from(values, (value, position) => {
      if (nulls.length > 0 && nulls[position] === 1) return null;
      if (coded) return dictionary[value as number];
      return type.kind === 'BOOLEAN' ? value === 1 : value;
    });
  });
}

function packColumn({ type, nullable }: Field, column: readonly Value[]): PackedColumn {
  const nulls = new Uint8Array(nullable ? column.length : 0);
  for (let i = 0; i < nulls.length; i++) if (column[i] === null) nulls[i] = 1;
  if (isString(type)) return { ...encode(column as readonly (string | null)[]), nulls };
  return { values: packValues(type, column), dictionary: [], nulls };
}

/** A typed array holds 0 at a NULL. */
function packValues(type: SqlType, column: readonly Value[]): ArrayLike<Value> {
  if (type.kind === 'JSON') return column;
  const numbers = new Float64Array(column.length);
  let min = 0;
  let max = 0;
  for (let i = 0; i < column.length; i++) {
    const value = column[i] ?? 0;
    if (typeof value === 'bigint' || typeof value === 'object' || typeof value === 'string') return column;
    const number = (numbers[i] = Number(value));
    if (number < min) min = number;
    if (number > max) max = number;
  }
  return isFloat(type) ? numbers : narrowest(numbers, min, max);
}

function narrowest(integers: ArrayLike<number>, min: number, max: number): ArrayLike<number> {
  const fitsSigned = (bits: number): boolean => min >= -(2 ** (bits - 1)) && max < 2 ** (bits - 1);
  if (min >= 0 && max < 2 ** 8) return new Uint8Array(integers);
  if (fitsSigned(8)) return new Int8Array(integers);
  if (min >= 0 && max < 2 ** 16) return new Uint16Array(integers);
  if (fitsSigned(16)) return new Int16Array(integers);
  return fitsSigned(32) ? new Int32Array(integers) : new Float64Array(integers);
}

/** A NULL gets code 0, and the dictionary of a column with rows is never empty. */
function encode(column: readonly (string | null)[]): Omit<PackedColumn, 'nulls'> {
  const dictionary: string[] = [];
  const codes = new Int32Array(column.length);
  const sample = Math.max(MIN_SAMPLE, column.length / 10);
  let known: Map<string, number> | null = new Map();
  for (let i = 0; i < column.length; i++) {
    const text = column[i];
    if (text === null) continue;
    let code = known?.get(text);
    if (code === undefined) {
      code = dictionary.push(text) - 1;
      known?.set(text, code);
      if (code > MAX_DICTIONARY || (i > sample && code > 0.9 * i)) known = null;
    }
    codes[i] = code;
  }
  if (dictionary.length === 0 && column.length > 0) dictionary.push('');
  return { values: narrowest(codes, 0, dictionary.length - 1), dictionary };
}
